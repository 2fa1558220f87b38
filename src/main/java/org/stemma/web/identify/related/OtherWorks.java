package org.stemma.web.identify.related;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.index.WorkSummary;
import org.stemma.search.SeriesPart;
import org.stemma.search.Shelf;

/**
 * The other works that a work's page leads to.
 *
 * @param related the related works in view that the library holds, by id
 * @param callNumber where the work stands on the shelf, or empty
 * @param shelf what stands around that call number, if there is one
 */
@Internal
public record OtherWorks(
    Map<String, WorkSummary> related,
    List<SeriesPart> nextInSeries,
    List<WorkSummary> byCreator,
    List<WorkSummary> similar,
    String callNumber,
    @Nullable Shelf shelf) {}
