package org.stemma.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.ingest.StoreWalk;
import org.stemma.model.Manifestation;
import org.stemma.testing.SampleSite;
import org.stemma.testing.TestLibrary;

class RoundTripTest {
  @Test
  void worksThatAreHeldOnlyInCollectionsKeepTheirLinks(@TempDir Path folder) {
    String collection =
        """
        =001  %1$s
        =008  240115s1990\\\\\\\\xx\\\\\\\\\\\\\\\\\\\\\\\\000\\0\\%1$s\\d
        =041  %4$s
        =100  1\\$aSkram, Amalie.
        =245  10$a%2$s
        =700  12$aSkram, Amalie.$tForrådt.$l%3$s.
        =700  12$aSkram, Amalie.$t%5$s.$l%3$s.
        """;
    try (TestLibrary library = new TestLibrary(folder.resolve("data"))) {
      library.add(collection.formatted("nor", "Samlede romaner", "Norwegian", "0\\$anor", "Lucie"));
      library.add(
          collection.formatted("eng", "Two novels", "English", "1\\$aeng$hnor", "Constance Ring"));
      assertThat(roundTrip(library, "lrm", "jsonld", folder))
          .anyMatch(line -> line.contains(" derived-from "))
          .anyMatch(line -> line.contains(" aggregates "));
    }
  }

  @ParameterizedTest
  @CsvSource({"lrm, turtle", "lrmoo, ntriples"})
  void anExportOfTheSampleImportsAsTheSameCatalogue(
      String model, String format, @TempDir Path folder) {
    assertThat(roundTrip(SampleSite.library(), model, format, folder))
        .anyMatch(line -> line.contains(" adaptation-of "))
        .anyMatch(line -> line.contains("contained "));
  }

  /** Fails on any difference, and gives what was compared. */
  private static Set<String> roundTrip(
      TestLibrary original, String model, String format, Path folder) {
    Path file = folder.resolve("export");
    assertThat(
            original.run("export", "--format", format, "--model", model, "--output", file).status())
        .isZero();
    try (TestLibrary copy = new TestLibrary(folder.resolve("copy"))) {
      assertThat(copy.run("import", file).status()).isZero();
      Set<String> before =
          original
              .library()
              .snapshot(store -> CatalogueShape.of(new StoreWalk(store), Manifestation::id));
      Set<String> after =
          copy.library()
              .snapshot(
                  store ->
                      CatalogueShape.of(
                          new StoreWalk(store), m -> m.record().id().replaceFirst(".*/", "")));

      assertThat(
              Stream.concat(
                      before.stream().filter(l -> !after.contains(l)).map(l -> l + " (lost)"),
                      after.stream().filter(l -> !before.contains(l)).map(l -> l + " (new)"))
                  .sorted())
          .isEmpty();
      return before;
    }
  }
}
