package org.stemma.staff;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stemma.cluster.Decision;
import org.stemma.store.Blocked;
import org.stemma.store.ClaimTable;
import org.stemma.store.Store;

/**
 * The claims or names in every work or entity that a decision touches. They are noted before the
 * decision is applied, to show where each of them ends up.
 */
final class AffectedMembers {
  private final Store store;
  private final boolean ofNames;
  private final List<Long> members;

  AffectedMembers(Store store, Decision decision) {
    this.store = store;
    this.ofNames = isName(decision.subjects().get(0));
    this.members =
        Stream.concat(decision.anchors().stream(), decision.left().stream())
            .flatMap(anchor -> table().anchored(anchor).stream())
            .map(Blocked.Row::group)
            .distinct()
            .flatMap(group -> table().inGroups(List.of(group)).stream())
            .toList();
  }

  boolean isOfNames() {
    return ofNames;
  }

  /** Where they are now, the decision's subjects first. */
  List<Dossier> dossiers() {
    Map<Long, Long> groups =
        table().rows(members).stream()
            .filter(row -> !(row instanceof ClaimTable.Row claim) || claim.embodies())
            .collect(toMap(Blocked.Row::id, Blocked.Row::group));
    DossierReader dossiers = new DossierReader(store);
    return members.stream()
        .filter(groups::containsKey)
        .map(groups::get)
        .distinct()
        .flatMap(group -> (ofNames ? dossiers.entity(group) : dossiers.work(group)).stream())
        .toList();
  }

  static boolean isName(String anchor) {
    return anchor.startsWith("name:");
  }

  /** Whether this catalogue has the record or heading that the anchor names. */
  static boolean isKnown(Store store, String anchor) {
    return !(isName(anchor) ? store.names().anchored(anchor) : store.claims().anchored(anchor))
        .isEmpty();
  }

  private Blocked<? extends Blocked.Row> table() {
    return ofNames ? store.names() : store.claims();
  }
}
