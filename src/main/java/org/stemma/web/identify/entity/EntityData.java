package org.stemma.web.identify.entity;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stemma.index.WorkSummary;
import org.stemma.model.Entity;
import org.stemma.model.Manifestation;
import org.stemma.search.EntityCount;
import org.stemma.search.RoleWorks;
import org.stemma.search.SearchState;
import org.stemma.search.SeriesPart;
import org.stemma.search.Slice;
import org.stemma.web.identify.page.PageOfList;

/**
 * What the page of an agent, subject, place, period or series shows.
 *
 * @param namesakeDetails the namesakes in full, by id
 * @param roles an agent's works; empty for other entities, as are the collaborators
 * @param works the first works about it; empty for a series
 * @param allWorks the search for all the works about it, or in it
 */
record EntityData(
    Entity entity,
    List<EntityCount> namesakes,
    Map<String, Entity> namesakeDetails,
    List<RoleWorks> roles,
    List<EntityCount> collaborators,
    Slice<WorkSummary> works,
    SearchState allWorks,
    Optional<Series> series) {
  /** One page of the parts of a series, with the records of their editions by id. */
  record Series(Slice<SeriesPart> parts, Map<String, Manifestation> editions, PageOfList paging) {}
}
