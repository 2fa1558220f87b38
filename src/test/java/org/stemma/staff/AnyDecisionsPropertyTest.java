package org.stemma.staff;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemma.cluster.Decision;
import org.stemma.cluster.Tally;
import org.stemma.source.Reading;
import org.stemma.testing.Mrk;

/** Random merges, splits, moves, links, undoings and imports, in any order. */
class AnyDecisionsPropertyTest {
  private static final int RECORDS = 14;
  private static final int STEPS = 12;
  private static final List<String> AUTHORS =
      List.of(
          "Lund, Eva",
          "Lund, Eva,$d1900-1980",
          "Lund, Eva,$d1900-1980",
          "Lund, E.",
          "Holm, Per",
          "Vik, Ada");
  private static final List<String> TITLES =
      List.of("Low water", "The salt harbour", "Bajamar", "Winter tides");
  private static final List<Decision.Action> ACTIONS =
      List.of(
          Decision.Action.MERGE,
          Decision.Action.MERGE,
          Decision.Action.SPLIT,
          Decision.Action.MOVE,
          Decision.Action.RELATE,
          Decision.Action.KEEP_APART);

  private final List<Long> inForce = new ArrayList<>();
  private final List<String> story = new ArrayList<>();

  /** Every id that was ever given out, with the members that it last had. */
  private final Map<String, Set<String>> given = new TreeMap<>();

  private Random random;
  private Desk desk;
  private List<Map<String, String>> first;

