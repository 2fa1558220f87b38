package org.stemma.web.identify.edition;

import java.util.Optional;
import java.util.Set;
import org.stemma.model.WorkBlock;
import org.stemma.search.StoredEdition;
import org.stemma.web.identify.related.OtherWorks;

/**
 * What the page of an edition or a museum object shows.
 *
 * @param wholeWork present where the work has no other edition, so that one page serves for both
 */
record EditionData(StoredEdition stored, Optional<WholeWork> wholeWork) {
  /** A work, with the ids of the works that its only edition contains. */
  record WholeWork(WorkBlock block, Set<String> contained, OtherWorks others) {}
}
