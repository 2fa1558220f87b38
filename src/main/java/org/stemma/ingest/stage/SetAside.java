package org.stemma.ingest.stage;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.stemma.annotation.Internal;
import org.stemma.model.StemmaException;
import org.stemma.store.Ids;
import org.stemma.store.SetAsideTable;
import org.stemma.store.Stage;
import org.stemma.store.Store;

/** Hides a record that Stemma fails on, so that one record cannot stop all publishing. */
@Internal
public final class SetAside {
  private static final Logger LOG = LoggerFactory.getLogger(SetAside.class);
  private static final int MOST_NAMED = 5;

  private SetAside() {}

  /**
   * Rethrows the failure if no record is to blame for it, as with a full disk, an unreachable Solr
   * or Ctrl-C.
   */
  public static void throwIfGeneral(Throwable failure) {
    if (failure instanceof StemmaException general) {
      throw general;
    }
  }

  /** Hides and reports a record. Call it within a transaction. */
  public static void record(Store store, long id, String step, Throwable failure) {
    String cause = "Stemma failed in " + step + " (" + failure + ")";
    hide(store, id, cause);
    LOG.warn("The record {} is set aside, and the rest go on: {}", name(store, id), cause);
  }

  public static void hide(Store store, long id, String cause) {
    store.setAside().add(id, cause);
    store.records().touch(id, Instant.now().getEpochSecond());
    new ClaimReplacer(store).replace(store.records().get(id).orElseThrow(), List.of());
    store.queue().add(Stage.INDEX_REMOVED_EDITION, id);
  }

  /**
   * Finds the record that makes a list fail, by a binary search for the shortest start of the list
   * that fails. If [a, b] works and [a, b, c] fails, the culprit is c.
   */
  public static <T> T culprit(List<T> records, Predicate<List<T>> fails) {
    int sound = 0;
    int failing = records.size();
    while (failing - sound > 1) {
      int middle = (sound + failing) / 2;
      if (fails.test(records.subList(0, middle))) {
        failing = middle;
      } else {
        sound = middle;
      }
    }
    return records.get(failing - 1);
  }

  /** A line for an import's summary, for as long as any record is set aside. */
  public static Optional<String> warning(Store store) {
    List<SetAsideTable.Row> rows = store.setAside().all();
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        rows.size()
            + (rows.size() == 1 ? " record is" : " records are")
            + " set aside and not shown: "
            + rows.stream()
                .limit(MOST_NAMED)
                .map(row -> name(store, row.record()) + ": " + row.cause())
                .collect(joining("; ")));
  }

  private static String name(Store store, long id) {
    return store.records().get(id).orElseThrow().key() + " (" + Ids.edition(id) + ")";
  }
}
