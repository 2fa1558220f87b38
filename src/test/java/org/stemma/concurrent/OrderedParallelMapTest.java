package org.stemma.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderedParallelMapTest {
  @Test
  void eachJobRunsOnceAndIsReceivedInOrderOnTheCallersThread() {
    Random random = new Random(1);
    Thread caller = Thread.currentThread();
    AtomicInteger runs = new AtomicInteger();
    List<Integer> received = new ArrayList<>();
    List<Integer> numbers = IntStream.range(0, 500).boxed().toList();
    try (OrderedParallelMap<Integer> relay =
        new OrderedParallelMap<>(
            number -> {
              assertThat(Thread.currentThread()).isSameAs(caller);
              received.add(number);
            })) {
      for (int number : numbers) {
        int nanos = random.nextInt(200_000);
        relay.add(
            () -> {
              LockSupport.parkNanos(nanos);
              runs.incrementAndGet();
              return number;
            });
      }
      relay.finish();
    }
    assertThat(received).isEqualTo(numbers);
    assertThat(runs).hasValue(numbers.size());
  }

  @Test
  void aJobFailsInItsTurnWithItsOwnException() {
    RuntimeException failure = new IllegalArgumentException("bad");
    List<String> received = new ArrayList<>();
    try (OrderedParallelMap<String> relay = new OrderedParallelMap<>(received::add)) {
      relay.add(() -> "before");
      relay.add(
          () -> {
            throw failure;
          });
      relay.add(() -> "after");
      assertThatThrownBy(relay::finish).isSameAs(failure);
    }
    assertThat(received).containsExactly("before");
  }

  @Test
  void closingWaitsForAJobThatHasBegunEvenWhenInterrupted() {
    CompletableFuture<Boolean> begun = new CompletableFuture<>();
    AtomicBoolean ended = new AtomicBoolean();
    try (OrderedParallelMap<Boolean> relay = new OrderedParallelMap<>(unused -> {})) {
      relay.add(
          () -> {
            begun.complete(true);
            LockSupport.parkNanos(100_000_000);
            return ended.getAndSet(true);
          });
      begun.join();
      Thread.currentThread().interrupt();
    }
    assertThat(Thread.interrupted()).isTrue();
    assertThat(ended).isTrue();
  }
}
