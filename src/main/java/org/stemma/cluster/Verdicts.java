package org.stemma.cluster;

import static java.util.stream.Collectors.groupingBy;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Applies staff decisions around the rules of one block. A later decision overrides an earlier. */
final class Verdicts<T extends Candidate> {
  private final List<Decision> decisions;
  private final Groups<T> groups;
  private final Map<String, List<T>> byAnchor;
  private final Map<String, Integer> takenOutBy = new HashMap<>();

  Verdicts(List<T> block, Groups<T> groups, Decisions inForce) {
    this.decisions = inForce.about(block);
    this.groups = groups;
    this.byAnchor =
        decisions.isEmpty() ? Map.of() : block.stream().collect(groupingBy(Candidate::anchor));
    for (int i = 0; i < decisions.size(); i++) {
      Decision.Action action = decisions.get(i).action();
      if (action == Decision.Action.SPLIT || action == Decision.Action.MOVE) {
        for (String anchor : decisions.get(i).subjects()) {
          takenOutBy.put(anchor, i);
        }
      }
    }
    for (int i = 0; i < decisions.size(); i++) {
      if (decisions.get(i).action() == Decision.Action.KEEP_APART) {
        String fact = "decision " + i;
        named(decisions.get(i).subjects(), i).forEach(one -> groups.state(one, fact, "one side"));
        named(decisions.get(i).targets(), i).forEach(one -> groups.state(one, fact, "the other"));
      }
    }
  }

  /** Whether the rules may place it, or staff have taken it out of their hands. */
  boolean isFree(T candidate) {
    return !takenOutBy.containsKey(candidate.anchor());
  }

  /** Makes the joins that staff asked for, after the rules, and tells whom each one placed. */
  void enforce(BiConsumer<T, Decision.Action> placed) {
    for (int i = 0; i < decisions.size(); i++) {
      Decision decision = decisions.get(i);
      boolean joins =
          switch (decision.action()) {
            case MERGE -> !isRevoked(i);
            case SPLIT, MOVE -> true;
            default -> false;
          };
      if (joins) {
        groups.forceAll(named(decision.anchors(), i));
        named(decision.subjects(), i).forEach(one -> placed.accept(one, decision.action()));
      }
    }
  }

  /** Whether staff have already answered what a suggestion would ask. */
  boolean answers(Suggestion<T> suggestion) {
    String one = suggestion.one().anchor();
    String other = suggestion.other().anchor();
    return !isFree(suggestion.one())
        || !isFree(suggestion.other())
        || decisions.stream()
            .anyMatch(
                decision ->
                    switch (decision.action()) {
                      case KEEP_APART ->
                          decision.anchors().contains(one) && decision.anchors().contains(other);
                      case CONFIRM ->
                          suggestion.kind() == Suggestion.Kind.DOUBT
                              && decision.subjects().contains(one);
                      default -> false;
                    });
  }

  private boolean isRevoked(int merge) {
    List<String> merged = decisions.get(merge).anchors();
    return decisions.subList(merge + 1, decisions.size()).stream()
        .anyMatch(
            later ->
                later.action() == Decision.Action.KEEP_APART
                    && !Collections.disjoint(later.subjects(), merged)
                    && !Collections.disjoint(later.targets(), merged));
  }

  private List<T> named(List<String> anchors, int decision) {
    return anchors.stream()
        .filter(anchor -> takenOutBy.getOrDefault(anchor, -1) <= decision)
        .flatMap(anchor -> byAnchor.getOrDefault(anchor, List.of()).stream())
        .toList();
  }
}
