package org.stemma.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.stemma.cluster.Decision;

/**
 * Works out what the decisions in force mean today. A decision names a work by all the editions
 * that it had then, and other decisions may since have taken some of those away.
 */
final class StandingDecisions {
  private final SortedMap<Long, Decision> standing = new TreeMap<>();
  private final Map<String, List<DecisionLog.Entry>> undoneBySubject = new HashMap<>();
  private final Map<String, Set<Long>> linksByAnchor = new HashMap<>();

  private StandingDecisions() {}

  /** The decisions in force by their numbers, worked out from the whole log, oldest first. */
  static SortedMap<Long, Decision> of(List<DecisionLog.Entry> log) {
    StandingDecisions decisions = new StandingDecisions();
    log.forEach(decisions::add);
    return decisions.standing;
  }

  private void add(DecisionLog.Entry entry) {
    Decision stated = entry.decision();
    if (!entry.undoneBy().isEmpty()) {
      if (stated.action() == Decision.Action.MERGE || stated.action() == Decision.Action.MOVE) {
        stated
            .subjects()
            .forEach(
                anchor ->
                    undoneBySubject.computeIfAbsent(anchor, first -> new ArrayList<>()).add(entry));
      }
      return;
    }
    boolean picked = stated.action().takesOut() || stated.action() == Decision.Action.REPRESENT;
    Decision decision =
        new Decision(
            stated.action(),
            picked ? stated.subjects() : withoutUndone(stated.subjects(), entry),
            withoutUndone(stated.targets(), entry),
            stated.relation(),
            withoutUndone(stated.left(), entry));
    standing.put(entry.id(), decision);
    if (decision.relation() != null) {
      index(entry.id(), decision);
    } else if (decision.action().takesOut()) {
      leaveLinksBehind(decision);
    }
  }

  /** Merge B into A, then C into them, and undo the first: the second now joins C to A alone. */
  private List<String> withoutUndone(List<String> side, DecisionLog.Entry entry) {
    List<Decision> latestFirst =
        side.stream()
            .flatMap(anchor -> undoneBySubject.getOrDefault(anchor, List.of()).stream())
            .filter(undone -> undone.undoneAt() >= entry.madeAt())
            .collect(
                toMap(
                    DecisionLog.Entry::id,
                    DecisionLog.Entry::decision,
                    (one, same) -> one,
                    () -> new TreeMap<Long, Decision>(Comparator.reverseOrder())))
            .values()
            .stream()
            .toList();
    Set<String> kept = new LinkedHashSet<>(side);
    for (Decision undone : latestFirst) {
      Set<String> brought = Set.copyOf(undone.subjects());
      if (undone.targets().stream()
          .anyMatch(target -> kept.contains(target) && !brought.contains(target))) {
        kept.removeAll(brought);
      }
    }
    return List.copyOf(kept);
  }

  /**
   * A relationship that staff gave a work stays with the work when some editions leave it. It goes
   * with the editions only if they all leave.
   */
  private void leaveLinksBehind(Decision leaving) {
    Set<Long> links = new TreeSet<>();
    leaving
        .subjects()
        .forEach(anchor -> links.addAll(linksByAnchor.getOrDefault(anchor, Set.of())));
    for (long number : links) {
      Decision link = requireNonNull(standing.get(number));
      Decision kept =
          new Decision(
              link.action(),
              staying(link.subjects(), leaving),
              staying(link.targets(), leaving),
              link.relation());
      standing.put(number, kept);
      index(number, kept);
    }
  }

  private static List<String> staying(List<String> side, Decision leaving) {
    Set<String> gone = Set.copyOf(leaving.subjects());
    List<String> rest = side.stream().filter(anchor -> !gone.contains(anchor)).toList();
    if (!rest.isEmpty()) {
      return rest;
    }
    return leaving.left().isEmpty() ? side : leaving.left();
  }

  private void index(long number, Decision link) {
    link.anchors()
        .forEach(
            anchor -> linksByAnchor.computeIfAbsent(anchor, first -> new HashSet<>()).add(number));
  }
}
