package org.stemma.cluster;

import java.util.Set;

/** Something to be grouped with its likes: a name into an entity, a claim into a work. */
public interface Candidate {
  /** Names it in staff decisions, and puts candidates in an order that no import can change. */
  String anchor();

  /** Candidates are compared only when a chain of shared keys joins them. */
  Set<String> blockKeys();
}
