package org.stemma.solr;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Threads that search without a pause while something is done to Solr. */
public final class Searchers {
  private static final int THREADS = 3;

  private Searchers() {}

  /** The distinct answers from before, during and after the event. A failed search is thrown. */
  public static <T> Set<T> answersDuring(Runnable event, Supplier<T> search)
      throws InterruptedException, ExecutionException {
    Set<T> answers = ConcurrentHashMap.newKeySet();
    answers.add(search.get());
    AtomicBoolean over = new AtomicBoolean();
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    Runnable searcher =
        () -> {
          while (!over.get()) {
            answers.add(search.get());
          }
          answers.add(search.get());
        };
    List<Future<?>> running =
        Stream.<Future<?>>generate(() -> threads.submit(searcher)).limit(THREADS).toList();
    try {
      event.run();
    } finally {
      over.set(true);
      threads.shutdown();
    }
    for (Future<?> thread : running) {
      thread.get();
    }
    return answers;
  }
}
