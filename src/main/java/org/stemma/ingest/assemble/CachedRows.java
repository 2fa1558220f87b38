package org.stemma.ingest.assemble;

import java.util.List;
import java.util.Optional;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Claim;
import org.stemma.collect.LruCache;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.Relation;
import org.stemma.model.Relationship;
import org.stemma.store.ClaimTable;
import org.stemma.store.Store;
import org.stemma.store.StoredWork;

/** Reads claims, works and entities for assembly, each once while it is in demand. */
@Internal
public final class CachedRows {
  private static final int MOST = 5_000;

  public final EntityCache entities;
  private final Store store;
  private final LruCache<Long, List<ClaimTable.Row>> claims = new LruCache<>(MOST);
  private final LruCache<Long, Optional<StoredWork>> works = new LruCache<>(MOST);

  public CachedRows(Store store) {
    this.store = store;
    this.entities = new EntityCache(store);
  }

  List<ClaimTable.Row> claimsOf(long record) {
    return claims.get(record, store.claims()::ofRecord);
  }

  public Optional<ClaimTable.Row> claim(long id) {
    List<ClaimTable.Row> rows = claimsOf(ClaimTable.recordOf(id));
    int place = (int) (id % ClaimTable.MOST_PER_RECORD);
    return place < rows.size() ? Optional.of(rows.get(place)) : Optional.empty();
  }

  /**
   * The claim for the record's own work, from which its relationships start. If a film's record
   * says "Based on: Emma", this is the claim for the film. Empty if the record has no work of its
   * own.
   */
  Optional<ClaimTable.Row> speaker(long record) {
    return claimsOf(record).stream()
        .limit(1)
        .filter(
            row ->
                row.group() > 0
                    && (row.candidate().kind() == Claim.Kind.MAIN
                        || row.candidate().kind() == Claim.Kind.AUTHORITY))
        .findFirst();
  }

  public Optional<StoredWork> work(long number) {
    return works.get(number, store.works()::get);
  }

  public Optional<EntityRef> ref(Heading heading) {
    return entities.of(heading).filter(Entity::isNamed).map(Entity::ref);
  }

  /** A link that only names its target, which the library does not hold. */
  static Relationship toWhatIsLacking(Claim reference, Relation relation) {
    return new Relationship(
        relation,
        "",
        reference.naming().shown().name(),
        reference.creator() == null ? "" : reference.creator().name(),
        null,
        reference.tie().label(),
        reference.tie().reason());
  }
}
