package org.stemma.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.ingest.ImportOptions;
import org.stemma.ingest.Importer;
import org.stemma.ingest.Library;
import org.stemma.ingest.Progress;
import org.stemma.ingest.StoreWalk;
import org.stemma.model.Manifestation;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.source.Reading;
import org.stemma.testing.SampleSite;
import org.stemma.testing.SharedData;
import org.stemma.testing.TestLibrary;

class RoundTripTest {
  @TempDir Path folder;

  @Test
  void theCommandsTakeBackWhatTheyExported() {
    String collection =
        """
        =001  %1$s
        =008  240115s1990\\\\\\\\xx\\\\\\\\\\\\\\\\\\\\\\\\000\\0\\%1$s\\d
        =041  %4$s
        =100  1\\$aSkram, Amalie.
        =245  10$a%2$s
        =700  12$aSkram, Amalie.$tForrådt.$l%3$s.
        =700  12$aSkram, Amalie.$t%5$s.$l%3$s.
        =773  0\\$tNordic e-books
        =787  08$iReviewed in$aKrohg, C. (Christian)$tImpressionisten
        """;
    Path file = folder.resolve("export");
    try (TestLibrary original = new TestLibrary(folder.resolve("data"));
        TestLibrary copy = new TestLibrary(folder.resolve("copy"))) {
      original.add(
          collection.formatted("nor", "Samlede romaner", "Norwegian", "0\\$anor", "Lucie"));
      original.add(
          collection.formatted("eng", "Two novels", "English", "1\\$aeng$hnor", "Constance Ring"));
      assertThat(original.run("export", "--format", "jsonld", "--output", file).status()).isZero();
      assertThat(copy.run("import", file).status()).isZero();

      assertThat(sameShape(original.library(), copy.library()))
          .anyMatch(line -> line.contains(" derived-from "))
          .anyMatch(line -> line.contains(" aggregates "))
          .anyMatch(line -> line.matches("edition-link .* part-of \"Nordic e-books.*"))
          .anyMatch(line -> line.matches("work-link .*Impressionisten.*Krohg.*Reviewed in"));
    }
  }

  @ParameterizedTest
  @CsvSource({"LRM, TURTLE", "LRMOO, NTRIPLES"})
  void anExportOfTheSampleImportsAsTheSameCatalogue(RdfModel model, RdfSyntax syntax) {
    assertThat(roundTrip(SampleSite.library().library(), model, syntax))
        .anyMatch(line -> line.contains(" adaptation-of "))
        .anyMatch(line -> line.contains("contained "));
  }

  @Test
  void soDoesAnExportOfRealRecords() {
    List<Reading> some = new ArrayList<>();
    for (String name : List.of("fosse.mrc.gz", "tolkien.xml.gz")) {
      List<Reading.Taken> all =
          Imported.of(SharedData.path("catalogue/" + name)).all(Reading.Taken.class);
      IntStream.range(0, 60).forEach(i -> some.add(all.get(i * all.size() / 60)));
    }
    Library original = holding("data", some);

    for (RdfModel model : List.of(RdfModel.LRM, RdfModel.LRMOO)) {
      assertThat(roundTrip(original, model, RdfSyntax.TURTLE))
          .anyMatch(line -> line.contains(" derived-from "))
          .anyMatch(line -> line.contains(" aggregates "))
          .anyMatch(line -> line.startsWith("edition-link "));
    }
  }

  @Test
  void worksThatAreHeldOnlyInCollectionsKeepTheirSubjectsTitlesAndLinks() {
    Library original =
        holding(
            "data",
            Imported.turtle(
                    """
        :m a lrm:E4 ; rdfs:label "Two tales" ; lrm:R3i :x1, :x2, :x3 .
        :x1 a lrm:E3 ; lrm:R2i :w1 ; lrm:E3A6 "Danish" .
        :x2 a lrm:E3 ; lrm:R2i :w1 ; lrm:E3A6 "English" ; lrm:R24i :x1 .
        :x3 a lrm:E3 ; lrm:R2i :w2 .
        :w1 a lrm:E2 ; rdfs:label "Skyggen" ; lrm:R13 [ lrm:E9A2 "Skyggen" ], [ lrm:E9A2 "The shadow" ] ;
          lrm:R12 [ rdfs:label "Doubles" ] ; lrm:R21i :w2 .
        :w2 a lrm:E2 ; rdfs:label "Peter Schlemihl" .
        """)
                .readings());

    for (RdfModel model : List.of(RdfModel.LRM, RdfModel.LRMOO)) {
      assertThat(roundTrip(original, model, RdfSyntax.TURTLE))
          .contains(
              "work-subjects m1.1 [Doubles]",
              "work-other-titles m1.1 [the shadow]",
              "work-link m1.1 inspired-by m1.3",
              "version-link m1.1[dan] derived-from m1.2[eng]")
          .doesNotContain("version-link m1.2[eng] derived-from m1.1[dan]");
    }
  }

  private Set<String> roundTrip(Library original, RdfModel model, RdfSyntax syntax) {
    byte[] export = original.snapshot(store -> Exports.bytes(new StoreWalk(store), model, syntax));
    return sameShape(original, holding(model.code(), Imported.of(export).readings()));
  }

  /** A library with a store and no index, which the comparison does not need. */
  private Library holding(String name, List<Reading> readings) {
    DataFolder data = new DataFolder(folder.resolve(name)).create();
    Library library = new Library(data, Settings.load(data, Map.of()));
    try (Importer importer =
        new Importer(library, ImportOptions.DEFAULTS, Progress.NONE, Assertions::fail)) {
      importer.take(readings::forEach);
    }
    return library;
  }

  /** Fails on any difference, and gives what was compared. */
  private static Set<String> sameShape(Library original, Library copy) {
    Set<String> before =
        original.snapshot(store -> CatalogueShape.of(new StoreWalk(store), Manifestation::id));
    Set<String> after =
        copy.snapshot(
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
