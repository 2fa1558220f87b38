package org.stemma.ingest;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stemma.ingest.rules.Rules;
import org.stemma.ingest.rules.RulesInForce;
import org.stemma.ingest.stage.Transactions;
import org.stemma.model.StemmaException;
import org.stemma.settings.DataFolder;
import org.stemma.settings.FolderLock;
import org.stemma.settings.Settings;
import org.stemma.solr.Layout;
import org.stemma.solr.SolrIndexes;
import org.stemma.source.Describer;
import org.stemma.source.SourceRecord;
import org.stemma.store.Stage;
import org.stemma.store.Store;

/**
 * One library's catalogue: its data folder, its rules and its index. Safe for many threads, and any
 * number of processes may have the same folder open.
 */
public final class Library implements AutoCloseable {
  private static final String WRITER = "write";
  private static final long RETRY_MILLIS = 50;

  private final DataFolder folder;
  private final Settings settings;
  private final RulesInForce rules;
  private @Nullable SolrIndexes indexes;

  public Library(DataFolder folder, Settings settings) {
    this.folder = folder;
    this.settings = settings;
    this.rules = new RulesInForce(folder, settings);
  }

  public DataFolder folder() {
    return folder;
  }

  public Settings settings() {
    return settings;
  }

  /** A connection of the caller's own, to be closed. */
  public Store store() {
    return Store.open(folder.store());
  }

  /** Starts the built-in Solr in the background when first called. */
  public synchronized SolrIndexes indexes() {
    if (indexes == null) {
      indexes = SolrIndexes.open(folder, settings);
    }
    return indexes;
  }

  public Describer describer(SourceRecord record) {
    return rules.latest().describer(record);
  }

  /** Brings works and index up to date with the store, after whoever is doing so now. */
  public void settle(Progress progress) {
    exclusively(() -> settleNow(progress));
  }

  /** As {@link #settle}, unless another process or thread is at it. Says whether it ran. */
  public boolean trySettle(Progress progress) {
    Optional<FolderLock> lock = FolderLock.tryTake(folder, WRITER);
    lock.ifPresent(
        held -> {
          try (held) {
            settleNow(progress);
          }
        });
    return lock.isPresent();
  }

  /** Builds the index afresh beside the live one, and switches over. */
  public void reindex(@Nullable Layout layout, Progress progress) {
    exclusively(
        () -> {
          try (Store store = store()) {
            indexing(store, cluster(store, progress), progress)
                .rebuild(
                    fill ->
                        layout == null ? indexes().rebuild(fill) : indexes().rebuild(layout, fill));
            if (!store.queue().isEmpty()) {
              settleNow(store, progress);
            }
          }
        });
  }

  /** Reads the whole catalogue as it stands at one moment, with no need of Solr. */
  public <T> T snapshot(Function<Store, T> reader) {
    try (Store store = store()) {
      while (true) {
        if (!store.queue().isClustered()) {
          exclusively(() -> cluster(store, Progress.NONE));
        }
        // An import may have begun between the clustering and the first read.
        Optional<T> result =
            store.read(
                () ->
                    store.queue().isClustered()
                        ? Optional.of(reader.apply(store))
                        : Optional.empty());
        if (result.isPresent()) {
          return result.get();
        }
      }
    }
  }

  /**
   * Shows what a change to the store would lead to, and keeps none of it.
   *
   * @throws StemmaException while an import is being worked through
   */
  public <T> T preview(Consumer<Store> change, Function<Store, T> reader) {
    try (Store store = store()) {
      if (store.queue().size(Stage.CLAIMS)
              + store.queue().size(Stage.CLAIM)
              + store.queue().size(Stage.DESCRIBE)
          > QueueWorker.BATCH) {
        throw new StemmaException(
            "An import is being worked through. Try again when it has finished.");
      }
      return store.rehearse(
          () -> {
            change.accept(store);
            new QueueWorker(store, rules.foresee(store), Transactions.alreadyBegun(), Progress.NONE)
                .run();
            return reader.apply(store);
          });
    }
  }

  RulesInForce rules() {
    return rules;
  }

  /** Runs while no other process or thread changes records, works or the index. */
  void exclusively(Runnable work) {
    FolderLock held = lock();
    try (held) {
      work.run();
    }
  }

  FolderLock lock() {
    Optional<FolderLock> lock = FolderLock.tryTake(folder, WRITER);
    while (lock.isEmpty()) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MILLIS));
      Transactions.stopIfAsked();
      lock = FolderLock.tryTake(folder, WRITER);
    }
    return lock.get();
  }

  void settleNow(Progress progress) {
    try (Store store = store()) {
      settleNow(store, progress);
    }
  }

  void settleNow(Store store, Progress progress) {
    // Staff may have made a decision while the lock was held. They only queue it, and leave the
    // work to whoever holds the lock.
    do {
      indexing(store, cluster(store, progress), progress).update();
    } while (!store.queue().isEmpty());
  }

  /** Brings the works up to date, and gives the rules by which it did. */
  private Rules cluster(Store store, Progress progress) {
    Rules inForce = rules.apply(store);
    new QueueWorker(store, inForce, Transactions.of(store), progress).run();
    return inForce;
  }

  private IndexStage indexing(Store store, Rules inForce, Progress progress) {
    return new IndexStage(store, inForce, indexes(), progress);
  }

  @Override
  public synchronized void close() {
    if (indexes != null) {
      indexes.close();
    }
  }
}