  static IntStream seeds() {
    return IntStream.range(Integer.getInteger("first-seed", 0), Integer.getInteger("seeds", 12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void decisionsChangeOnlyWhatTheyNameAndCanAllBeUndone(int seed, @TempDir Path folder) {
    random = new Random(seed * 7919L);
    List<String> records = IntStream.range(0, RECORDS).mapToObj(this::record).toList();
    desk = new Desk(folder).take(readings(records));
    first = state();
    checkIds();
    for (int step = 0; step < STEPS; step++) {
      int what = random.nextInt(10);
      if (what == 0) {
        List<Map<String, String>> before = state();
        desk.take(readings(records));
        assertThat(state()).as("after an import: %s", story).isEqualTo(before);
      } else if (what < 4 && !inForce.isEmpty()) {
        undo(any(inForce));
      } else {
        decide();
      }
      checkIds();
    }
    while (!inForce.isEmpty()) {
      undo(any(inForce));
      checkIds();
    }
    List<Map<String, String>> last = state();
    for (int level = 0; level < first.size(); level++) {
      assertThat(last.get(level).entrySet())
          .as("%s", story)
          .containsExactlyInAnyOrderElementsOf(first.get(level).entrySet());
    }
    first.get(0).values().forEach(work -> assertThat(desk.related(work)).isEmpty());
  }

  private void decide() {
    boolean people = random.nextInt(4) == 0;
    Map<String, String> before = places(people);
    List<String> ids = List.copyOf(new TreeSet<>(before.values()));
    Decision.Action action = any(ACTIONS);
    String id = any(ids);
    String other = action == Decision.Action.SPLIT ? "" : any(ids);
    List<String> picks =
        action.takesOut()
            ? Stream.generate(() -> any(desk.picks(id)))
                .limit(1 + random.nextInt(2))
                .distinct()
                .toList()
            : List.of();
    Set<String> links = desk.related(id);
    long number;
    try {
      number = desk.decide(action, id, picks, other);
    } catch (Refusal e) {
      return;
    }
    inForce.add(number);
    Decision decision = decision(number);
    story.add("\n" + number + " " + id + " " + other + " " + decision);
    Map<String, String> after = places(people);
    List<String> moved = action.regroups() ? decision.subjects() : List.of();
    before.forEach(
        (anchor, was) -> {
          if (!moved.contains(anchor) && after.containsKey(anchor)) {
            assertThat(after.get(anchor)).as("%s after %s", anchor, story).isEqualTo(was);
          }
        });
    if (action == Decision.Action.SPLIT) {
      assertThat(desk.related(id)).as("%s", story).containsAll(links);
      assertThat(desk.related(after.get(moved.get(0)))).as("%s", story).isEmpty();
    } else if (action == Decision.Action.RELATE) {
      assertThat(desk.related(id)).as("%s", story).contains(other);
    } else if (action.regroups()) {
      assertThat(groups(decision.anchors(), after)).as("%s", story).hasSize(1);
    }
  }

  private void undo(long number) {
    Decision decision = desk.library.snapshot(store -> store.decisions().standing().get(number));
    boolean people = AffectedMembers.isName(decision.subjects().get(0));
    Map<String, String> before = places(people);
    // Merging or parting people regroups their works, which no decision about works answers for.
    boolean alone =
        inForce.stream()
            .noneMatch(
                other -> AffectedMembers.isName(decision(other).subjects().get(0)) != people);
    try {
      desk.undo(number);
    } catch (Refusal e) {
      assertThat(e.why()).isEqualTo(Refusal.Cause.IN_THE_WAY);
      assertThat(e.obstacle()).isGreaterThan(number).isIn(inForce);
      return;
    }
    inForce.remove(number);
    story.add("\nundo " + number);
    Map<String, String> after = places(people);
    if (decision.action().regroups()
        && (people || (alone && story.stream().noneMatch(line -> line.contains("name:"))))) {
      Map<String, String> byRules = first.get(people ? 2 : 0);
      if (Collections.disjoint(
          groups(decision.subjects(), byRules), groups(decision.targets(), byRules))) {
        assertThat(
                Collections.disjoint(
                    groups(decision.subjects(), after), groups(decision.targets(), after)))
            .as("undone: %s", story)
            .isTrue();
      }
      Tally.by(
              before.keySet().stream()
                  .filter(anchor -> !decision.subjects().contains(anchor))
                  .toList(),
              before::get)
          .values()
          .forEach(
              together ->
                  assertThat(groups(together, after))
                      .as("%s after %s", together, story)
                      .hasSizeLessThan(2));
    }
  }

  /** An id opens itself, or else something that has what the id last stood for. */
  private void checkIds() {
    Map<String, Set<String>> members = new HashMap<>();
    state()
        .forEach(
            places ->
                places.forEach(
                    (anchor, id) ->
                        members
                            .computeIfAbsent(id, key -> new TreeSet<>())
                            .add(anchor.replaceFirst("#.*", ""))));
    given.putAll(members);
    given.forEach(
        (id, last) -> {
          String opened = desk.opened(id);
          assertThat(members).as("%s after %s", id, story).containsKey(opened);
          assertThat(members.get(opened)).as("%s after %s", id, story).containsAnyElementsOf(last);
          assertThat(opened.equals(id))
              .as("%s after %s", id, story)
              .isEqualTo(members.containsKey(id));
        });
  }

  private Decision decision(long number) {
    return desk.workbench.entry(number).orElseThrow().decision();
  }

  private static Set<String> groups(List<String> anchors, Map<String, String> places) {
    return anchors.stream().filter(places::containsKey).map(places::get).collect(toSet());
  }

  private Map<String, String> places(boolean people) {
    return people ? desk.people() : desk.works();
  }

  private List<Map<String, String>> state() {
    return List.of(desk.works(), desk.versions(), desk.people());
  }

  private String record(int number) {
    String author = any(AUTHORS);
    String more =
        switch (random.nextInt(7)) {
          case 0, 1 -> "=240  10$a" + any(TITLES) + "\n";
          case 2 ->
              "=700  12$a"
                  + author
                  + "$t"
                  + any(TITLES)
                  + "\n=700  12$a"
                  + author
                  + "$tNight ferry\n";
          default -> "";
        };
    return "=LDR  00000nam a2200000 a 4500\n=001  r"
        + number
        + "\n=041  0\\$a"
        + any(List.of("eng", "spa"))
        + "\n=100  1\\$a"
        + author
        + "\n=245  10$a"
        + any(TITLES)
        + "\n"
        + more;
  }

  /** Each time with another year, so that every record has changed. */
  private List<Reading> readings(List<String> records) {
    String imprint = "=260  \\\\$c" + (1981 + random.nextInt(40)) + "\n\n";
    return Mrk.readings(String.join(imprint, records) + imprint);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
