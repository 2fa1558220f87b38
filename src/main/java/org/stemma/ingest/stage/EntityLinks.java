package org.stemma.ingest.stage;

import static java.util.Comparator.comparing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stemma.cluster.Decision;
import org.stemma.cluster.Decisions;
import org.stemma.cluster.Name;
import org.stemma.model.Entity;
import org.stemma.model.Relation;
import org.stemma.store.EntityTable;
import org.stemma.store.NameTable;
import org.stemma.store.Store;

/** An entity's links: those that authority records state, as staff have amended them. */
final class EntityLinks {
  private final Store store;
  private final Decisions decisions;

  EntityLinks(Store store) {
    this.store = store;
    this.decisions = store.decisions().inForce();
  }

  List<Entity.Related> of(long entity) {
    Set<EntityTable.Link> links = new HashSet<>(store.entities().links(entity));
    if (!decisions.isEmpty()) {
      amend(entity, links);
    }
    return links.stream()
        .flatMap(
            link ->
                store
                    .entities()
                    .get(link.target())
                    .map(target -> new Entity.Related(link.relation(), target.ref()))
                    .stream())
        .sorted(
            comparing(Entity.Related::relation)
                .thenComparing(related -> related.target().filingName() + related.target().dates())
                .thenComparing(related -> related.target().id()))
        .toList();
  }

  private void amend(long entity, Set<EntityTable.Link> links) {
    NameTable names = store.names();
    List<Name> own =
        names.rows(names.inGroups(List.of(entity))).stream().map(NameTable.Row::candidate).toList();
    for (Decision decision : decisions.about(own)) {
      Relation stated = decision.relation();
      if (stated != null) {
        long from = names.groupNamed(decision.subjects());
        long to = names.groupNamed(decision.targets());
        if (from > 0 && to > 0 && (from == entity) != (to == entity)) {
          EntityTable.Link link =
              from == entity
                  ? new EntityTable.Link(stated, to)
                  : new EntityTable.Link(stated.inverse(), from);
          if (decision.action() == Decision.Action.RELATE) {
            links.add(link);
          } else {
            links.remove(link);
          }
        }
      }
    }
  }
}
