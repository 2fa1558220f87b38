package org.stemma.ingest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongFunction;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Cluster;
import org.stemma.cluster.Decisions;
import org.stemma.cluster.Suggestion;
import org.stemma.cluster.Works;
import org.stemma.store.Blocked;
import org.stemma.store.ClaimTable;
import org.stemma.store.Ids;
import org.stemma.store.Minted;
import org.stemma.store.Placement;
import org.stemma.store.Stage;
import org.stemma.store.Store;
import org.stemma.store.StoredWork;
import org.stemma.store.SuggestionTable;

/** Clusters the blocks of queued claims, and stores the works that come out differently. */
final class WorkStage {
  private static final int SEEDS_IN_A_JOB = 250;

  /** Claims that are joined to no others, with the works that they were in and are in. */
  private record Round(List<ClaimTable.Row> rows, Set<Long> earlier, Works.Result result) {}

  private final Store store;
  private final ClaimTable table;

  WorkStage(Store store) {
    this.store = store;
    this.table = store.claims();
  }

  /** Does the next blocks, and says how many items it took off the queues. */
  int run(int most) {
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
    try (Relay<Round> relay = new Relay<>(round -> save(round, decisions))) {
      // No two closures overlap, so one may be read before another is saved.
      for (List<Long> part :
          left.isEmpty() ? Relay.inParts(seeds, SEEDS_IN_A_JOB) : List.of(seeds)) {
        List<ClaimTable.Row> rows =
            Closure.of(
                part.stream().filter(id -> !reached.contains(id)).toList(), table, decisions);
        rows.forEach(row -> reached.add(row.id()));
        Set<Long> earlier = new TreeSet<>(left);
        rows.stream().map(ClaimTable.Row::group).filter(number -> number > 0).forEach(earlier::add);
        List<Claim> claims = rows.stream().map(ClaimTable.Row::candidate).toList();
        relay.add(() -> new Round(rows, earlier, Works.cluster(claims, decisions)));
      }
      relay.finish();
    }
    return taken + store.queue().remove(Stage.CLAIM, reached).size();
  }

  private void save(Round round, Decisions decisions) {
    new Outcome(round.rows(), round.earlier(), round.result(), decisions).save();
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

  /** One round of clustering, on its way into the store. */
  @SuppressWarnings("IdentityHashMapUsage") // Claims are large records, and hashing them is slow.
  private final class Outcome {
    private final List<ClaimTable.Row> rows;
    private final Works.Result result;
    private final Decisions decisions;
    private final Map<Claim, ClaimTable.Row> rowOf = new IdentityHashMap<>();
    private final Map<Claim, Placement> placements = new IdentityHashMap<>();
    private final Map<Long, StoredWork> before = new HashMap<>();
    private final Set<Long> changedWorks = new TreeSet<>();
    private final Set<Long> changedRecords = new TreeSet<>();

    Outcome(
        List<ClaimTable.Row> rows, Set<Long> earlier, Works.Result result, Decisions decisions) {
      this.rows = rows;
      this.result = result;
      this.decisions = decisions;
      rows.forEach(row -> rowOf.put(row.candidate(), row));
      earlier.forEach(
          number -> store.works().get(number).ifPresent(work -> before.put(number, work)));
    }

    void save() {
      Minting works =
          new Minting(
              result.works().stream()
                  .map(
                      work ->
                          work.versions().stream()
                              .flatMap(version -> version.claims().stream())
                              .map(claim -> placement(claim).work())
                              .toList())
                  .toList(),
              number -> store.works().get(number).isPresent(),
              store.facts());
      Minting versions =
          new Minting(
              result.works().stream()
                  .flatMap(work -> work.versions().stream())
                  .map(
                      version ->
                          version.claims().stream()
                              .map(claim -> placement(claim).version())
                              .toList())
                  .toList(),
              number -> store.redirects().get(number).isEmpty(),
              store.facts());
      int firstVersion = 0;
      for (int i = 0; i < result.works().size(); i++) {
        saveWork(result.works().get(i), works, i, versions, firstVersion);
        firstVersion += result.works().get(i).versions().size();
      }
      rows.forEach(this::savePlacement);
      before.keySet().forEach(store.works()::delete);
      changedWorks.addAll(before.keySet());
      redirect(works, Ids::work);
      redirect(versions, Ids::version);
      store.queue().addAll(Stage.INDEX_WORK, changedWorks);
      store.queue().addAll(Stage.SHOWN, changedRecords);
      store
          .suggestions()
          .forget(SuggestionTable.About.WORKS, rows.stream().map(ClaimTable.Row::id).toList());
      result
          .suggestions()
          .forEach(
              s ->
                  store
                      .suggestions()
                      .add(
                          SuggestionTable.About.WORKS,
                          new Suggestion<>(
                              s.kind(),
                              row(s.one()).id(),
                              row(s.other()).id(),
                              s.reason(),
                              s.weight())));
    }

    private void saveWork(
        Cluster cluster, Minting works, int index, Minting versions, int firstVersion) {
      long number = works.numberOf(index);
      List<StoredWork.Version> stored = new ArrayList<>();
      List<Claim> claims = new ArrayList<>(cluster.mentions());
      for (Cluster.Expression version : cluster.versions()) {
        int place = firstVersion + stored.size();
        stored.add(new StoredWork.Version(versions.numberOf(place), version.outline()));
        claims.addAll(version.claims());
        for (Claim claim : version.claims()) {
          placements.put(
              claim,
              new Placement(
                  works.place(placement(claim).work(), index),
                  versions.place(placement(claim).version(), place),
                  0,
                  reason(claim)));
        }
      }
      for (Claim mention : cluster.mentions()) {
        Claim edition = result.editions().get(mention.anchor());
        placements.put(
            mention,
            new Placement(
                new Minted(number, 0),
                Minted.NONE,
                edition == null ? 0 : row(edition).id(),
                reason(mention)));
      }
      StoredWork work = new StoredWork(cluster.outline(), stored);
      StoredWork old = before.remove(number);
      if (!work.equals(old)) {
        store.works().put(number, work);
        // Its title is shown in the collections that hold it and the works that link to it.
        claims.forEach(claim -> changedRecords.add(row(claim).record()));
      }
      if (!decisions.about(claims).isEmpty()) {
        changedWorks.add(number);
      }
    }

    private void savePlacement(ClaimTable.Row row) {
      Placement placement = placements.getOrDefault(row.candidate(), Placement.NONE);
      if (!placement.equals(row.placement())) {
        table.place(row.id(), placement);
        changedRecords.add(row.record());
        if (row.group() > 0) {
          changedWorks.add(row.group());
        }
        if (row.placement().target() > 0) {
          changedRecords.add(ClaimTable.recordOf(row.placement().target()));
        }
      }
    }

    private void redirect(Minting minting, LongFunction<String> id) {
      minting.revived().forEach(store.redirects()::remove);
      minting
          .successors()
          .forEach(
              (gone, successor) ->
                  store
                      .queue()
                      .addAll(
                          Stage.INDEX_REDIRECT,
                          store.redirects().add(id.apply(gone), id.apply(successor))));
    }

    private String reason(Claim claim) {
      return result.reasons().getOrDefault(claim.anchor(), "");
    }

    private Placement placement(Claim claim) {
      return row(claim).placement();
    }

    private ClaimTable.Row row(Claim claim) {
      return requireNonNull(rowOf.get(claim));
    }
  }
}
