package org.stemma.model;

/** What an agent did, and the level at which that holds. */
public enum Role implements Coded {
  AUTHOR(Level.WORK),
  COMPOSER(Level.WORK),
  LYRICIST(Level.WORK),
  ARTIST(Level.WORK),
  PHOTOGRAPHER(Level.WORK),
  CARTOGRAPHER(Level.WORK),
  DIRECTOR(Level.WORK),
  SCREENWRITER(Level.WORK),
  PRODUCER(Level.WORK),
  COMPILER(Level.WORK),
  ADAPTER(Level.WORK),
  ISSUING_BODY(Level.WORK),
  /** A main entry whose role the record does not give. */
  CREATOR(Level.WORK),
  /** The author of the work that this one is based on. */
  SOURCE_AUTHOR(Level.WORK),
  DEDICATEE(Level.WORK),
  TRANSLATOR(Level.EXPRESSION),
  NARRATOR(Level.EXPRESSION),
  PERFORMER(Level.EXPRESSION),
  CONDUCTOR(Level.EXPRESSION),
  ACTOR(Level.EXPRESSION),
  ARRANGER(Level.EXPRESSION),
  ABRIDGER(Level.EXPRESSION),
  // Augmentations are aggregated in the edition and leave the version as it is (LRM 5.5).
  EDITOR(Level.MANIFESTATION),
  ILLUSTRATOR(Level.MANIFESTATION),
  INTRODUCER(Level.MANIFESTATION),
  COMMENTATOR(Level.MANIFESTATION),
  /** An added entry whose role the record does not give, or one not listed here. */
  CONTRIBUTOR(Level.MANIFESTATION),
  PUBLISHER(Level.MANIFESTATION),
  DISTRIBUTOR(Level.MANIFESTATION),
  MANUFACTURER(Level.MANIFESTATION),
  OWNER(Level.ITEM),
  FORMER_OWNER(Level.ITEM),
  DONOR(Level.ITEM),
  BINDER(Level.ITEM);

  private final Level level;

  Role(Level level) {
    this.level = level;
  }

  public Level level() {
    return level;
  }
}
