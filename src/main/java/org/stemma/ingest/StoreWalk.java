package org.stemma.ingest;

import java.util.function.Consumer;
import org.stemma.model.CatalogueWalk;
import org.stemma.model.Entity;
import org.stemma.model.WorkBlock;
import org.stemma.store.Store;

/**
 * Visits the works and entities in a store. The caller holds a read transaction, so that they do
 * not change during the walk.
 */
public record StoreWalk(Store store) implements CatalogueWalk {
  @Override
  public void works(Consumer<WorkBlock> visitor) {
    Assembler assembler = new Assembler(store);
    store.works().eachId(number -> assembler.work(number).ifPresent(visitor));
  }

  @Override
  public void entities(Consumer<Entity> visitor) {
    store
        .entities()
        .each(
            entity -> {
              if (entity.isNamed()) {
                visitor.accept(entity);
              }
            });
  }
}
