package org.stemma.search;

import java.util.List;
import org.stemma.model.EntityRef;

/**
 * A stretch of an A-Z list.
 *
 * @param previous the position of the page before, or empty at the start
 * @param next the position of the page after, or empty at the end
 */
public record BrowsePage(List<Entry> entries, String previous, String next) {
  /**
   * A line of the list.
   *
   * @param heading as filed: "Ibsen, Henrik", or a title
   * @param detail a person's dates or a work's creator, or empty
   * @param id the entity or work that it leads to
   * @param see where the line is a variant, the heading that is used instead; else empty
   */
  public record Entry(
      String heading, String detail, String id, long works, String see, List<EntityRef> seeAlso) {}
}
