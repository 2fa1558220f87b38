package org.stemma.web.identify.page;

import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.model.Credit;
import org.stemma.model.Title;
import org.stemma.web.Cover;

/**
 * The head of a page about a work, version or edition.
 *
 * @param kinds what sort of thing it is, shown above the title
 * @param original the title in its own script, or empty
 * @param byline who made it
 */
@Internal
public record TitleBlock(
    List<String> kinds,
    String title,
    String subtitle,
    String original,
    List<Fact> byline,
    Cover cover) {
  private static final int LONG_TITLE = 48;

  public static TitleBlock of(
      PageRequest request, List<String> kinds, Title title, List<Credit> credits, Cover cover) {
    List<String> said = kinds.stream().filter(kind -> !kind.isEmpty()).distinct().toList();
    return new TitleBlock(
        said,
        title.name(),
        title.subtitle(),
        title.originalScript(),
        Credits.lines(request, credits),
        cover);
  }

  boolean hasLongSubtitle() {
    return subtitle.length() > 2 * LONG_TITLE;
  }

  boolean hasLongTitle() {
    return title.length() > LONG_TITLE;
  }
}
