package org.stemma.ingest;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.cluster.Claim;
import org.stemma.model.Description;
import org.stemma.model.EditionDescription;
import org.stemma.store.ClaimTable;
import org.stemma.store.Ids;
import org.stemma.store.Packed;
import org.stemma.store.Stage;
import org.stemma.store.Store;
import org.stemma.store.StoredRecord;
import org.stemma.testing.TestLibrary;

/** Each test damages what one stage reads of one record, as a fault in the stage before would. */
class FailingRecordTest {
  private static final long BAD = 3;

  @TempDir Path folder;
  private TestLibrary library;

  private static String book(int number, String note) {
    return "=LDR  00000nam a2200000 a 4500\n=001  r%d\n=100  1\\$aLund, Eva,$d1900-1980\n=245  10$aLow water\n=500  \\\\$a%s\n\n"
        .formatted(number, note);
  }

  @BeforeEach
  void load() {
    library = new TestLibrary(folder);
    library.add(
        IntStream.rangeClosed(1, 5).mapToObj(number -> book(number, "Old")).collect(joining()));
  }

  @AfterEach
  void close() {
    library.close();
  }

  @Test
  void inMakingClaims() {
    damageDescription("titles", List.of(), Stage.CLAIMS);
    assertSetAside("weighing its evidence");
  }

  @Test
  void inFindingWorks() {
    try (Store store = library.library().store()) {
      store.write(
          () -> {
            ClaimTable.Row row = store.claims().ofRecord(BAD).get(0);
            store.claims().delete(row);
            Claim claim = with(row.candidate(), "anchor", "no slot");
            store
                .queue()
                .add(
                    Stage.CLAIM,
                    store.claims().add(BAD, 0, ClaimTable.Prepared.of(claim), row.placement()));
          });
    }
    assertSetAside("finding its work");
  }

  @Test
  void inIndexing() {
    damageDescription("titles", List.of(), Stage.COPIES);
    assertSetAside("indexing it");
  }

  @Test
  void whatIsQueuedDuringIndexingIsNotLost() {
    try (Store store = library.library().store()) {
      long work = Ids.number(library.workId("r1"));
      store.write(() -> store.queue().add(Stage.INDEX_WORK, work));
      AtomicInteger sendings = new AtomicInteger();
      library
          .library()
          .settle(
              (step, done, total) -> {
                if (step.equals("Indexing works") && sendings.incrementAndGet() == 1) {
                  store.write(() -> store.queue().add(Stage.INDEX_WORK, work));
                }
              });
      assertThat(sendings).hasValue(2);
    }
  }

  private void assertSetAside(String step) {
    assertThat(library.add(book(6, "New")).warnings())
        .singleElement()
        .asString()
        .contains("1 record is set aside", "main/r3 (m3)", step);
    assertThat(
            IntStream.rangeClosed(1, 6)
                .filter(id -> library.catalogue().edition(Ids.edition(id)).isPresent()))
        .containsExactly(1, 2, 4, 5, 6);
    assertThat(library.run("check").status()).isZero();
    assertThat(library.add(book(3, "Mended")).warnings())
        .noneMatch(warning -> warning.contains("set aside"));
    assertThat(library.catalogue().edition("m3")).isPresent();
  }

  private void damageDescription(String part, Object value, Stage next) {
    try (Store store = library.library().store()) {
      store.write(
          () -> {
            Description description = store.records().description(BAD).orElseThrow().unpack();
            store
                .records()
                .describe(
                    BAD,
                    Packed.of(with((EditionDescription) description, part, value)),
                    StoredRecord.State.SHOWN,
                    null);
            store.queue().add(next, BAD);
          });
    }
  }

  @SuppressWarnings("unchecked")
  private static <T extends Record> T with(T whole, String part, Object value) {
    try {
      RecordComponent[] parts = whole.getClass().getRecordComponents();
      Object[] values = new Object[parts.length];
      for (int i = 0; i < parts.length; i++) {
        values[i] = parts[i].getName().equals(part) ? value : parts[i].getAccessor().invoke(whole);
      }
      return (T)
          whole
              .getClass()
              .getConstructor(
                  Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new))
              .newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
