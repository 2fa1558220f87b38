package org.stemma.staff;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.stemma.cluster.Decision;
import org.stemma.store.Blocked;
import org.stemma.store.DecisionLog;
import org.stemma.store.Store;

/**
 * Finds the later decision that keeps one from being undone. Split an edition off A and merge it
 * with B: undoing the split would now join all of A to B, which nobody asked for.
 */
final class UndoCheck {
  private final Store store;
  private final Blocked<? extends Blocked.Row> table;
  private final Decision decision;
  private final Map<String, Long> before;
  private final SortedMap<Long, Decision> later;

  /** Call it before the undoing. */
  UndoCheck(Store store, long number) {
    this.store = store;
    SortedMap<Long, Decision> standing = store.decisions().standing();
    this.decision = requireNonNull(standing.get(number));
    this.table =
        AffectedMembers.isName(decision.subjects().get(0)) ? store.names() : store.claims();
    this.later = new TreeMap<>(standing.tailMap(number + 1));
    later
        .values()
        .removeIf(
            other ->
                !decision.action().regroups()
                    || !(other.action().regroups()
                        || other.action() == Decision.Action.KEEP_APART));
    Set<String> reached = new HashSet<>(decision.anchors());
    reached.addAll(decision.left());
    this.before = later.isEmpty() ? Map.of() : groupsAround(reached);
    later.values().removeIf(other -> other.anchors().stream().noneMatch(before::containsKey));
  }

  /** Whether any later decision concerns the same editions or headings. */
  boolean isNeeded() {
    return !later.isEmpty();
  }

  /** Call it once the undoing has been worked through. */
  Optional<DecisionLog.Entry> obstacle() {
    if (!isNeeded() || (isUndone() && sparesTheRest())) {
      return Optional.empty();
    }
    long number =
        later.entrySet().stream()
            .filter(other -> !Collections.disjoint(other.getValue().anchors(), decision.subjects()))
            .map(Map.Entry::getKey)
            .reduce((earlier, last) -> last)
            .orElse(later.lastKey());
    return store.decisions().get(number);
  }

  /** The subjects have left the targets, and those that were taken out are back. */
  private boolean isUndone() {
    Set<Long> subjects = groupsOf(decision.subjects());
    Set<Long> left = groupsOf(decision.left());
    boolean back = left.isEmpty() || (subjects.size() <= 1 && left.containsAll(subjects));
    return back && Collections.disjoint(subjects, groupsOf(decision.targets()));
  }

  /**
   * Whether the undoing left the other editions or headings that staff have placed as they were: no
   * two of them were parted or joined.
   */
  private boolean sparesTheRest() {
    Set<String> others = new HashSet<>(decision.targets());
    others.addAll(decision.left());
    later
        .values()
        .forEach(
            other -> {
              others.addAll(other.anchors());
              others.addAll(other.left());
            });
    decision.subjects().forEach(others::remove);
    others.retainAll(before.keySet());
    Set<List<Long>> moves =
        others.stream()
            .map(
                anchor ->
                    List.of(requireNonNull(before.get(anchor)), table.groupNamed(List.of(anchor))))
            .collect(toSet());
    return moves.stream().map(move -> move.get(0)).distinct().count() == moves.size()
        && moves.stream().map(move -> move.get(1)).distinct().count() == moves.size();
  }

  /**
   * Maps anchors to their work or entity. It covers all members of the groups that these anchors
   * are in, and of any group that a later decision connects to those.
   */
  private Map<String, Long> groupsAround(Set<String> anchors) {
    Map<String, Long> groups = new HashMap<>();
    for (Set<String> next = anchors; !next.isEmpty(); ) {
      table
          .rows(table.inGroups(groupsOf(next)))
          .forEach(row -> groups.put(row.candidate().anchor(), row.group()));
      next =
          later.values().stream()
              .filter(other -> other.anchors().stream().anyMatch(groups::containsKey))
              .flatMap(other -> other.anchors().stream())
              .filter(anchors::add)
              .collect(toSet());
    }
    return groups;
  }

  private Set<Long> groupsOf(Collection<String> anchors) {
    return anchors.stream()
        .flatMap(anchor -> table.anchored(anchor).stream())
        .map(Blocked.Row::group)
        .filter(group -> group > 0)
        .collect(toSet());
  }
}
