package org.stemma.benchmark;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.marc.MarcRecord;
import org.stemma.search.SearchState;
import org.stemma.testing.Programs;

class SyntheticCatalogueTest {
  private static final List<Path> FILES =
      List.of(Path.of("src/main/resources/org/stemma/sample/novels.mrk"));
  private static final Material MATERIAL = new Material(FILES, 1);

  private static List<MarcRecord> records(int size, long seed) {
    return new SyntheticCatalogue(MATERIAL, size, seed).records().toList();
  }

  @Property(tries = 10, seed = "1")
  void theSeedAloneDecidesTheRecords(@ForAll long seed) {
    assertThat(records(100, seed))
        .isEqualTo(records(100, seed))
        .isNotEqualTo(records(100, seed + 1));
  }

  @Test
  void mostWorksHaveOneEditionAndOneHasOverAThousand() {
    List<MarcRecord> records = records(12_000, 1);
    Collection<Long> editions =
        records.stream()
            .filter(record -> record.first("100").isPresent())
            .collect(
                groupingBy(
                    record ->
                        List.of(record.all("100"), Material.words(record.all("240", "245").get(0))),
                    counting()))
            .values();

    assertThat(editions.stream().filter(count -> count == 1).count())
        .isGreaterThan(editions.size() * 7L / 10);
    assertThat(editions).filteredOn(count -> count > 1000).hasSize(1);
    assertThat(records).extracting(record -> record.control("001")).doesNotHaveDuplicates();
    assertThat(records)
        .filteredOn(record -> record.all("700").stream().anyMatch(entry -> entry.has('t')))
        .hasSizeBetween(250, 500);
    assertThat(records)
        .filteredOn(record -> record.first("852").isPresent())
        .hasSizeGreaterThan(10_000);
  }

  @Test
  void noSearchComesTwice() {
    SearchMix searches = new SearchMix(new SyntheticCatalogue(MATERIAL, 2000, 1), 1);
    assertThat(Stream.generate(searches::next).limit(1000).toList())
        .doesNotHaveDuplicates()
        .anyMatch(SearchState::hasFilters);
  }

  @Test
  void zebraCountsAsABaselineOnlyIfItTakesEveryRecord(@TempDir Path folder) throws Exception {
    Programs.require("zebraidx");
    Plan plan =
        new Plan(
            FILES,
            folder,
            Set.of(),
            List.of(100),
            1,
            1,
            Duration.ofSeconds(1),
            Duration.ofSeconds(1));
    BenchFolder bench =
        new BenchFolder(
            plan,
            Object.class,
            new Report(new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter())));
    Path file = bench.write("made up.mrc", bench.catalogue(100).records());

    assertThat(Zebra.time(file, 100, bench.emptyFolder("zebra"))).isPositive();
    assertThatThrownBy(() -> Zebra.time(file, 101, bench.emptyFolder("zebra")))
        .hasMessageContaining("took 100 of 101");
  }

  @Test
  void percentilesAreByNearestRank() {
    Latencies latencies = new Latencies();
    IntStream.rangeClosed(1, 200).forEach(n -> latencies.add(Duration.ofMillis(201 - n)));
    assertThat(latencies).hasToString("median 100.0 ms, p95 190.0 ms");
  }
}
