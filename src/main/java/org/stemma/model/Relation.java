package org.stemma.model;

/** A typed link, read from its owner to its target. Each type has an inverse. */
public enum Relation implements Coded {
  // Between works, and for parts and succession also between editions, bodies and places.
  HAS_PART,
  PART_OF,
  PRECEDES,
  FOLLOWS,
  ACCOMPANIES,
  ACCOMPANIED_BY,
  INSPIRED_BY,
  INSPIRED,
  ADAPTATION_OF,
  ADAPTED_AS,
  ABOUT,
  SUBJECT_OF,
  /** From an aggregating work to a work of which it gathers a version. */
  AGGREGATES,
  AGGREGATED_IN,
  // Between versions.
  DERIVED_FROM,
  SOURCE_OF,
  // Between editions.
  REPRODUCES,
  REPRODUCED_AS,
  // Between agents, subjects and places.
  PSEUDONYM_OF,
  HAS_PSEUDONYM,
  MEMBER_OF,
  HAS_MEMBER,
  HAS_BROADER,
  HAS_NARROWER,
  BORN_IN,
  BIRTHPLACE_OF,
  DIED_IN,
  DEATHPLACE_OF,
  // Each of these is its own inverse, and must stay after the pairs.
  ALTERNATE_OF,
  OTHER_EDITION,
  OTHER_IDENTITY,
  RELATED;

  @SuppressWarnings("EnumOrdinal") // The pairs above are declared side by side.
  public Relation inverse() {
    return compareTo(ALTERNATE_OF) >= 0 ? this : values()[ordinal() ^ 1];
  }
}
