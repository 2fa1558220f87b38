package org.stemma.model;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stemma.annotation.Internal;

/**
 * A work with everything under it: the unit that is indexed and exported.
 *
 * @param manifestations every edition that embodies it, collections included
 * @param entities the agents, subjects, places and series that it refers to, by id
 */
public record WorkBlock(
    Work work, List<Manifestation> manifestations, Map<String, Entity> entities) {

  /**
   * The editions whose first embodiment is of this work, so that a walk meets each edition once.
   */
  public List<Manifestation> homeManifestations() {
    return manifestations.stream()
        .filter(m -> m.embodiments().get(0).workId().equals(work.id()))
        .toList();
  }

  /** The ids of the agents, subjects, places and series that a block of these refers to. */
  @Internal
  public static Set<String> entityIds(Work work, List<Manifestation> editions) {
    List<Credit> credits = new ArrayList<>(work.credits());
    List<EntityRef> refs = new ArrayList<>(work.subjects());
    List<SeriesPlace> series = new ArrayList<>(work.series());
    refs.addAll(work.origins());
    work.expressions().forEach(version -> credits.addAll(version.credits()));
    for (Manifestation edition : editions) {
      credits.addAll(edition.credits());
      refs.addAll(edition.subjects());
      series.addAll(edition.series());
    }
    credits.forEach(credit -> refs.add(credit.agent()));
    series.forEach(place -> refs.add(place.series()));
    return refs.stream().map(EntityRef::id).collect(toSet());
  }
}
