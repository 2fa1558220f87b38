package org.stemma.search;

import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.index.WorkSummary;

/**
 * A work in a series, with its numbering there or an empty one.
 *
 * @param editionIds the records of the edition that is in the series, or none if the work as a
 *     whole is
 */
public record SeriesPart(String number, WorkSummary work, @Internal List<String> editionIds) {
  @Internal
  public SeriesPart {}

  public SeriesPart(String number, WorkSummary work) {
    this(number, work, List.of());
  }
}
