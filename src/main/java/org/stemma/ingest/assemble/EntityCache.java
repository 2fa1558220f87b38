package org.stemma.ingest.assemble;

import java.util.Optional;
import org.stemma.annotation.Internal;
import org.stemma.collect.LruCache;
import org.stemma.model.Entity;
import org.stemma.model.Heading;
import org.stemma.store.Ids;
import org.stemma.store.NameTable;
import org.stemma.store.Store;

/**
 * Reads entities by heading or by id, and caches the recent ones. Discard it once any entity
 * changes.
 */
@Internal
public final class EntityCache {
  private static final int MOST = 100_000;

  private final Store store;
  private final LruCache<Heading, Optional<Entity>> byHeading = new LruCache<>(MOST);
  private final LruCache<String, Optional<Entity>> byId = new LruCache<>(MOST);

  public EntityCache(Store store) {
    this.store = store;
  }

  public Optional<Entity> of(Heading heading) {
    return byHeading.get(
        heading,
        h ->
            store
                .entities()
                .named(NameTable.idOf(h))
                .flatMap(entity -> byId.get(entity.ref().id(), id -> Optional.of(entity))));
  }

  public Optional<Entity> of(String id) {
    return byId.get(id, i -> store.entities().get(Ids.number(i)));
  }
}
