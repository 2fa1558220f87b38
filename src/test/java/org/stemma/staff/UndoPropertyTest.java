package org.stemma.staff;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.cluster.Decision;
import org.stemma.ingest.Assembler;
import org.stemma.ingest.Decider;
import org.stemma.model.Manifestation;
import org.stemma.store.NameTable;
import org.stemma.store.Store;
import org.stemma.testing.TestLibrary;

/** Random decisions about works and people, against the store alone. */
class UndoPropertyTest {
  private static final int RECORDS = 14;
  private static final int ROUNDS = 15;
  private static final int STEPS = 5;
  private static final List<String> AUTHORS =
      List.of("Ibsen, Henrik", "Ibsen, Henrik,$d1828-1906", "Bjarme, Brynjolf", "Collett, Camilla");
  private static final List<String> TITLES = List.of("Catilina", "Vildanden", "Rosmersholm");
  private static final List<Decision.Action> ACTIONS =
      List.of(
          Decision.Action.MERGE,
          Decision.Action.SPLIT,
          Decision.Action.MOVE,
          Decision.Action.KEEP_APART);

  private final Random random = new Random(1828);

  @Test
  void undoingInReverseGivesBackEveryIdAtEveryStep(@TempDir Path folder) {
    try (TestLibrary library = new TestLibrary(folder);
        Store store = library.library().store()) {
      library.add(
          IntStream.range(0, RECORDS)
              .mapToObj(
                  i ->
                      "=001  r"
                          + i
                          + "\n=100  1\\$a"
                          + any(AUTHORS)
                          + "\n=245  10$a"
                          + any(TITLES)
                          + "\n")
              .map(fields -> "=LDR  00000nam\\a2200000\\a\\4500\n" + fields)
              .collect(joining("\n")));
      for (int round = 0; round < ROUNDS; round++) {
        Deque<List<String>> states = new ArrayDeque<>();
        List<String> story = new ArrayList<>();
        while (states.size() < STEPS) {
          List<String> before = ids(library);
          draft(store)
              .ifPresent(
                  draft -> {
                    states.push(before);
                    story.add(draft.decision().toString());
                    store.write(
                        () -> Decider.decide(store, draft.decision(), draft.summary(), "desk", 0));
                  });
        }
        ids(library);
        for (long number = store.decisions().count(); !states.isEmpty(); number--) {
          long undone = number;
          store.write(() -> Decider.undo(store, undone, "desk", 0));
          assertThat(ids(library))
              .as("step %d of %s", states.size(), story)
              .isEqualTo(states.pop());
        }
      }
    }
  }

  private Optional<DraftDecision> draft(Store store) {
    boolean people = random.nextInt(3) == 0;
    Assembler assembler = new Assembler(store);
    Supplier<Manifestation> edition =
        () -> assembler.edition(1 + random.nextInt(RECORDS)).orElseThrow();
    Function<Manifestation, String> id =
        one -> people ? one.credits().get(0).agent().id() : one.embodiments().get(0).workId();
    Manifestation one = edition.get();
    String pick =
        people
            ? Long.toString(NameTable.idOf(one.description().contributions().get(0).agent()))
            : one.id();
    try {
      return Optional.of(
          new DecisionDrafter(
                  store,
                  new Proposal(
                      any(ACTIONS),
                      id.apply(one),
                      List.of(pick),
                      id.apply(edition.get()),
                      null,
                      ""))
              .draft());
    } catch (Refusal e) {
      return Optional.empty();
    }
  }

  /** The work, version and author of each edition, once all is clustered. */
  private static List<String> ids(TestLibrary library) {
    return library
        .library()
        .snapshot(
            store ->
                IntStream.rangeClosed(1, RECORDS)
                    .mapToObj(record -> new Assembler(store).edition(record).orElseThrow())
                    .map(
                        edition ->
                            edition.embodiments().get(0).workId()
                                + edition.embodiments().get(0).expressionId()
                                + edition.credits().get(0).agent().id())
                    .toList());
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
