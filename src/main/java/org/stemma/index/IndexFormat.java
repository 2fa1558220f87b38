package org.stemma.index;

import org.stemma.model.Entity;
import org.stemma.model.Manifestation;
import org.stemma.model.Work;

/** The layout of the index. */
public final class IndexFormat {
  /** Raised whenever the same catalogue would be indexed differently. */
  public static final int VERSION = 3;

  /** Follows the stored records by itself, so that a change to the model cannot be forgotten. */
  static final int SHAPE =
      Packing.shapeOf(
          Work.class, Manifestation.class, Entity.class, WorkCard.class, EditionCard.class);

  private IndexFormat() {}
}
