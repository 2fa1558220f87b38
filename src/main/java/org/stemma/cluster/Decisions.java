package org.stemma.cluster;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The staff decisions in force, oldest first, found by the anchors that they name. */
public final class Decisions {

  private final List<Decision> inOrder;
  private final Map<String, List<Integer>> byAnchor = new HashMap<>();

  public Decisions(List<Decision> inOrder) {
    this.inOrder = inOrder;
    for (int i = 0; i < inOrder.size(); i++) {
      for (String anchor : inOrder.get(i).anchors()) {
        byAnchor.computeIfAbsent(anchor, a -> new ArrayList<>()).add(i);
      }
    }
  }

  public boolean isEmpty() {
    return inOrder.isEmpty();
  }

  /** The decisions that name any of these, oldest first. */
  public List<Decision> about(Collection<? extends Candidate> candidates) {
    if (inOrder.isEmpty()) {
      return List.of();
    }
    return candidates.stream()
        .flatMap(candidate -> byAnchor.getOrDefault(candidate.anchor(), List.of()).stream())
        .distinct()
        .sorted()
        .map(inOrder::get)
        .toList();
  }
}
