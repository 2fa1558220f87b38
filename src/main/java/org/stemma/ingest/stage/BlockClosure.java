package org.stemma.ingest.stage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stemma.cluster.Candidate;
import org.stemma.cluster.Decisions;
import org.stemma.store.Blocked;

/** Gathers every candidate whose place could change with that of some others. */
final class BlockClosure {
  private BlockClosure() {}

  /** Follows block keys, earlier groups and staff decisions until nothing more is reached. */
  static <R extends Blocked.Row> List<R> of(
      Collection<Long> seeds, Blocked<R> table, Decisions decisions) {
    List<R> reached = new ArrayList<>();
    Set<Long> ids = new HashSet<>();
    Set<Long> keys = new HashSet<>();
    Set<Long> groups = new HashSet<>(Set.of(0L));
    Set<String> anchors = new HashSet<>();
    List<Long> next = seeds.stream().filter(ids::add).toList();
    while (!next.isEmpty()) {
      List<R> rows = table.rows(next);
      reached.addAll(rows);
      List<Candidate> candidates = rows.stream().map(Blocked.Row::candidate).toList();
      List<Long> found =
          table.withKeys(
              candidates.stream()
                  .flatMap(candidate -> Blocked.keysOf(candidate).stream())
                  .filter(keys::add)
                  .toList());
      found.addAll(
          table.inGroups(rows.stream().map(Blocked.Row::group).filter(groups::add).toList()));
      decisions.about(candidates).stream()
          .flatMap(decision -> decision.anchors().stream())
          .filter(anchors::add)
          .forEach(anchor -> table.anchored(anchor).forEach(row -> found.add(row.id())));
      next = found.stream().filter(ids::add).toList();
    }
    return reached;
  }
}
