package org.stemma.cluster;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stemma.collect.DisjointSets;

/**
 * Applies staff decisions, oldest first, to the groups that the rules made of one block. The rules
 * always see every candidate, so taking one edition out of a work cannot change where the rest go.
 */
@SuppressWarnings("IdentityHashMapUsage") // Candidates are large records, and hashing them is slow.
final class DecisionApplier<T extends Candidate> {
  private final List<T> block;
  private final List<Decision> decisions;
  private final DisjointSets<T> byRules;
  private final Map<String, List<T>> byAnchor;
  private final Set<String> takenOut = new HashSet<>();
  private final Map<T, Object> places = new IdentityHashMap<>();

  /** Call this before the rules run, because it tells them which candidates staff keep apart. */
  DecisionApplier(List<T> block, DisjointSets<T> byRules, Decisions inForce) {
    this.block = block;
    this.decisions = inForce.about(block);
    this.byRules = byRules;
    this.byAnchor =
        decisions.isEmpty() ? Map.of() : block.stream().collect(groupingBy(Candidate::anchor));
    for (int i = 0; i < decisions.size(); i++) {
      Decision decision = decisions.get(i);
      if (decision.action().takesOut()) {
        takenOut.addAll(decision.subjects());
      } else if (decision.action() == Decision.Action.KEEP_APART) {
        forbid(decision.subjects(), "decision " + i, "one side");
        forbid(decision.targets(), "decision " + i, "the other");
      }
    }
  }

  /**
   * A candidate that an earlier decision took out is already apart, although the rules still group
   * it with the rest.
   */
  private void forbid(List<String> side, String fact, String value) {
    named(side).stream()
        .filter(one -> !takenOut.contains(one.anchor()))
        .forEach(one -> byRules.state(one, fact, value));
  }

  boolean isEmpty() {
    return decisions.isEmpty();
  }

  /**
   * The groups once staff have had their say.
   *
   * @param substantial tells those that make a group from those that only mention it, and go along
   *     if all the others leave
   * @param leader gives the one that a candidate goes with, as a link to an edition goes with that
   *     edition
   * @param placed is told whom each decision placed
   */
  DisjointSets<T> enforce(
      Predicate<T> substantial,
      Function<T, @Nullable T> leader,
      BiConsumer<T, Decision.Action> placed) {
    if (decisions.isEmpty()) {
      return byRules;
    }
    block.forEach(candidate -> places.put(candidate, byRules.groupOf(candidate)));
    for (Decision decision : decisions) {
      List<T> subjects = named(decision.subjects());
      List<T> targets = named(decision.targets());
      Object destination =
          Tally.commonest(targets.stream().map(this::placeOf)).orElseGet(Object::new);
      switch (decision.action()) {
        case MERGE -> put(companions(named(decision.anchors())), destination);
        case SPLIT, MOVE -> takeOut(subjects, substantial, destination);
        case KEEP_APART -> part(subjects, targets);
        default -> {}
      }
      if (decision.action().regroups()) {
        subjects.forEach(one -> placed.accept(one, decision.action()));
      }
    }
    for (T candidate : block) {
      T followed = leader.apply(candidate);
      if (followed != null && !substantial.test(candidate)) {
        places.put(candidate, placeOf(followed));
      }
    }
    DisjointSets<T> groups = new DisjointSets<>(block);
    Tally.by(block, this::placeOf).values().forEach(groups::forceAll);
    return groups;
  }

  private void takeOut(List<T> subjects, Predicate<T> substantial, Object destination) {
    List<T> companions = companions(subjects);
    put(subjects, destination);
    Tally.by(companions, this::placeOf).values().stream()
        .filter(left -> left.stream().noneMatch(substantial))
        .forEach(left -> put(left, destination));
  }

  /**
   * If an earlier decision merged the two sides, the subjects leave together with everything that
   * the rules join to them.
   */
  private void part(List<T> subjects, List<T> targets) {
    Set<Object> theirPlaces = targets.stream().map(this::placeOf).collect(toSet());
    List<T> intruders =
        subjects.stream().filter(one -> theirPlaces.contains(placeOf(one))).toList();
    Set<Object> kin = intruders.stream().map(byRules::groupOf).collect(toCollection(HashSet::new));
    targets.forEach(target -> kin.remove(byRules.groupOf(target)));
    Object apart = new Object();
    put(
        companions(intruders).stream().filter(one -> kin.contains(byRules.groupOf(one))).toList(),
        apart);
    put(intruders, apart);
  }

  /** Whether staff have already answered what a suggestion would ask. */
  boolean answers(Suggestion<T> suggestion) {
    String one = suggestion.one().anchor();
    String other = suggestion.other().anchor();
    return takenOut.contains(one)
        || takenOut.contains(other)
        || decisions.stream()
            .anyMatch(
                decision ->
                    switch (decision.action()) {
                      case KEEP_APART ->
                          decision.anchors().contains(one) && decision.anchors().contains(other);
                      case CONFIRM ->
                          suggestion.kind() != Suggestion.Kind.NEAR_MISS
                              && decision.subjects().contains(one);
                      default -> false;
                    });
  }

  /** These, and all that are now in a group with any of them. */
  private List<T> companions(List<T> some) {
    Set<Object> theirs = some.stream().map(this::placeOf).collect(toSet());
    return block.stream().filter(one -> theirs.contains(placeOf(one))).toList();
  }

  private void put(List<T> some, Object place) {
    some.forEach(one -> places.put(one, place));
  }

  private Object placeOf(T candidate) {
    return requireNonNull(places.get(candidate));
  }

  private List<T> named(List<String> anchors) {
    return anchors.stream()
        .flatMap(anchor -> byAnchor.getOrDefault(anchor, List.of()).stream())
        .toList();
  }
}
