package org.stemma.store;

/** What is left to do for a queued item, in the order in which it is done. */
public enum Stage {
  /** A record to describe again, because the rules have changed. */
  DESCRIBE(1),
  /** A name to tie to its entity. */
  NAME(2),
  /** An entity whose links to others may have changed. */
  ENTITY_LINKS(3),
  /** A record whose claims are to be made. */
  CLAIMS(4),
  /** A claim to cluster. */
  CLAIM(5),
  /** A block key that a claim no longer has. The claims that still have it are clustered again. */
  BLOCK(6),
  /** A work that a claim has left. */
  WORK(7),
  /** A record that is shown differently, in its own works and those it refers to. */
  SHOWN(8),
  /** An edition whose copies have changed. */
  COPIES(9),
  INDEX_ENTITY(10),
  INDEX_WORK(11),
  INDEX_REDIRECT(12),
  INDEX_REMOVED_EDITION(13);

  /** The number under which the queue stores this stage. It must never change. */
  final int number;

  Stage(int number) {
    this.number = number;
  }
}
