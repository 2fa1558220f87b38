package org.stemma.concurrent;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.stemma.annotation.Internal;

/**
 * Keeps every core busy around the one thread that writes to the store. That thread hands out jobs,
 * takes their results in the same order, and does jobs itself while it would otherwise wait.
 */
@Internal
public final class OrderedParallelMap<R> implements AutoCloseable {
  private static final int MOST_AHEAD = 3 + 2 * ForkJoinPool.getCommonPoolParallelism();

  private record Job<R>(Supplier<R> work, AtomicBoolean begun, CompletableFuture<R> result) {
    void runUnlessBegun() {
      if (!begun.getAndSet(true)) {
        CompletableFuture<R> unused = result.completeAsync(work, Runnable::run);
      }
    }
  }

  private final Consumer<R> receiver;
  private final Deque<Job<R>> ahead = new ArrayDeque<>();

  public OrderedParallelMap(Consumer<R> receiver) {
    this.receiver = receiver;
  }

  public static <T> List<List<T>> inParts(List<T> all, int size) {
    List<List<T>> parts = new ArrayList<>();
    for (int from = 0; from < all.size(); from += size) {
      parts.add(all.subList(from, Math.min(all.size(), from + size)));
    }
    return parts;
  }

  public void add(Supplier<R> work) {
    Job<R> job = new Job<>(work, new AtomicBoolean(), new CompletableFuture<>());
    ahead.add(job);
    ForkJoinPool.commonPool().execute(job::runUnlessBegun);
    if (ahead.size() > MOST_AHEAD) {
      receive();
    }
  }

  /** Receives every result that is still to come. */
  public void finish() {
    while (!ahead.isEmpty()) {
      receive();
    }
  }

  private void receive() {
    CompletableFuture<R> first = ahead.getFirst().result();
    for (Job<R> job : ahead) {
      if (!first.isDone()) {
        job.runUnlessBegun();
      }
    }
    ahead.removeFirst();
    R result;
    try {
      result = first.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    receiver.accept(result);
  }

  /** After a failure, drops the jobs that have not begun and waits for the rest. */
  @Override
  public void close() {
    for (Job<R> job : ahead) {
      if (job.begun().getAndSet(true)) {
        job.result().handle((result, failure) -> true).join();
      }
    }
    ahead.clear();
  }
}
