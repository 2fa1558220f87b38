package org.stemma.ingest.stage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Decisions;
import org.stemma.cluster.Tally;
import org.stemma.cluster.Works;
import org.stemma.concurrent.OrderedParallelMap;
import org.stemma.store.Blocked;
import org.stemma.store.ClaimTable;
import org.stemma.store.Stage;
import org.stemma.store.Store;

/** Clusters the blocks of queued claims, and stores the works that come out differently. */
@Internal
public final class WorkStage {
  private static final int SEEDS_IN_A_JOB = 250;

  /** Claims that are joined to no others, with the works that they were in and are in. */
  private record Round(
      List<ClaimTable.Row> rows,
      Set<Long> earlier,
      Works.@Nullable Result result,
      @Nullable Throwable failure) {}

  private final Store store;
  private final ClaimTable table;

  public WorkStage(Store store) {
    this.store = store;
    this.table = store.claims();
  }

  /** Does the next blocks, and says how many items it took off the queues. */
  public int run(int most) {
    List<Long> seeds = store.queue().take(Stage.CLAIM, most);
    List<Long> keys = seeds.isEmpty() ? store.queue().take(Stage.BLOCK, most) : List.of();
    List<Long> left =
        seeds.isEmpty() && keys.isEmpty() ? store.queue().take(Stage.WORK, most) : List.of();
    int taken = seeds.size() + keys.size() + left.size();
    if (taken == 0) {
      return 0;
    }
    seeds.addAll(table.withKeys(keys));
    seeds.addAll(table.inGroups(left));
    Decisions decisions = store.decisions().inForce();
    Set<Long> reached = new HashSet<>();
    List<Round> failed = new ArrayList<>();
    try (OrderedParallelMap<Round> relay =
        new OrderedParallelMap<>(round -> save(round, decisions, failed))) {
      // No two closures overlap, so one may be read before another is saved.
      for (List<Long> part :
          left.isEmpty() ? OrderedParallelMap.inParts(seeds, SEEDS_IN_A_JOB) : List.of(seeds)) {
        List<ClaimTable.Row> rows =
            BlockClosure.of(
                part.stream().filter(id -> !reached.contains(id)).toList(), table, decisions);
        rows.forEach(row -> reached.add(row.id()));
        Set<Long> earlier = new TreeSet<>(left);
        rows.stream().map(ClaimTable.Row::group).filter(number -> number > 0).forEach(earlier::add);
        relay.add(() -> cluster(rows, earlier, decisions));
      }
      relay.finish();
    }
    taken += store.queue().remove(Stage.CLAIM, reached).size();
    failed.forEach(round -> setAsideCulprit(round, decisions));
    return taken;
  }

  private static Round cluster(List<ClaimTable.Row> rows, Set<Long> earlier, Decisions decisions) {
    try {
      return new Round(
          rows,
          earlier,
          Works.cluster(rows.stream().map(ClaimTable.Row::candidate).toList(), decisions),
          null);
    } catch (RuntimeException | StackOverflowError e) {
      return new Round(rows, earlier, null, e);
    }
  }

  /** The rest of the round is queued again. */
  private void setAsideCulprit(Round round, Decisions decisions) {
    Map<Long, List<ClaimTable.Row>> byRecord = Tally.by(round.rows(), ClaimTable.Row::record);
    long culprit =
        SetAside.culprit(
            List.copyOf(new TreeSet<>(byRecord.keySet())),
            some ->
                cluster(
                            some.stream()
                                .flatMap(id -> byRecord.getOrDefault(id, List.of()).stream())
                                .toList(),
                            Set.of(),
                            decisions)
                        .failure()
                    != null);
    SetAside.record(store, culprit, "finding its work", requireNonNull(round.failure()));
    store.queue().addAll(Stage.CLAIM, round.rows().stream().map(ClaimTable.Row::id).toList());
    store.queue().addAll(Stage.WORK, round.earlier());
  }

  private void save(Round round, Decisions decisions, List<Round> failed) {
    if (round.result() == null) {
      failed.add(round);
      return;
    }
    new ClusteringOutcome(store, round.rows(), round.earlier(), round.result(), decisions).save();
    if (!round.earlier().isEmpty()) {
      store.queue().remove(Stage.WORK, round.earlier());
      store
          .queue()
          .remove(
              Stage.BLOCK,
              round.rows().stream()
                  .flatMap(row -> Blocked.keysOf(row.candidate()).stream())
                  .toList());
    }
  }
}
