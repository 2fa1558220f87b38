package org.stemma.concurrent;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.stemma.annotation.Internal;

/** Asks Solr on another thread, since Solr answers each request on one core. */
@Internal
public final class BackgroundFuture<T> {
  /** The web server limits the searches at a time, and with them these threads. */
  private static final Executor THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "stemma-search");
            thread.setDaemon(true);
            return thread;
          });

  private final CompletableFuture<T> answer;

  public BackgroundFuture(Supplier<T> asking) {
    answer = CompletableFuture.supplyAsync(asking, THREADS);
  }

  /** Waits, and fails as the asking did. */
  public T answer() {
    try {
      return answer.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
