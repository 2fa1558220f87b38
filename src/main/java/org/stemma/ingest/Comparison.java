package org.stemma.ingest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stemma.index.IndexContents;
import org.stemma.store.Store;

/**
 * How the index differs from the store.
 *
 * @param missing ids of works that the index lacks
 * @param outdated ids of works that it has in another state
 * @param surplus ids of works that only the index has
 * @param faults what is wrong with either's files
 */
public record Comparison(
    long works,
    List<String> missing,
    List<String> outdated,
    List<String> surplus,
    List<String> faults) {
  /** Compares every work, after applying what is still queued. */
  public static Comparison of(Library library) {
    List<Comparison> result = new ArrayList<>();
    library.exclusively(
        () -> {
          try (Store store = library.store()) {
            List<String> faults = new ArrayList<>(store.faults());
            Map<String, Long> indexed = new HashMap<>();
            if (library.indexes().liveName().isEmpty() || !library.indexes().isIntact()) {
              faults.add("The index is missing, damaged or of another format.");
            } else {
              if (!store.queue().isEmpty()) {
                library.settleNow(Progress.NONE);
              }
              new IndexContents(library.indexes().live()).digests(indexed::put);
            }
            result.add(store.read(() -> compare(store, indexed, faults)));
          }
        });
    return result.get(0);
  }

  private static Comparison compare(Store store, Map<String, Long> indexed, List<String> faults) {
    List<String> missing = new ArrayList<>();
    List<String> outdated = new ArrayList<>();
    new StoreWalk(store)
        .works(
            block -> {
              Long digest = indexed.remove(block.work().id());
              if (digest == null || digest != IndexContents.digest(block)) {
                (digest == null ? missing : outdated).add(block.work().id());
              }
            });
    return new Comparison(
        store.works().count(),
        missing,
        outdated,
        indexed.keySet().stream().sorted().toList(),
        faults);
  }

  public boolean agrees() {
    return missing.isEmpty() && outdated.isEmpty() && surplus.isEmpty() && faults.isEmpty();
  }
}
