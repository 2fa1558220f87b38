package org.stemma.index;

import org.stemma.model.Codec;
import org.stemma.model.Entity;
import org.stemma.model.Manifestation;
import org.stemma.model.RecordKey;
import org.stemma.model.Work;

/** The layout of the index. */
final class IndexFormat {
  /** Raised whenever the same catalogue would be indexed differently. */
  static final int VERSION = 5;

  /**
   * Changes automatically with the layout of the stored records, so that a change to the model
   * rebuilds the index even if nobody raises the version.
   */
  static final int SHAPE =
      Codec.layout(
              Work.class,
              Manifestation.class,
              Entity.class,
              WorkCard.class,
              EditionCard.class,
              RecordKey.class)
          .hashCode();

  private IndexFormat() {}
}
