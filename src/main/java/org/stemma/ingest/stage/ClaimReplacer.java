package org.stemma.ingest.stage;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Tally;
import org.stemma.ingest.rules.RulesInForce;
import org.stemma.store.Blocked;
import org.stemma.store.ClaimTable;
import org.stemma.store.Minted;
import org.stemma.store.Placement;
import org.stemma.store.Stage;
import org.stemma.store.Store;
import org.stemma.store.StoredRecord;
import org.stemma.store.SuggestionTable;

/**
 * Replaces a record's claims, and queues the blocks and works that the old claims were in, since
 * those may now group differently.
 */
final class ClaimReplacer {
  private final Store store;
  private final ClaimTable table;
  private final boolean redoingAll;

  ClaimReplacer(Store store) {
    this.store = store;
    this.table = store.claims();
    this.redoingAll = RulesInForce.isRedoing(store);
  }

  /** Gives the ids of the claims that it stored: none, if they are the same as before. */
  List<Long> replace(StoredRecord record, List<ClaimTable.Prepared> claims) {
    List<ClaimTable.Row> old = table.ofRecord(record.id());
    if (old.stream()
            .map(ClaimTable.Row::candidate)
            .toList()
            .equals(claims.stream().map(ClaimTable.Prepared::claim).toList())
        && !redoingAll) {
      return List.of();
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
    for (ClaimTable.Row row : claims.isEmpty() ? List.<ClaimTable.Row>of() : old) {
      if (row.embodies() && !placements.contains(row.placement())) {
        // If this was the last claim of its work, the ids must still lead to the record.
        store.redirects().setMembers(row.group(), List.of(row.id()));
      }
    }
    List<Long> added = new ArrayList<>();
    for (int i = 0; i < claims.size(); i++) {
      added.add(table.add(record.id(), i, claims.get(i), placements.get(i)));
    }
    return added;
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
