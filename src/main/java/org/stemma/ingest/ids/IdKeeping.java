package org.stemma.ingest.ids;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Decision;
import org.stemma.cluster.Tally;
import org.stemma.store.Blocked;
import org.stemma.store.ClaimTable;
import org.stemma.store.Ids;
import org.stemma.store.Minted;
import org.stemma.store.NameTable;
import org.stemma.store.Placement;
import org.stemma.store.RedirectTable;
import org.stemma.store.Stage;
import org.stemma.store.Store;

/**
 * Keeps ids where a librarian expects them when a decision is made or undone. {@link Minting} alone
 * would give a work's id to the majority, so splitting three of four editions off would take the id
 * with them. This class marks each member with the id that it should get (its wish), and records
 * where the members were (their seats), so that an undo can give the earlier ids back.
 */
@Internal
public final class IdKeeping {

  /**
   * Where a name or claim was: {@code group} is the number of its entity or work, and {@code
   * version} that of a claim's version.
   */
  record Seat(long id, String anchor, long group, long version) {
    String member() {
      return memberOf(id, anchor);
    }
  }

  /**
   * The seats of all that a decision regrouped.
   *
   * @param redirects the older ids that led to them. Only format 2 kept these, as its redirects
   *     cannot follow their members
   */
  record Seats(List<Seat> claims, List<Seat> names, List<RedirectTable.Redirect> redirects) {}

  private final Store store;

  public IdKeeping(Store store) {
    this.store = store;
  }

  public void beforeDeciding(Decision decision, long number) {
    if (!decision.action().regroups()) {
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
                claims.stream().map(IdKeeping::seatOf).toList(),
                names.stream().map(IdKeeping::seatOf).toList(),
                List.of()));
    destinations(names.isEmpty() ? claims : List.<ClaimTable.Row>of(), decision)
        .forEach((row, work) -> wish(row, work, 0));
    destinations(names, decision).forEach(this::wish);
  }

  /**
   * Gives back the ids from before a decision. Call it once the log has the decision as undone. The
   * seats recorded for later decisions are corrected too. For example, staff merge B into A, then C
   * into A, and undo the first merge. The second decision recorded B's editions as being in A, and
   * undoing it must not put them back there.
   */
  public void afterUndoing(long number) {
    Optional<Seats> kept = store.facts().get(fact(number), Seats.class);
    if (kept.isEmpty()) {
      return;
    }
    Seats seats = kept.get();
    SeatHistory claims = new SeatHistory(seats.claims());
    SeatHistory names = new SeatHistory(seats.names());
    store
        .decisions()
        .standing()
        .tailMap(number)
        .forEach(
            (later, decision) ->
                store
                    .facts()
                    .get(fact(later), Seats.class)
                    .ifPresent(
                        theirs -> {
                          Set<String> released =
                              new HashSet<>(
                                  store.decisions().get(later).orElseThrow().decision().anchors());
                          decision.anchors().forEach(released::remove);
                          store
                              .facts()
                              .keep(
                                  fact(later),
                                  new Seats(
                                      claims.correct(theirs.claims(), released),
                                      names.correct(theirs.names(), released),
                                      theirs.redirects()));
                        }));
    seats
        .claims()
        .forEach(
            seat ->
                stillThere(store.claims(), seat)
                    .forEach(
                        row -> {
                          Seat due = claims.due(seat, seatOf(row));
                          wish(row, due.group(), due.version());
                        }));
    seats
        .names()
        .forEach(
            seat ->
                stillThere(store.names(), seat)
                    .forEach(row -> wish(row, names.due(seat, seatOf(row)).group())));
    seats.redirects().forEach(this::restore);
    store.facts().set(fact(number), "");
  }

  private static Seat seatOf(ClaimTable.Row row) {
    return new Seat(
        row.id(),
        row.candidate().anchor(),
        expected(row.placement().work()),
        expected(row.placement().version()));
  }

  private static Seat seatOf(NameTable.Row row) {
    return new Seat(row.id(), row.candidate().anchor(), expected(row.entity()), 0);
  }

  /**
   * The number that the member will have after the next clustering. Decisions imported from a file
   * follow one another with no clustering between them, so an earlier one's wish counts.
   */
  private static long expected(Minted minted) {
    return minted.wish() > 0 ? minted.wish() : minted.now();
  }

  /**
   * The claims in the works of these names. Merging or splitting people also merges or splits their
   * works, whose ids an undo must restore too.
   */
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
    long number = Ids.number(redirect.from());
    if (store.redirects().get(number).isPresent() && store.redirects().members(number).isEmpty()) {
      store
          .queue()
          .addAll(Stage.INDEX_REDIRECT, store.redirects().add(redirect.from(), redirect.to()));
    }
  }

  /**
   * The number that each row should have: its own if it stays, and the targets' if it moves. The
   * subjects of a split have no target, so they get no entry.
   */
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
    return rows.size() == 1
        ? rows
        : table.rows(List.of(seat.id())).stream()
            .filter(row -> memberOf(row.id(), row.candidate().anchor()).equals(seat.member()))
            .toList();
  }

  /** A contained work's anchor ends in its creator's name, which changes when people are merged. */
  private static String memberOf(long id, String anchor) {
    return id + " " + anchor.replaceFirst("(#part:\\S*) .*", "$1");
  }

  private static String fact(long decision) {
    return "ids-before-decision-" + decision;
  }
}
