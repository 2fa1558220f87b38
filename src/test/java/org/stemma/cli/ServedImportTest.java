package org.stemma.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stemma.cli.Exports.book;
import static org.stemma.cli.Exports.copy;
import static org.stemma.cli.Exports.output;
import static org.stemma.cli.Exports.record;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.ingest.ImportOptions;
import org.stemma.ingest.Importer;
import org.stemma.ingest.Progress;
import org.stemma.ingest.Upkeep;
import org.stemma.marc.Field;
import org.stemma.marc.StoredMarc;
import org.stemma.read.Inputs;
import org.stemma.read.ReadOptions;
import org.stemma.source.Reading;
import org.stemma.store.Store;
import org.stemma.testing.Http;
import org.stemma.testing.Mrk;

/** What readers, other programs and staff get of a record. */
class ServedImportTest extends Nights {
  private static final String SECRET = "zqsecret";
  private static final String RECORD =
      book(
          "1",
          "Wayfarers",
          "=100  1\\$aHamsun, Knut.",
          "=520  \\\\$aOpenly said, for {dollar}5 & <less> in Tromsø.",
          "=541  0\\$azqsecret donor",
          "=583  \\\\$azqsecret weeding",
          "=590  0\\$azqsecret note",
          "=856  40$uhttps://library.example/wayfarers$xzqsecret password",
          "=852  \\\\$bMAIN$hPT8950$xzqsecret shelf",
          copy("open1") + "$xzqsecret borrower",
          "=997  \\\\$azqsecret local");
  private static final String HOLDINGS =
      record("nx ", "h1", "=004  1", "=852  0\\$bMAIN$hPT8950$popen2$xzqsecret holdings");

  private String site;

  @BeforeAll
  void serve() throws IOException {
    output(library, "import", file(RECORD, HOLDINGS));
    site = library.serve();
  }

  @Test
  void staffOnlyDataReachesNoPageAndNoProtocol() {
    String edition = library.edition("1").id();
    String work = library.workId("1");
    for (String path :
        List.of(
            "/search?q=wayfarers",
            "/works/" + work,
            "/editions/" + edition,
            "/editions/" + edition + "/marc",
            "/api/v1/search?q=wayfarers",
            "/api/v1/works/" + work,
            "/api/v1/manifestations/" + edition,
            "/api/v1/manifestations/" + edition + "/marc",
            "/sru?version=1.2&operation=searchRetrieve&recordSchema=marcxml&query=wayfarers",
            "/oai?verb=ListRecords&metadataPrefix=marc21",
            "/oai?verb=ListRecords&metadataPrefix=oai_dc",
            "/feed")) {
      assertThat(Http.get(site + path).body())
          .as(path)
          .contains("Wayfarers")
          .doesNotContain(SECRET);
    }
    assertThat(Http.get(site + "/api/v1/manifestations/" + edition + "/availability").body())
        .contains("PT8950")
        .doesNotContain(SECRET);
    assertThat(search("openly")).contains("Wayfarers");
    assertThat(search(SECRET)).doesNotContain("Wayfarers");
  }

  @ParameterizedTest
  @ValueSource(strings = {"marcxml", "marc"})
  void anExportGivesBackEveryField(String format) {
    Path export = folder.resolve(format);
    output(library, "export", "--format", format, "--source", "main", "--output", export);
    List<List<Field>> records = new ArrayList<>();
    new Inputs(ReadOptions.of(format, null, null, null), List.of())
        .read(
            export,
            reading ->
                records.add(
                    StoredMarc.decode(((Reading.Taken) reading).record().content()).fields()));
    assertThat(records).containsExactly(Mrk.record(RECORD).fields(), Mrk.record(HOLDINGS).fields());
    assertThat(output(library, "import", export)).contains("0 added, 0 changed, 2 unchanged");
  }

  @Test
  void inspectShowsWhatARecordBecameAndWhy() throws IOException {
    take(file(book("again", "Wayfarers", "=100  1\\$aHamsun, Knut.")));
    String report = output(library, "inspect", "again");
    assertThat(report)
        .contains(
            "Record " + source + "/again: bibliographic, shown",
            "245 10 $a Wayfarers",
            "Is of work " + library.workId("1"))
        .containsPattern("why +\\w")
        .containsPattern("editions +2");
    assertThat(output(library, "inspect", library.edition("again").id())).isEqualTo(report);
    assertThat(output(library, "inspect", "h1")).containsPattern("copies of +1");
    assertThat(library.run("inspect", "missing"))
        .extracting(Commands.Result::status, Commands.Result::out)
        .containsExactly(1, "");
  }

  @Test
  void aRunningServerShowsEachChangeOnceTheImportEnds() throws IOException {
    assertThat(search("benoni")).doesNotContain("Benoni");
    take(file(book("new", "Benoni")));
    String page = site + "/editions/" + library.edition("new").id();
    assertThat(search("benoni")).contains("Benoni");
    assertThat(Http.get(page).body()).contains("Benoni").doesNotContain("Rosa");

    take(file(book("new", "Benoni and Rosa")));
    assertThat(Http.get(page).body()).contains("Benoni and Rosa");

    take("--delete", file("new\n"));
    assertThat(search("benoni")).doesNotContain("Benoni");
    assertThat(Http.get(page).statusCode()).isIn(404, 410);
  }

  @Test
  @Timeout(120)
  void aServerFinishesWhatAnImportLeftUndone() throws InterruptedException {
    try (Importer importer =
        new Importer(library.library(), ImportOptions.DEFAULTS, Progress.NONE, line -> {})) {
      importer.take(Mrk.readings(book("left", "Vagabonds"))::forEach);
    }
    assertThat(search("vagabonds")).doesNotContain("Vagabonds");
    Upkeep upkeep = Upkeep.start(library.library());
    try (upkeep;
        Store store = library.library().store()) {
      while (!store.queue().isEmpty()) {
        Thread.sleep(20);
      }
    }
    assertThat(search("vagabonds")).contains("Vagabonds");
  }

  private String search(String words) {
    return Http.get(site + "/api/v1/search?q=" + words).body();
  }
}
