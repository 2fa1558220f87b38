package org.stemma.ingest;

import java.util.Optional;
import java.util.stream.Stream;
import org.stemma.cluster.Decision;
import org.stemma.ingest.ids.IdKeeping;
import org.stemma.store.NameTable;
import org.stemma.store.Stage;
import org.stemma.store.Store;

/** Records staff decisions and queues what they affect. Call it within a transaction. */
public final class Decider {
  private Decider() {}

  /** Logs a decision, and gives its number in the log. */
  public static long decide(Store store, Decision decision, String summary, String who, long when) {
    queue(store, decision);
    long number = store.decisions().add(decision, summary, who, when);
    new IdKeeping(store).beforeDeciding(decision, number);
    return number;
  }

  public static void undo(Store store, long number, String who, long when) {
    store.decisions().get(number).ifPresent(entry -> queue(store, entry.decision()));
    // The decision as it stands now may name other anchors than it did when it was logged.
    Optional.ofNullable(store.decisions().standing().get(number))
        .ifPresent(decision -> queue(store, decision));
    store.decisions().undo(number, who, when);
    new IdKeeping(store).afterUndoing(number);
  }

  private static void queue(Store store, Decision decision) {
    for (String anchor :
        Stream.concat(decision.anchors().stream(), decision.left().stream()).toList()) {
      for (NameTable.Row row : store.names().anchored(anchor)) {
        store.queue().add(Stage.NAME, row.id());
        store.queue().add(Stage.ENTITY_LINKS, row.group());
      }
      store
          .claims()
          .anchored(anchor)
          .forEach(
              row -> {
                store.queue().add(Stage.CLAIM, row.id());
                store.queue().add(Stage.SHOWN, row.record());
              });
    }
  }
}
