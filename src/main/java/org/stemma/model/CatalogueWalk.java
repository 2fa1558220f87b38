package org.stemma.model;

import java.util.function.Consumer;

/** A walk over a whole catalogue as it stood at one moment, in constant memory. */
public interface CatalogueWalk {
  void works(Consumer<WorkBlock> visitor);

  void entities(Consumer<Entity> visitor);
}
