package org.stemma.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** The times that a number of requests took. Threads may share it. */
final class Latencies {
  private final List<Long> nanos = new ArrayList<>();

  <T> T time(Supplier<T> request) {
    long start = System.nanoTime();
    T answer = request.get();
    add(Duration.ofNanos(System.nanoTime() - start));
    return answer;
  }

  synchronized void add(Duration time) {
    nanos.add(time.toNanos());
  }

  synchronized int count() {
    return nanos.size();
  }

  double median() {
    return millisAt(50);
  }

  double p95() {
    return millisAt(95);
  }

  /** By nearest rank. With no requests it is not a number, and so meets no target. */
  private synchronized double millisAt(int percentile) {
    Collections.sort(nanos);
    return nanos.isEmpty()
        ? Double.NaN
        : nanos.get((int) Math.ceil(nanos.size() * percentile / 100.0) - 1) / 1e6;
  }

  @Override
  public String toString() {
    return Report.text("median %.1f ms, p95 %.1f ms", median(), p95());
  }
}
