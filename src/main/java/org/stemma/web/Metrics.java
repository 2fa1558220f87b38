package org.stemma.web;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntSupplier;

/**
 * Counts requests, and writes them in Prometheus's text format. The Prometheus client cannot be
 * used: Solr needs an older one on the same class path.
 */
final class Metrics {
  private static final double[] BOUNDS = {
    0.005, 0.01, 0.02, 0.05, 0.1, 0.25, 1, 5, Double.POSITIVE_INFINITY
  };
  private static final String REQUESTS = "stemma_request_seconds";

  private final Map<String, Durations> requests = new ConcurrentSkipListMap<>();
  private final IntSupplier inProgress;

  Metrics(IntSupplier inProgress) {
    this.inProgress = inProgress;
  }

  /** A route is a pattern such as /works/{id}, so there are few. */
  void record(String route, int status, double seconds) {
    requests
        .computeIfAbsent(
            "route=\"" + route + "\",status=\"" + status + "\"", labels -> new Durations())
        .add(seconds);
  }

  String text() {
    StringBuilder text = new StringBuilder();
    declare(text, REQUESTS, "histogram", "Time taken to answer requests.");
    requests.forEach((labels, durations) -> durations.write(text, labels));
    MemoryUsage heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage();
    gauge(text, "stemma_requests_in_progress", "Requests being worked on.", inProgress.getAsInt());
    gauge(text, "stemma_heap_used_bytes", "Heap in use, garbage included.", heap.getUsed());
    gauge(text, "stemma_heap_max_bytes", "The most that the heap may grow to.", heap.getMax());
    gauge(
        text,
        "stemma_threads",
        "Live threads.",
        ManagementFactory.getThreadMXBean().getThreadCount());
    gauge(
        text,
        "process_start_time_seconds",
        "When the process started.",
        ManagementFactory.getRuntimeMXBean().getStartTime() / 1000);
    return text.toString();
  }

  private static void gauge(StringBuilder text, String name, String help, long value) {
    declare(text, name, "gauge", help);
    text.append(name + " " + value + "\n");
  }

  private static void declare(StringBuilder text, String name, String type, String help) {
    text.append("# HELP " + name + " " + help + "\n# TYPE " + name + " " + type + "\n");
  }

  private static final class Durations {
    private final long[] within = new long[BOUNDS.length];
    private double sum;

    synchronized void add(double seconds) {
      sum += seconds;
      for (int i = 0; i < BOUNDS.length; i++) {
        within[i] += seconds <= BOUNDS[i] ? 1 : 0;
      }
    }

    synchronized void write(StringBuilder text, String labels) {
      for (int i = 0; i < BOUNDS.length; i++) {
        String bound = Double.isInfinite(BOUNDS[i]) ? "+Inf" : Double.toString(BOUNDS[i]);
        text.append(REQUESTS + "_bucket{" + labels + ",le=\"" + bound + "\"} " + within[i] + "\n");
      }
      text.append(REQUESTS + "_sum{" + labels + "} " + sum + "\n");
      text.append(REQUESTS + "_count{" + labels + "} " + within[BOUNDS.length - 1] + "\n");
    }
  }
}
