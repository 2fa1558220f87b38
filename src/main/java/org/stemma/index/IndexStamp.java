package org.stemma.index;

import org.stemma.settings.Settings;

/**
 * How an index was built.
 *
 * @param alphabet the language in whose order it files titles and names
 * @param note whatever its builder wants to recognise it by
 */
public record IndexStamp(int format, String alphabet, String note) {
  /** Whether this program, with these settings, would build the index in the same way. */
  public boolean isCurrent(Settings settings) {
    return format == IndexFormat.VERSION && alphabet.equals(settings.text("search.alphabet"));
  }
}
