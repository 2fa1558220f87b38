package org.stemma.web.identify.work;

import java.util.Optional;
import org.stemma.index.WorkSummary;
import org.stemma.model.Expression;
import org.stemma.model.WorkBlock;

/**
 * What the page of a version shows.
 *
 * @param summary the work as results show it, from which its cover is taken
 */
record VersionData(
    WorkBlock block,
    Expression version,
    Optional<WorkSummary> summary,
    FilteredEditions editions) {}
