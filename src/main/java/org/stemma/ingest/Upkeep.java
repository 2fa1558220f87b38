package org.stemma.ingest;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.stemma.store.Store;

/** While a server runs, finishes what an import left undone and rebuilds a lost index. */
public final class Upkeep implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Upkeep.class);
  private static final int ROUNDS_BETWEEN_INDEX_CHECKS = 30;

  private static final int LONGEST_PAUSE_SECONDS = 10;

  private final Library library;
  private final Thread thread = new Thread(this::run, "upkeep");
  private String lastFailure = "";

  private Upkeep(Library library) {
    this.library = library;
  }

  public static Upkeep start(Library library) {
    Upkeep upkeep = new Upkeep(library);
    upkeep.thread.setDaemon(true);
    upkeep.thread.start();
    return upkeep;
  }

  private void run() {
    try (Store store = library.store()) {
      int pause = 1;
      for (long round = 0; !Thread.currentThread().isInterrupted(); round++) {
        tend(store, round % ROUNDS_BETWEEN_INDEX_CHECKS == 0);
        // When the disk is full or Solr is away, each retry may repeat much work, so the wait
        // between retries grows.
        pause = lastFailure.isEmpty() ? 1 : Math.min(LONGEST_PAUSE_SECONDS, pause + 1);
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(pause));
      }
    }
  }

  private void tend(Store store, boolean checkIndex) {
    try {
      if (checkIndex || !lastFailure.isEmpty() || !store.queue().isEmpty()) {
        library.trySettle(Progress.NONE);
      }
      lastFailure = "";
    } catch (RuntimeException e) {
      if (!Thread.currentThread().isInterrupted() && !e.toString().equals(lastFailure)) {
        LOG.warn("The index is not up to date, and Stemma will keep trying: {}", e.getMessage());
      }
      lastFailure = e.toString();
    }
  }

  @Override
  public void close() {
    thread.interrupt();
    try {
      thread.join(TimeUnit.SECONDS.toMillis(5));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
