package org.stemma.cluster;

import org.stemma.annotation.Internal;

/** One kind of evidence that claims are of the same work. Rules use look-ups, not every pair. */
@Internal
public interface Rule {
  void apply(Block block);
}
