package org.stemma.ingest;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.cluster.Decision;
import org.stemma.cluster.Tally;
import org.stemma.store.Blocked;
import org.stemma.store.ClaimTable;
import org.stemma.store.Ids;
import org.stemma.store.NameTable;
import org.stemma.store.Placement;
import org.stemma.store.RedirectTable;
import org.stemma.store.Stage;
import org.stemma.store.Store;

/**
 * Sees that ids go where a librarian expects, which is not always with the majority: they stay with
 * what was not moved, and undoing a decision gives the earlier ones back.
 */
final class IdKeeping {
  private static final Set<Decision.Action> REGROUPING =
      EnumSet.of(Decision.Action.MERGE, Decision.Action.SPLIT, Decision.Action.MOVE);

  /** The entity, or the work and version, in which a name or claim was. */
  record Seat(long id, String anchor, long group, long version) {}

  /** The seats of all that a decision regrouped, and the older ids that led to them. */
  record Seats(List<Seat> claims, List<Seat> names, List<RedirectTable.Redirect> redirects) {}

  private final Store store;

  IdKeeping(Store store) {
    this.store = store;
  }

  void beforeDeciding(Decision decision, long number) {
    if (!REGROUPING.contains(decision.action())) {
      return;
    }
    List<NameTable.Row> names = neighbours(store.names(), decision);
    List<ClaimTable.Row> claims =
        (names.isEmpty() ? neighbours(store.claims(), decision) : worksOf(names))
            .stream().filter(ClaimTable.Row::embodies).toList();
    store
        .facts()
        .keep(
            fact(number),
            new Seats(
                claims.stream()
                    .map(
                        row ->
                            new Seat(
                                row.id(),
                                row.candidate().anchor(),
                                row.group(),
                                row.placement().version().now()))
                    .toList(),
                names.stream()
                    .map(row -> new Seat(row.id(), row.candidate().anchor(), row.group(), 0))
                    .toList(),
                Stream.concat(
                        claims.stream()
                            .flatMap(
                                row ->
                                    Stream.of(
                                        Ids.work(row.group()),
                                        Ids.version(row.placement().version().now()))),
                        names.stream().flatMap(row -> Ids.ofAnyEntity(row.group()).stream()))
                    .distinct()
                    .flatMap(id -> store.redirects().leadingTo(id).stream())
                    .toList()));
    if (decision.action() != Decision.Action.MERGE) {
      destinations(names.isEmpty() ? claims : List.<ClaimTable.Row>of(), decision)
          .forEach((row, work) -> wish(row, work, 0));
      destinations(names, decision).forEach(this::wish);
    }
  }

  void beforeUndoing(long number) {
    store
        .facts()
        .get(fact(number), Seats.class)
        .ifPresent(
            seats -> {
              seats
                  .claims()
                  .forEach(
                      seat ->
                          stillThere(store.claims(), seat)
                              .forEach(row -> wish(row, seat.group(), seat.version())));
              seats
                  .names()
                  .forEach(
                      seat ->
                          stillThere(store.names(), seat).forEach(row -> wish(row, seat.group())));
              seats.redirects().forEach(this::restore);
              store.facts().set(fact(number), "");
            });
  }

  /** Works join and part with their creators. */
  private List<ClaimTable.Row> worksOf(List<NameTable.Row> names) {
    List<Long> agents =
        names.stream()
            .filter(row -> row.candidate().heading().kind().isAgent())
            .map(NameTable.Row::id)
            .toList();
    ClaimTable claims = store.claims();
    return claims.rows(
        claims.inGroups(
            store.names().recordsUsing(agents).stream()
                .distinct()
                .flatMap(record -> claims.ofRecord(record).stream())
                .filter(ClaimTable.Row::embodies)
                .map(ClaimTable.Row::group)
                .distinct()
                .toList()));
  }

  private void restore(RedirectTable.Redirect redirect) {
    if (store.redirects().get(Ids.number(redirect.from())).isPresent()) {
      store
          .queue()
          .addAll(Stage.INDEX_REDIRECT, store.redirects().add(redirect.from(), redirect.to()));
    }
  }

  /** Those that stay want their own number, and those that move want the targets'. */
  private static <R extends Blocked.Row> Map<R, Long> destinations(
      List<R> rows, Decision decision) {
    Set<String> leaving = Set.copyOf(decision.subjects());
    Set<String> targets = Set.copyOf(decision.targets());
    Optional<Long> target =
        Tally.commonest(
            rows.stream()
                .filter(row -> targets.contains(row.candidate().anchor()))
                .map(Blocked.Row::group));
    Map<R, Long> destinations = new HashMap<>();
    rows.forEach(
        row ->
            (leaving.contains(row.candidate().anchor()) ? target : Optional.of(row.group()))
                .ifPresent(group -> destinations.put(row, group)));
    return destinations;
  }

  private void wish(ClaimTable.Row row, long work, long version) {
    Placement at = row.placement();
    store
        .claims()
        .place(
            row.id(),
            new Placement(
                at.work().wishingFor(work),
                version == 0 ? at.version() : at.version().wishingFor(version),
                at.target(),
                at.reason()));
    store.queue().add(Stage.CLAIM, row.id());
  }

  private void wish(NameTable.Row row, long entity) {
    store.names().place(row.id(), row.entity().wishingFor(entity));
    store.queue().add(Stage.NAME, row.id());
  }

  private static <R extends Blocked.Row> List<R> neighbours(Blocked<R> table, Decision decision) {
    return table.rows(
        table.inGroups(
            decision.anchors().stream()
                .flatMap(anchor -> table.anchored(anchor).stream())
                .map(Blocked.Row::group)
                .distinct()
                .toList()));
  }

  private static <R extends Blocked.Row> List<R> stillThere(Blocked<R> table, Seat seat) {
    List<R> rows = table.anchored(seat.anchor());
    return rows.size() == 1 ? rows : rows.stream().filter(row -> row.id() == seat.id()).toList();
  }

  private static String fact(long decision) {
    return "ids-before-decision-" + decision;
  }
}
