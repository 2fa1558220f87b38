package org.stemma.model;

import java.util.List;
import java.util.Map;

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
}
