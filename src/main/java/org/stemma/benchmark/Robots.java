package org.stemma.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

/** A harvester and a crawler at once, which fill every cache of a server with a small heap. */
final class Robots {
  private static final int HEAP_MEGABYTES = 384;
  private static final int MOST_PAGES = 15_000;
  private static final int PAGES_PER_SEARCH = 15;
  private static final int MOST_WORDS = 10;
  private static final Pattern TITLE = Pattern.compile("<title>([^<]*)</title>");
  private static final Pattern RECORD = Pattern.compile("(<header)[ >]");
  private static final Pattern LIST_SIZE = Pattern.compile("completeListSize=\"(\\d+)");
  private static final Pattern TOKEN = Pattern.compile("<resumptionToken[^>]*>([^<]+)</resum");
  private static final Pattern LOCATION = Pattern.compile("<loc>https?://[^/]+([^<]*)</loc>");

  private final Report report;
  private final AtomicInteger failures = new AtomicInteger();

  private record Harvest(int records, int announced) {}

  Robots(Report report) {
    this.report = report;
  }

  void run(Program serve) throws IOException, InterruptedException {
    report.progress("Soak, a harvest and a crawl");
    try (Server server = new Server(serve.withHeap(HEAP_MEGABYTES))) {
      CompletableFuture<Integer> crawl = CompletableFuture.supplyAsync(() -> crawl(server));
      Harvest harvest = harvest(server);
      int pages = crawl.join();
      boolean alive = server.get("/health").isGood();
      report.target(
          Report.text("A full harvest and a crawl in a heap of %d MB", HEAP_MEGABYTES),
          Report.text(
              "%,d records, %,d pages, %d failed; %s",
              harvest.records(),
              pages,
              failures.get(),
              alive ? Report.text("%.0f MB live", server.liveMegabytes()) : "the server stopped"),
          "all records, none failed",
          alive && failures.get() == 0 && pages > 0 && harvest.records() >= harvest.announced());
    }
  }

  private Harvest harvest(Server server) {
    String page = read(server, "/oai?verb=ListRecords&metadataPrefix=marc21");
    int announced = all(LIST_SIZE, page).stream().mapToInt(Integer::parseInt).max().orElse(1);
    int records = 0;
    while (true) {
      records += all(RECORD, page).size();
      List<String> token = all(TOKEN, page);
      if (token.isEmpty()) {
        return new Harvest(records, announced);
      }
      String next = URLEncoder.encode(token.get(0), UTF_8);
      page = read(server, "/oai?verb=ListRecords&resumptionToken=" + next);
    }
  }

  /** Opens pages from all over the sitemaps, searches for some titles, and counts the pages. */
  private int crawl(Server server) {
    List<String> paths = new ArrayList<>();
    for (String sitemap : all(LOCATION, read(server, "/sitemap.xml"))) {
      paths.addAll(all(LOCATION, read(server, sitemap)));
    }
    Collections.shuffle(paths, new Random(0));
    List<String> chosen = paths.subList(0, Math.min(paths.size(), MOST_PAGES));
    for (int i = 0; i < chosen.size(); i++) {
      String page = read(server, chosen.get(i));
      if (i % PAGES_PER_SEARCH == 0) {
        // A long title makes a large query, which a cache would keep.
        String title = String.join(" ", all(TITLE, page)).replaceAll("\\P{L}+", " ");
        read(server, "/search?language=eng&q=" + URLEncoder.encode(firstWords(title), UTF_8));
      }
    }
    return chosen.size();
  }

  private static String firstWords(String text) {
    return Arrays.stream(text.split(" ")).limit(MOST_WORDS).collect(joining(" "));
  }

  /** Empty if the request failed. */
  private String read(Server server, String path) {
    Server.Answer answer = server.get(path);
    try {
      if (answer.isGood()) {
        return answer.text();
      }
    } catch (IOException cutShort) {
      // Counted below.
    }
    failures.incrementAndGet();
    return "";
  }

  private static List<String> all(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
