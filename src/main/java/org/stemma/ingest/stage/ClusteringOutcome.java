package org.stemma.ingest.stage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Cluster;
import org.stemma.cluster.Decisions;
import org.stemma.cluster.Suggestion;
import org.stemma.cluster.Tally;
import org.stemma.cluster.Works;
import org.stemma.ingest.ids.Minting;
import org.stemma.ingest.ids.Redirecting;
import org.stemma.store.ClaimTable;
import org.stemma.store.Ids;
import org.stemma.store.Minted;
import org.stemma.store.Placement;
import org.stemma.store.Stage;
import org.stemma.store.Store;
import org.stemma.store.StoredWork;
import org.stemma.store.SuggestionTable;

/** One round of clustering, on its way into the store. */
@SuppressWarnings("IdentityHashMapUsage") // Claims are large records, and hashing them is slow.
final class ClusteringOutcome {
  private final Store store;
  private final List<ClaimTable.Row> rows;
  private final Works.Result result;
  private final Decisions decisions;
  private final Map<Claim, ClaimTable.Row> rowOf = new IdentityHashMap<>();
  private final Map<Claim, Placement> placements = new IdentityHashMap<>();
  private final Map<Long, StoredWork> before = new HashMap<>();
  private final Set<Long> changedWorks = new TreeSet<>();
  private final Set<Long> changedRecords = new TreeSet<>();

  ClusteringOutcome(
      Store store,
      List<ClaimTable.Row> rows,
      Set<Long> earlier,
      Works.Result result,
      Decisions decisions) {
    this.store = store;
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
                        version.claims().stream().map(claim -> placement(claim).version()).toList())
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
    redirect(works, versions);
    before.forEach(this::leadToItsEdition);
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
      // A work's title is also shown in the collections that contain it and the works that link to
      // it.
      claims.forEach(claim -> changedRecords.add(row(claim).record()));
    }
    if (!decisions.about(claims).isEmpty()) {
      changedWorks.add(number);
    }
  }

  private void savePlacement(ClaimTable.Row row) {
    Placement placement = placements.getOrDefault(row.candidate(), Placement.NONE);
    if (!placement.equals(row.placement())) {
      store.claims().place(row.id(), placement);
      changedRecords.add(row.record());
      if (row.group() > 0) {
        changedWorks.add(row.group());
      }
      if (row.placement().target() > 0) {
        changedRecords.add(ClaimTable.recordOf(row.placement().target()));
      }
    }
  }

  private void redirect(Minting works, Minting versions) {
    Redirecting ofWorks = new Redirecting(store);
    Redirecting ofVersions = new Redirecting(store);
    Function<ClaimTable.Row, Placement> now =
        row -> placements.getOrDefault(row.candidate(), Placement.NONE);
    Function<ClaimTable.Row, String> versionBefore = versionIds(ClaimTable.Row::placement);
    Function<ClaimTable.Row, String> versionNow = versionIds(now);
    for (ClaimTable.Row row : rows) {
      if (row.candidate().kind().embodies() && now.apply(row).work().now() > 0) {
        ofWorks.moved(
            row.id(),
            row.group() == 0 ? "" : Ids.work(row.group()),
            Ids.work(now.apply(row).work().now()));
        ofVersions.moved(row.id(), versionBefore.apply(row), versionNow.apply(row));
      }
    }
    ofWorks.save(works);
    ofVersions.save(versions);
  }

  /**
   * The version that each claim is in, or empty. A record can be in one work twice, as when staff
   * merge a collection with one of its parts. It then embodies only one version, and both claims
   * get that one.
   */
  private Function<ClaimTable.Row, String> versionIds(
      Function<ClaimTable.Row, Placement> placement) {
    Map<Long, List<ClaimTable.Row>> byRecord = Tally.by(rows, ClaimTable.Row::record);
    return row ->
        Stream.concat(Stream.of(row), byRecord.getOrDefault(row.record(), List.of()).stream())
            .map(placement)
            .filter(
                at ->
                    at.version().now() > 0 && at.work().now() == placement.apply(row).work().now())
            .findFirst()
            .map(at -> Ids.version(at.version().now()))
            .orElse("");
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

  /**
   * What was taken for a work may turn out to be a chapter. Its ids then open the book that has it.
   */
  private void leadToItsEdition(long number, StoredWork gone) {
    if (store.redirects().get(number).isPresent()) {
      return;
    }
    Stream.concat(
            rows.stream()
                .filter(row -> row.group() == number && row.embodies())
                .map(ClaimTable.Row::id),
            store.redirects().members(number).stream())
        .flatMap(claim -> store.claims().ofRecord(ClaimTable.recordOf(claim)).stream())
        .filter(row -> row.embodies() && row.group() != number)
        .findFirst()
        .ifPresent(
            book -> {
              store.redirects().setMembers(number, List.of(book.id()));
              store
                  .queue()
                  .addAll(
                      Stage.INDEX_REDIRECT,
                      store.redirects().add(Ids.work(number), Ids.work(book.group())));
              gone.versions().stream()
                  .filter(
                      version ->
                          store.redirects().get(version.id()).isEmpty()
                              && placements.values().stream()
                                  .noneMatch(at -> at.version().now() == version.id()))
                  .forEach(
                      version ->
                          store
                              .queue()
                              .addAll(
                                  Stage.INDEX_REDIRECT,
                                  store
                                      .redirects()
                                      .add(
                                          Ids.version(version.id()),
                                          Ids.version(book.placement().version().now()))));
            });
  }
}
