package org.stemma.cluster;

import java.util.Set;

/**
 * Something that clustering puts in a group: names are grouped into entities, claims into works.
 */
public interface Candidate {
  /**
   * A text that identifies the candidate across imports. Staff decisions refer to it, and sorting
   * by it gives an order that does not depend on the order of import.
   */
  String anchor();

  /** Candidates are compared only when a chain of shared keys joins them. */
  Set<String> blockKeys();
}
