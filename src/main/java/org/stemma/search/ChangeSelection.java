package org.stemma.search;

import java.util.Optional;
import org.stemma.model.Format;

/**
 * Which changes to list.
 *
 * @param from epoch seconds, included
 * @param until epoch seconds, included
 * @param source the name of an import, or empty for all
 * @param format deleted editions are listed under every format, since theirs is not known
 */
public record ChangeSelection(long from, long until, String source, Optional<Format> format) {
  public static final ChangeSelection ALL =
      new ChangeSelection(0, Long.MAX_VALUE, "", Optional.empty());
}
