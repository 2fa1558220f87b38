package org.stemma.cluster;

/** One kind of evidence that claims are of the same work. Rules use look-ups, not every pair. */
interface Rule {
  void apply(Block block);
}
