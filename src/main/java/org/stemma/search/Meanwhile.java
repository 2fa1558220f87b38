package org.stemma.search;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Asks Solr on another thread, since Solr answers each request on one core. */
final class Meanwhile<T> {
  /** The web server limits the searches at a time, and with them these threads. */
  private static final Executor THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "stemma-search");
            thread.setDaemon(true);
            return thread;
          });

  private final CompletableFuture<T> answer;

  Meanwhile(Supplier<T> asking) {
    answer = CompletableFuture.supplyAsync(asking, THREADS);
  }

  /** Waits, and fails as the asking did. */
  T answer() {
    try {
      return answer.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
