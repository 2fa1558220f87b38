package org.stemma.ingest;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Claims;
import org.stemma.cluster.Tally;
import org.stemma.model.Description;
import org.stemma.model.EditionDescription;
import org.stemma.model.Entity;
import org.stemma.model.Heading;
import org.stemma.store.Blocked;
import org.stemma.store.ClaimTable;
import org.stemma.store.Minted;
import org.stemma.store.Packed;
import org.stemma.store.Placement;
import org.stemma.store.Stage;
import org.stemma.store.Store;
import org.stemma.store.StoredRecord;
import org.stemma.store.SuggestionTable;

/** Makes the claims of queued records, and queues those that differ from before for clustering. */
final class ClaimStage {
  private static final int RECORDS_IN_A_JOB = 100;

  private record Pending(StoredRecord record, Optional<Description> description) {}

  private record Made(StoredRecord record, List<ClaimTable.Prepared> claims) {}

  private final Store store;
  private final ClaimTable table;
  private final Rules rules;
  private final EntityCache entities;

  /**
   * Most of what jobs look up is read for them beforehand, so that they seldom wait for the store.
   */
  private final Map<Heading, Entity> readAhead = new ConcurrentHashMap<>();

  ClaimStage(Store store, Rules rules) {
    this.store = store;
    this.table = store.claims();
    this.rules = rules;
    this.entities = new EntityCache(store);
  }

  int run(int most) {
    List<Long> ids = store.queue().take(Stage.CLAIMS, most);
    readAhead.clear();
    Claims claims = new Claims(rules.vocabulary, this::entityOf);
    List<Long> added = new ArrayList<>();
    try (Relay<List<Made>> relay =
        new Relay<>(made -> made.forEach(one -> replace(one.record(), one.claims(), added)))) {
      for (List<Long> part : Relay.inParts(ids, RECORDS_IN_A_JOB)) {
        List<Pending> pending = part.stream().flatMap(id -> read(id).stream()).toList();
        relay.add(() -> pending.stream().map(one -> make(claims, one)).toList());
      }
      relay.finish();
    }
    store.queue().addAll(Stage.CLAIM, added);
    store.queue().addAll(Stage.SHOWN, ids);
    return ids.size();
  }

  private synchronized Optional<Pending> read(long id) {
    return store
        .records()
        .get(id)
        .map(
            record -> {
              Optional<Description> description =
                  record.state() == StoredRecord.State.SHOWN
                      ? store.records().description(id).map(Packed::unpack)
                      : Optional.empty();
              if (description.orElse(null) instanceof EditionDescription edition) {
                edition
                    .contributions()
                    .forEach(
                        one ->
                            readAhead.computeIfAbsent(
                                one.agent(), agent -> entities.of(agent).orElse(null)));
              }
              return new Pending(record, description);
            });
  }

  private static Made make(Claims claims, Pending one) {
    return new Made(
        one.record(),
        one
            .description()
            .map(description -> claims.of(one.record().key(), description))
            .orElse(List.of())
            .stream()
            .limit(ClaimTable.MOST_PER_RECORD)
            .map(ClaimTable.Prepared::of)
            .toList());
  }

  private Entity entityOf(Heading heading) {
    Entity entity = readAhead.get(heading);
    return entity == null ? storedEntity(heading) : entity;
  }

  /** Jobs call this on other threads, which is why every use of the store takes the lock. */
  private synchronized Entity storedEntity(Heading heading) {
    return entities
        .of(heading)
        .orElseThrow(() -> new IllegalStateException("No entity for " + heading));
  }

  private synchronized void replace(
      StoredRecord record, List<ClaimTable.Prepared> claims, List<Long> added) {
    List<ClaimTable.Row> old = table.ofRecord(record.id());
    if (old.stream()
            .map(ClaimTable.Row::candidate)
            .toList()
            .equals(claims.stream().map(ClaimTable.Prepared::claim).toList())
        && !isRedoingAll()) {
      return;
    }
    for (ClaimTable.Row row : old) {
      table.delete(row);
      store.queue().addAll(Stage.BLOCK, Blocked.keysOf(row.candidate()));
      if (row.group() > 0) {
        store.queue().add(Stage.WORK, row.group());
        store.queue().add(Stage.INDEX_WORK, row.group());
      }
      if (row.placement().target() > 0) {
        store.queue().add(Stage.COPIES, ClaimTable.recordOf(row.placement().target()));
      }
      if (row.candidate().kind() == Claim.Kind.MAIN && claims.isEmpty()) {
        store.records().rememberWork(record.id(), row.group());
      }
    }
    if (!old.isEmpty()) {
      store
          .suggestions()
          .forget(SuggestionTable.About.WORKS, old.stream().map(ClaimTable.Row::id).toList());
      queueDecided(old);
    }
    List<Placement> placements =
        carriedOver(record, old, claims.stream().map(ClaimTable.Prepared::claim).toList());
    for (int i = 0; i < claims.size(); i++) {
      added.add(table.add(record.id(), i, claims.get(i), placements.get(i)));
    }
  }

  private boolean isRedoingAll() {
    return !store.facts().get(Settling.REDOING).isEmpty();
  }

  /** A decision may have been all that tied other claims to these. */
  private void queueDecided(List<ClaimTable.Row> rows) {
    store
        .decisions()
        .inForce()
        .about(rows.stream().map(ClaimTable.Row::candidate).toList())
        .stream()
        .flatMap(decision -> decision.anchors().stream())
        .flatMap(anchor -> table.anchored(anchor).stream())
        .forEach(row -> store.queue().add(Stage.CLAIM, row.id()));
  }

  /** A claim inherits the ids of the one it replaces, so that they outlive a corrected title. */
  private static List<Placement> carriedOver(
      StoredRecord record, List<ClaimTable.Row> old, List<Claim> claims) {
    Map<String, List<ClaimTable.Row>> byAnchor = Tally.by(old, row -> row.candidate().anchor());
    Set<String> anchors = claims.stream().map(Claim::anchor).collect(toSet());
    List<Placement> placements = new ArrayList<>();
    for (int i = 0; i < claims.size(); i++) {
      Claim claim = claims.get(i);
      List<ClaimTable.Row> same = byAnchor.getOrDefault(claim.anchor(), List.of());
      if (!same.isEmpty()) {
        placements.add(same.remove(0).placement());
      } else if (i < old.size()
          && old.get(i).candidate().kind() == claim.kind()
          && !anchors.contains(old.get(i).candidate().anchor())) {
        placements.add(old.get(i).placement());
      } else {
        placements.add(
            claim.kind() == Claim.Kind.MAIN
                ? new Placement(new Minted(0, record.lastWork()), Minted.NONE, 0, "")
                : Placement.NONE);
      }
    }
    return placements;
  }
}
