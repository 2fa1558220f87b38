package org.stemma.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Times whole pages over HTTP, as readers get them. */
record PageTrials(BenchFolder bench, Report report) {
  private static final int CLIENTS = 32;

  void run() throws IOException, InterruptedException {
    Plan plan = bench.plan();
    SearchMix searches = new SearchMix(bench.catalogue(plan.largest()), plan.seed());
    try (Server server = bench.serve()) {
      double startUp = Report.seconds(server.startUp());
      report.target(
          Report.text("Start of `serve` on %,d editions", plan.largest()),
          Report.text("%.1f s", startUp),
          "10 s",
          startUp <= 10);
      report.progress("Warming up the server, then asking for pages");
      Readers warmUp = new Readers(server, searches);
      warmUp.crowd(2, () -> Thread.sleep(plan.load().toMillis()));
      pages(new Readers(server, searches));
      suggestions(server, searches);
      Readers crowd = new Readers(server, searches);
      Duration time = crowd.crowd(CLIENTS, () -> Thread.sleep(plan.load().toMillis()));
      report.figure(
          CLIENTS + " clients",
          Report.text(
              "%.0f pages a second, %d failed; result pages %s",
              crowd.goodPages() / Report.seconds(time), crowd.failures(), crowd.resultPages()));
    }
  }

  private void pages(Readers reader) {
    for (int i = 0; i < bench.plan().searches(); i++) {
      reader.visit();
    }
    latency("Result page", reader.resultPages(), 100, reader.failures());
    latency("Work page", reader.workPages(), 100, reader.failures());
    report.target(
        "Largest result page on the wire",
        Report.text("%.1f kB", reader.heaviest() / 1e3),
        "under 100 kB",
        reader.heaviest() < 100_000);
  }

  private void suggestions(Server server, SearchMix searches) {
    Supplier<String> address = () -> "/suggest?q=" + URLEncoder.encode(searches.typed(), UTF_8);
    int count = bench.plan().searches();
    Stream.generate(address).limit(count).forEach(server::get);
    Latencies latencies = new Latencies();
    long failures =
        Stream.generate(address)
            .limit(count)
            .filter(path -> !latencies.time(() -> server.get(path)).isGood())
            .count();
    latency("Suggestions", latencies, 20, failures);
  }

  private void latency(String measure, Latencies latencies, int millis, long failures) {
    report.target(
        measure,
        latencies + (failures == 0 ? "" : "; " + failures + " requests failed"),
        "p95 under " + millis + " ms",
        failures == 0 && latencies.p95() < millis);
  }
}
