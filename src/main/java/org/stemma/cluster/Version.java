package org.stemma.cluster;

import java.util.List;
import org.stemma.model.ContentType;

/**
 * What a claim says about the expression.
 *
 * @param makers its translators, narrators and performers
 * @param revision an edition statement that speaks of revision, or of a numbered edition
 * @param revised whether that statement says in words that the text has changed
 * @param declared the source's own identifier of the expression, or empty
 */
public record Version(
    List<String> languages,
    ContentType content,
    List<Agent> makers,
    String revision,
    boolean revised,
    boolean abridged,
    boolean translated,
    String originalLanguage,
    String declared) {
  static final Version NONE = original("");

  static Version original(String language) {
    return new Version(
        List.of(), ContentType.OTHER, List.of(), "", false, false, false, language, "");
  }

  public String language() {
    return languages.isEmpty() ? "" : languages.get(0);
  }

  Version in(String language) {
    return new Version(
        List.of(language),
        content,
        makers,
        revision,
        revised,
        abridged,
        !language.equals(originalLanguage) && translated,
        originalLanguage,
        declared);
  }
}
