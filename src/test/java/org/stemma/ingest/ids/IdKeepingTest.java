package org.stemma.ingest.ids;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.cluster.Decision;
import org.stemma.cluster.Decision.Action;
import org.stemma.ingest.Decider;
import org.stemma.store.Store;
import org.stemma.testing.TestLibrary;

/** Starts from three works: A with the editions a1 to a3, B with b1, and C with c1. */
class IdKeepingTest {
  private static final List<String> A = List.of("a1", "a2", "a3");
  private static final List<String> B = List.of("b1");
  private static final List<String> C = List.of("c1");

  private final TestLibrary library;

  IdKeepingTest(@TempDir Path folder) {
    library = new TestLibrary(folder);
  }

  @BeforeEach
  void addThreeWorks() {
    library.add(
        Stream.of(editions(A, "Catilina"), editions(B, "Vildanden"), editions(C, "Rosmersholm"))
            .collect(joining()));
  }

  @AfterEach
  void close() {
    library.close();
  }

  @Test
  void splittingOffMostEditionsLeavesTheIdWithTheOneThatStays() {
    long a = work("a1");

    decide(Action.SPLIT, List.of("a1", "a2"), List.of());

    assertThat(work("a3")).isEqualTo(a);
    assertThat(work("a1")).isEqualTo(work("a2")).isNotEqualTo(a);
  }

  @Test
  void mergingALargeWorkIntoASmallOneKeepsTheSmallOnesId() {
    long b = work("b1");

    decide(Action.MERGE, A, B);

    assertThat(works("a1", "a2", "a3", "b1")).containsOnly(b);
  }

  @Test
  void undoingAMoveGivesBackTheEarlierIds() {
    List<Long> before = works("a1", "a2", "a3", "b1");
    long move = decide(Action.MOVE, List.of("a1", "a2"), B);
    assertThat(work("a1")).isEqualTo(work("b1"));

    undo(move);

    assertThat(works("a1", "a2", "a3", "b1")).isEqualTo(before);
  }

  @Test
  void undoingTwoMergesOldestFirstGivesEachWorkItsOwnIdBack() {
    long a = work("a1");
    long b = work("b1");
    long c = work("c1");
    long first = decide(Action.MERGE, B, A);
    long second = decide(Action.MERGE, C, List.of("a1", "a2", "a3", "b1"));

    undo(first);
    assertThat(works("a1", "b1", "c1")).containsExactly(a, b, a);

    undo(second);
    assertThat(works("a1", "b1", "c1")).containsExactly(a, b, c);
  }

  private long decide(Action action, List<String> subjects, List<String> targets) {
    Decision decision = new Decision(action, anchors(subjects), anchors(targets), null);
    try (Store store = library.library().store()) {
      store.write(() -> Decider.decide(store, decision, "", "desk", 0));
      return store.decisions().count();
    }
  }

  private void undo(long decision) {
    try (Store store = library.library().store()) {
      store.write(() -> Decider.undo(store, decision, "desk", 0));
    }
  }

  /** The number of the record's work, once what is queued has been clustered. */
  private long work(String record) {
    return library
        .library()
        .snapshot(store -> store.claims().anchored(anchor(record)).get(0).group());
  }

  private List<Long> works(String... records) {
    return Stream.of(records).map(this::work).toList();
  }

  private static List<String> anchors(List<String> records) {
    return records.stream().map(IdKeepingTest::anchor).toList();
  }

  private static String anchor(String record) {
    return "main/" + record + "#main";
  }

  private static String editions(List<String> records, String title) {
    return records.stream()
        .map(
            record ->
                "=LDR  00000nam\\a2200000\\a\\4500\n=001  %s\n=100  1\\$aIbsen, Henrik\n=245  10$a%s\n\n"
                    .formatted(record, title))
        .collect(joining());
  }
}
