package org.stemma.cluster;

import java.util.Collections;
import java.util.List;
import org.stemma.annotation.Internal;

/**
 * A title reduced to the words that matter.
 *
 * @param subtitle empty where it only names the form: "a novel"
 * @param loose whether the subtitle reads as a description, such as "a tale of the sea"
 */
@Internal
public record TitleKey(String main, String part, String subtitle, boolean loose) {
  /** The whole title. Spaces are left out, since "case book" is "casebook". */
  public String id() {
    return subtitle.isEmpty() ? bareId() : withPart(squeeze(main) + squeeze(subtitle));
  }

  /** The title without its subtitle. */
  public String bareId() {
    return withPart(mainId());
  }

  public String mainId() {
    return squeeze(main);
  }

  public int wordCount() {
    return (int)
            (main + " " + part + " " + subtitle)
                .strip()
                .replace("  ", " ")
                .chars()
                .filter(c -> c == ' ')
                .count()
        + 1;
  }

  /** Whether both could be one title, with the subtitle left off or cut short in one of them. */
  public boolean agreesWith(TitleKey other) {
    return id().equals(other.id())
        || (bareId().equals(other.bareId())
            && (extendsSubtitle(other) || other.extendsSubtitle(this)));
  }

  private boolean extendsSubtitle(TitleKey other) {
    return other.subtitle.isEmpty() || subtitle.startsWith(other.subtitle + " ");
  }

  private String withPart(String text) {
    return part.isEmpty() ? text : text + "/" + part;
  }

  private static String squeeze(String words) {
    return words.replace(" ", "");
  }

  /** A title with no word of its uniform title may be a translation that does not say so. */
  static boolean shareNoWord(TitleKey one, TitleKey other) {
    return Collections.disjoint(
        List.of(one.main.split(" ")), List.of((other.main + " " + other.part).split(" ")));
  }
}
