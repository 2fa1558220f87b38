package org.stemma.staff;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stemma.cluster.Decision;
import org.stemma.ingest.Decider;
import org.stemma.ingest.Library;
import org.stemma.store.DecisionLog;
import org.stemma.store.Store;

/**
 * What taking in a {@link DecisionFile} did.
 *
 * @param undone decisions that were in force here, and that the file has as undone
 * @param unknown the records and headings that it names and this catalogue lacks; the decisions are
 *     kept, and apply to them if they come
 */
public record DecisionImport(int added, int undone, int unchanged, List<String> unknown) {
  /** What makes a decision the same one in two catalogues. */
  private record Identity(Decision decision, String madeBy, long madeAt) {
    static Identity of(DecisionLog.Entry entry) {
      // A store of format 2 did not keep the members that a split left behind, so they do not
      // count.
      Decision decision = entry.decision();
      return new Identity(
          new Decision(
              decision.action(), decision.subjects(), decision.targets(), decision.relation()),
          entry.madeBy(),
          entry.madeAt());
    }
  }

  /**
   * Adds what the log lacks. The changes are queued, and reach readers when the library settles.
   */
  public static DecisionImport of(Library library, InputStream in, String name, boolean dryRun)
      throws IOException {
    List<DecisionLog.Entry> entries = DecisionFile.read(in, name);
    try (Store store = library.store()) {
      if (dryRun) {
        return store.rehearse(() -> take(store, entries));
      }
      List<DecisionImport> result = new ArrayList<>();
      store.write(() -> result.add(take(store, entries)));
      return result.get(0);
    }
  }

  private static DecisionImport take(Store store, List<DecisionLog.Entry> entries) {
    Map<Identity, Deque<DecisionLog.Entry>> here = new HashMap<>();
    store
        .decisions()
        .all()
        .forEach(
            entry ->
                here.computeIfAbsent(Identity.of(entry), same -> new ArrayDeque<>()).add(entry));
    Set<String> unknown = new LinkedHashSet<>();
    int added = 0;
    int undone = 0;
    for (DecisionLog.Entry entry : entries) {
      DecisionLog.Entry known = here.getOrDefault(Identity.of(entry), new ArrayDeque<>()).poll();
      if (known == null) {
        add(store, entry);
        added++;
      } else if (known.undoneBy().isEmpty() && !entry.undoneBy().isEmpty()) {
        Decider.undo(store, known.id(), entry.undoneBy(), entry.undoneAt());
        undone++;
      }
      if (entry.undoneBy().isEmpty()) {
        entry.decision().anchors().stream()
            .filter(anchor -> !AffectedMembers.isKnown(store, anchor))
            .forEach(unknown::add);
      }
    }
    return new DecisionImport(added, undone, entries.size() - added - undone, List.copyOf(unknown));
  }

  private static void add(Store store, DecisionLog.Entry entry) {
    if (entry.undoneBy().isEmpty()) {
      Decider.decide(store, entry.decision(), entry.summary(), entry.madeBy(), entry.madeAt());
    } else {
      long number =
          store.decisions().add(entry.decision(), entry.summary(), entry.madeBy(), entry.madeAt());
      store.decisions().undo(number, entry.undoneBy(), entry.undoneAt());
    }
  }
}
