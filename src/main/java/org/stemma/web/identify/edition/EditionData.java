package org.stemma.web.identify.edition;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stemma.index.EditionGroup;
import org.stemma.index.WorkSummary;
import org.stemma.model.Embodiment;
import org.stemma.model.WorkBlock;
import org.stemma.search.StoredEdition;
import org.stemma.web.Wording;
import org.stemma.web.identify.related.OtherWorks;

/**
 * What the page of an edition or a museum object shows.
 *
 * @param wholeWork present where the work has no other edition, so that one page serves for both
 * @param works those that the edition embodies, by id
 * @param group all the records of the edition
 */
record EditionData(
    StoredEdition stored,
    Optional<WholeWork> wholeWork,
    Map<String, WorkSummary> works,
    EditionGroup group) {
  /** The title of an embodied work in the reader's language. */
  String workTitle(Wording words, Embodiment part) {
    WorkSummary work = works.get(part.workId());
    return work == null ? part.workTitle() : words.title(work).name();
  }

  /** A work, with the ids of the works that its only edition contains. */
  record WholeWork(WorkBlock block, Set<String> contained, OtherWorks others) {}
}
