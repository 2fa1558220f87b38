package org.stemma.search;

import java.util.List;
import org.stemma.index.EditionSummary;
import org.stemma.index.WorkSummary;

/**
 * A stretch of the virtual shelf.
 *
 * @param here the index of the first entry at or after the call number asked for, else 0
 * @param previous the position of the stretch before, or empty at the start
 * @param next the position of the stretch after, or empty at the end
 */
public record Shelf(List<Entry> entries, int here, String previous, String next) {
  /** An edition in its place. */
  public record Entry(String callNumber, WorkSummary work, EditionSummary edition) {}
}
