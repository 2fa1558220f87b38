package org.stemma.benchmark;

import java.io.IOException;
import java.time.Instant;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemma.search.Catalogue;
import org.stemma.search.SearchState;
import org.stemma.settings.Settings;
import org.stemma.solr.SolrIndexes;

/** Times the same searches by work, by plain record and by Solr's grouping, in one Solr. */
record SearchTrials(BenchFolder bench, Report report) {
  private static final int FEWEST_GROUPED = 5;
  private static final int TIMES_FASTER = 5;

  void run() throws IOException, InterruptedException {
    Plan plan = bench.plan();
    Settings settings = Settings.defaults().with("solr.timeout", "600");
    SearchMix mix = new SearchMix(bench.catalogue(plan.largest()), plan.seed());
    try (SolrIndexes indexes = SolrIndexes.open(bench.built(plan.largest()), settings)) {
      Catalogue catalogue = new Catalogue(indexes.live(), settings);
      SolrIndexes baseline = indexes.beside("plain", PlainRecords.CONFIGURATION);
      if (baseline.liveName().isEmpty()) {
        report.progress("Indexing the same editions as plain records");
        baseline.rebuild(empty -> new PlainRecords(empty).fill(catalogue, indexes.live()));
      }
      PlainRecords plain = new PlainRecords(baseline.live());
      ToLongFunction<SearchState> byWork =
          search -> catalogue.search(search, Locale.ENGLISH).total();

      report.progress("Warming up, then searching");
      race(Stream.generate(mix::next).limit(plan.searches()), byWork, plain::search);
      Race records = race(Stream.generate(mix::next).limit(plan.searches()), byWork, plain::search);
      report.target(
          Report.text(
              "Search by work with facets, %,d editions (%s)", plan.largest(), records.hits()),
          records.ours().toString(),
          "plain records: " + records.theirs(),
          records.ours().median() <= records.theirs().median()
              && records.ours().p95() <= records.theirs().p95());

      report.progress("Searching with result grouping");
      race(Stream.generate(mix::next).limit(1), byWork, plain::searchGrouped);
      Race grouped = race(whileThereIsTime(mix), byWork, plain::searchGrouped);
      double atMedian = grouped.theirs().median() / grouped.ours().median();
      double atP95 = grouped.theirs().p95() / grouped.ours().p95();
      report.target(
          Report.text("The same against grouping (%s)", grouped.hits()),
          Report.text("%s: %.1f and %.1f times faster", grouped.ours(), atMedian, atP95),
          "5 times faster than " + grouped.theirs(),
          Math.min(atMedian, atP95) >= TIMES_FASTER);
    }
  }

  /** Grouping can take many seconds a search. */
  private Stream<SearchState> whileThereIsTime(SearchMix mix) {
    Instant end = Instant.now().plus(bench.plan().load());
    return IntStream.range(0, bench.plan().searches())
        .takeWhile(done -> done < FEWEST_GROUPED || Instant.now().isBefore(end))
        .mapToObj(unused -> mix.next());
  }

  /** The two take turns, so that whatever else the machine does slows both. */
  private static Race race(
      Stream<SearchState> searches,
      ToLongFunction<SearchState> ours,
      ToLongFunction<SearchState> theirs) {
    Race race =
        new Race(
            new Latencies(),
            new Latencies(),
            new LongSummaryStatistics(),
            new LongSummaryStatistics());
    searches.forEach(
        search -> {
          race.ourHits().accept(race.ours().time(() -> ours.applyAsLong(search)));
          race.theirHits().accept(race.theirs().time(() -> theirs.applyAsLong(search)));
        });
    return race;
  }

  private record Race(
      Latencies ours,
      Latencies theirs,
      LongSummaryStatistics ourHits,
      LongSummaryStatistics theirHits) {
    /** Shows whether the two did like work. */
    String hits() {
      return Report.text(
          "%,d searches; mean hits %,.0f against %,.0f",
          ourHits.getCount(), ourHits.getAverage(), theirHits.getAverage());
    }
  }
}
