package org.stemma.web.identify;

import org.stemma.model.Coded;
import org.stemma.model.Relation;

/** A family of relationships, by which a map is filtered. In the order in which they are shown. */
enum Strand implements Coded {
  PEOPLE,
  SOURCES,
  /** Those that an agent had a part in. */
  WORKS,
  SEQUENCE,
  PARTS,
  ADAPTATIONS,
  CRITICISM,
  OTHER;

  /** The strand of a relationship between works. */
  static Strand of(Relation relation) {
    return switch (relation) {
      case ADAPTATION_OF, INSPIRED_BY, DERIVED_FROM -> SOURCES;
      case ADAPTED_AS, INSPIRED, SOURCE_OF -> ADAPTATIONS;
      case PRECEDES, FOLLOWS -> SEQUENCE;
      case HAS_PART, PART_OF, AGGREGATES, AGGREGATED_IN -> PARTS;
      case ABOUT, SUBJECT_OF -> CRITICISM;
      default -> OTHER;
    };
  }
}
