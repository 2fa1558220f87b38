package org.stemma.web.identify.map;

import org.stemma.annotation.Internal;
import org.stemma.model.Coded;
import org.stemma.model.Relation;
import org.stemma.web.Wording;

/**
 * A group of relationships by which a map is filtered: SEQUENCE has "precedes" and "follows". They
 * are shown in this order.
 */
@Internal
public enum RelationGroup implements Coded {
  PEOPLE,
  SOURCES,
  /** Those that an agent had a part in. */
  WORKS,
  SEQUENCE,
  PARTS,
  ADAPTATIONS,
  CRITICISM,
  OTHER;

  /** Themes override these messages by key, so the keys do not follow the name of this enum. */
  String label(Wording words) {
    return words.text("strand." + code());
  }

  /** The group of a relationship between works. */
  public static RelationGroup of(Relation relation) {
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
