package org.stemma.ingest;

import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stemma.ingest.rules.Rules;
import org.stemma.ingest.stage.SetAside;
import org.stemma.ingest.stage.Transactions;
import org.stemma.model.StemmaException;
import org.stemma.settings.FolderLock;
import org.stemma.source.Reading;
import org.stemma.store.Store;

/**
 * Takes records into a library's store, one import at a time. It holds the folder's import lock.
 */
public final class Importer implements AutoCloseable {
  private static final String LAST_IMPORT = "last-import";
  private static final int REPORT_EVERY = 500;

  private final Library library;
  private final ImportOptions options;
  private final Progress progress;
  private final FolderLock lock;
  private final Store store;
  private final ImportTally account;
  private final long started;
  private long read;
  private @Nullable FolderLock writer;

  /**
   * Starts an import, which several calls of {@link #take} may make up.
   *
   * @param rejections told of each rejected record as it is met
   */
  public Importer(
      Library library, ImportOptions options, Progress progress, Consumer<String> rejections) {
    this.library = library;
    this.options = options;
    this.progress = progress;
    this.store = library.store();
    Optional<FolderLock> taken = FolderLock.tryTake(library.folder(), "import");
    if (taken.isEmpty()) {
      store.close();
      throw new StemmaException(
          "Another import is using " + library.folder().path() + ". Wait for it to finish.");
    }
    this.lock = taken.get();
    // OAI-PMH harvesters ask for changes since a time, so this time must never go back, even if the
    // clock does.
    this.started =
        Math.max(
            Instant.now().getEpochSecond(), store.facts().get(LAST_IMPORT, Long.class).orElse(0L));
    this.account = new ImportTally(library.folder(), options, started, rejections);
  }

  /** Reads all that the input gives, and then stores what differs. */
  public void take(Consumer<Consumer<Reading>> input) {
    take(input, sink -> {});
  }

  /** As {@link #take(Consumer)}, with lists of the numbers of records to delete. */
  public void take(Consumer<Consumer<Reading>> input, Consumer<Consumer<Reading>> lists) {
    try (Staging staging =
        new Staging(
            library.folder().scratch().resolve("staging.db"),
            library.rules().foresee(store),
            account)) {
      long before = read;
      input.accept(reading -> stage(staging, reading, false));
      lists.accept(reading -> stage(staging, reading, true));
      // Ctrl-C also ends the program that feeds a pipe, which looks like the end of the input.
      Transactions.stopIfAsked();
      if (read - before >= REPORT_EVERY) {
        progress.report("Reading", read, 0);
      }

      if (options.dryRun()) {
        new Intake(store, library.rules().latest(), staging, options, account, started)
            .run(Transactions.alreadyBegun(), progress);
        return;
      }
      // The lock is kept until the end, so that a running server does not start on the queue
      // halfway through the import.
      writer = writer == null ? library.lock() : writer;
      Rules rules = library.rules().apply(store);
      store.write(() -> store.facts().keep(LAST_IMPORT, started));
      new Intake(store, rules, staging, options, account, started)
          .run(Transactions.of(store), progress);
    }
  }

  private void stage(Staging staging, Reading reading, boolean listed) {
    Transactions.stopIfAsked();
    staging.add(reading, listed);
    if (!(reading instanceof Reading.Remark) && ++read % REPORT_EVERY == 0) {
      progress.report("Reading", read, 0);
    }
  }

  ImportSummary summary() {
    return account.summary();
  }

  /** A value that outlasts the import, such as how far a harvest has come. */
  public String recall(String name) {
    return store.facts().get(name);
  }

  public void remember(String name, String value) {
    if (!options.dryRun()) {
      store.write(() -> store.facts().set(name, value));
    }
  }

  /** Logs the import, and brings works and index up to date with it. */
  public ImportSummary finish() {
    ImportSummary summary = summary();
    if (!options.dryRun()) {
      store.write(() -> store.facts().logImport(summary));
      writer = writer == null ? library.lock() : writer;
      library.settleNow(store, progress);
      SetAside.warning(store).ifPresent(account::warn);
    }
    return summary();
  }

  @Override
  public void close() {
    FolderLock held = writer;
    try (lock;
        store;
        held) {
      account.close();
    }
  }
}
