package org.stemma.index;

import org.stemma.settings.Settings;

/**
 * How an index was built.
 *
 * @param shape a digest of the layout of its stored records
 * @param alphabet the language in whose order it files titles and names
 * @param note whatever its builder wants to recognise it by
 */
public record IndexStamp(int format, int shape, String alphabet, String note) {
  static IndexStamp current(Settings settings, String note) {
    return new IndexStamp(
        IndexFormat.VERSION, IndexFormat.SHAPE, settings.text("search.alphabet"), note);
  }

  /** Whether this program, with these settings, would build the index in the same way. */
  public boolean isCurrent(Settings settings) {
    return equals(current(settings, note));
  }
}
