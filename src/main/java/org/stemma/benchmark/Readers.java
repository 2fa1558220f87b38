package org.stemma.benchmark;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Clients that search, open one of the works found, and search again, without a pause. */
final class Readers {
  private static final Pattern WORK_LINK = Pattern.compile("href=\"(/works/\\w+)");

  private final Server server;
  private final SearchMix searches;
  private final Latencies resultPages = new Latencies();
  private final Latencies workPages = new Latencies();
  private final AtomicInteger failures = new AtomicInteger();
  private final AtomicInteger heaviest = new AtomicInteger();

  /** Something to do while the clients run. */
  interface Meanwhile {
    void run() throws IOException, InterruptedException;
  }

  Readers(Server server, SearchMix searches) {
    this.server = server;
    this.searches = searches;
  }

  void visit() {
    String search = "/search?" + searches.next().queryString();
    Server.Answer results = checked(resultPages.time(() -> server.get(search)));
    heaviest.accumulateAndGet(results.body().remaining(), Math::max);
    try {
      Matcher work = WORK_LINK.matcher(results.text());
      if (work.find()) {
        checked(workPages.time(() -> server.get(work.group(1))));
      }
    } catch (IOException e) {
      failures.incrementAndGet();
    }
  }

  /** Returns how long the clients ran. */
  Duration crowd(int clients, Meanwhile meanwhile) throws IOException, InterruptedException {
    AtomicBoolean over = new AtomicBoolean();
    Runnable client =
        () -> {
          while (!over.get()) {
            visit();
          }
        };
    ExecutorService threads = Executors.newFixedThreadPool(clients);
    long start = System.nanoTime();
    CompletableFuture<?>[] running =
        Stream.generate(() -> CompletableFuture.runAsync(client, threads))
            .limit(clients)
            .toArray(CompletableFuture<?>[]::new);
    try {
      meanwhile.run();
    } finally {
      over.set(true);
      threads.shutdown();
    }
    CompletableFuture.allOf(running).join();
    return Duration.ofNanos(System.nanoTime() - start);
  }

  Latencies resultPages() {
    return resultPages;
  }

  Latencies workPages() {
    return workPages;
  }

  int goodPages() {
    return resultPages.count() + workPages.count() - failures();
  }

  int failures() {
    return failures.get();
  }

  /** The bytes on the wire of the largest result page. */
  int heaviest() {
    return heaviest.get();
  }

  private Server.Answer checked(Server.Answer answer) {
    if (!answer.isGood()) {
      failures.incrementAndGet();
    }
    return answer;
  }
}
