package org.stemma.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.ingest.StoreWalk;
import org.stemma.model.Manifestation;
import org.stemma.testing.SampleSite;
import org.stemma.testing.TestLibrary;

class RoundTripTest {
  @ParameterizedTest
  @CsvSource({"lrm, turtle", "lrmoo, ntriples"})
  void anExportOfTheSampleImportsAsTheSameCatalogue(
      String model, String format, @TempDir Path folder) {
    TestLibrary sample = SampleSite.library();
    Path file = folder.resolve("export");
    assertThat(
            sample.run("export", "--format", format, "--model", model, "--output", file).status())
        .isZero();
    try (TestLibrary copy = new TestLibrary(folder.resolve("copy"))) {
      assertThat(copy.run("import", file).status()).isZero();
      Set<String> before =
          sample
              .library()
              .snapshot(store -> CatalogueShape.of(new StoreWalk(store), Manifestation::id));
      Set<String> after =
          copy.library()
              .snapshot(
                  store ->
                      CatalogueShape.of(
                          new StoreWalk(store), m -> m.record().id().replaceFirst(".*/", "")));
      assertThat(before)
          .anyMatch(line -> line.contains(" adaptation-of "))
          .anyMatch(line -> line.contains("contained "));
      assertThat(
              Stream.concat(
                      before.stream().filter(l -> !after.contains(l)).map(l -> l + " (lost)"),
                      after.stream().filter(l -> !before.contains(l)).map(l -> l + " (new)"))
                  .sorted())
          .isEmpty();
    }
  }
}
