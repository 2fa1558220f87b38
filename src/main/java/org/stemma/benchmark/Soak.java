package org.stemma.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.stemma.settings.DataFolder;

/** Readers search while one import follows another, and the heap is watched. Then robots come. */
record Soak(BenchFolder bench, Report report) {
  private static final int CLIENTS = 4;
  private static final int QUARTERS = 4;
  private static final double MOST_GROWTH = 1.1;

  void run() throws IOException, InterruptedException {
    Plan plan = bench.plan();
    DataFolder folder = bench.built(plan.largest());
    Changes changes = new Changes(bench);
    List<Double> heap = new ArrayList<>();
    AtomicInteger imports = new AtomicInteger();
    Duration time = Duration.ZERO;
    try (Server server = bench.serve()) {
      Readers readers =
          new Readers(server, new SearchMix(bench.catalogue(plan.largest()), plan.seed()));
      for (int quarter = 1; quarter <= QUARTERS; quarter++) {
        report.progress("Soak, quarter " + quarter);
        Instant end =
            Instant.now().plus(plan.soak().multipliedBy(quarter).dividedBy(QUARTERS)).minus(time);
        time =
            time.plus(
                readers.crowd(
                    CLIENTS,
                    () -> {
                      do {
                        bench.importInto(folder, changes.next(Changes.USUAL));
                        imports.incrementAndGet();
                      } while (Instant.now().isBefore(end));
                    }));
        heap.add(server.liveMegabytes());
      }
      report.target(
          Report.text("Soak of %d s with %d imports", time.toSeconds(), imports.get()),
          Report.text("%,d pages, %d failed", readers.goodPages(), readers.failures()),
          "none failed",
          readers.failures() == 0);
    }
    // Caches are still filling in the first quarter.
    report.target(
        "Live heap after each quarter of the soak",
        heap.stream().map(size -> Report.text("%.0f", size)).collect(joining(", ", "", " MB")),
        "the last within 10% of the second",
        heap.get(QUARTERS - 1) <= MOST_GROWTH * heap.get(1));
    new Robots(report).run(bench.serveCommand());
  }
}
