package org.stemma.web.identify.work;

import java.util.Optional;
import org.stemma.index.WorkSummary;
import org.stemma.model.WorkBlock;
import org.stemma.web.identify.related.OtherWorks;

/**
 * What the page of a work with several editions shows.
 *
 * @param summary the work as results show it, from which its cover is taken
 */
record WorkData(
    WorkBlock block, Optional<WorkSummary> summary, FilteredEditions editions, OtherWorks others) {}
