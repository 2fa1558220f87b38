package org.stemma.cluster;

import static java.util.Comparator.comparing;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stemma.collect.DisjointSets;

/** Parts candidates into the blocks that can be clustered on their own. */
final class Blocks {
  private Blocks() {}

  /**
   * Splits a block into the smaller blocks that it would be without staff decisions. The rules see
   * one of these at a time, so a decision cannot change what they conclude about other records.
   */
  static <T extends Candidate> List<List<T>> forRules(List<T> block, DecisionApplier<T> verdicts) {
    return verdicts.isEmpty() ? List.of(block) : of(block, new Decisions(List.of()));
  }

  /** Each block is in the order of its anchors, so nothing depends on the order of import. */
  static <T extends Candidate> List<List<T>> of(Collection<T> candidates, Decisions decisions) {
    DisjointSets<T> groups = new DisjointSets<>(List.copyOf(candidates));
    Map<String, T> byKey = new HashMap<>();
    Map<String, T> byAnchor = new HashMap<>();
    for (T candidate : candidates) {
      groups.force(byAnchor.computeIfAbsent(candidate.anchor(), a -> candidate), candidate);
      for (String key : candidate.blockKeys()) {
        groups.force(byKey.computeIfAbsent(key, k -> candidate), candidate);
      }
    }
    for (Decision decision : decisions.about(candidates)) {
      groups.forceAll(
          decision.anchors().stream().filter(byAnchor::containsKey).map(byAnchor::get).toList());
    }
    List<List<T>> blocks = groups.all();
    blocks.forEach(block -> block.sort(comparing(Candidate::anchor)));
    return blocks;
  }
}
