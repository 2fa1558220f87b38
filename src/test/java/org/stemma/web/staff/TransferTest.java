package org.stemma.web.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.cli.Commands;
import org.stemma.testing.TestLibrary;

class TransferTest {
  private static final String SPLIT =
      """
      {"format": "stemma-decisions", "version": 1, "decisions": [
        {"action": "split", "subjects": ["gone/1#main"], "madeBy": "desk", "madeAt": "2030-01-31T12:00:00Z"}]}""";

  private static TestLibrary library;
  private static Librarian librarian;

  @BeforeAll
  static void open(@TempDir Path folder) {
    library = new TestLibrary(folder);
    library.add(Shelf.records(100));
    librarian = Librarian.signedIn(library, library.serve(), "desk");
  }

  @AfterAll
  static void close() {
    library.close();
  }

  @Test
  void decisionsTravelToAnotherCatalogueOfTheSameRecords(@TempDir Path folder) throws IOException {
    librarian.decide(
        "action=merge&id=" + library.workId("arne") + "&other=" + library.workId("brand"));
    librarian.undo();
    librarian.decide(
        "action=merge&id=" + library.workId("nora") + "&other=" + library.workId("doll-1"));
    String exported = librarian.get("/staff/decisions.json").body();
    assertThat(library.run("staff", "export").out()).isEqualTo(exported);
    Path file =
        Files.writeString(
            folder.resolve("d.json"), exported.replace("\n", "\r\n"), StandardCharsets.UTF_16);
    try (TestLibrary other = new TestLibrary(folder.resolve("other"))) {
      other.add(
          Shelf.book("first", "Harbour Board.", "Tides", "eng", 1999, "")
              + "\n"
              + Shelf.records(100).replace("=001  doll-3", "=001  doll-9"));
      assertThat(other.run("staff", "import", "--dry-run", file).out())
          .contains("2 added", "dry run");
      assertThat(other.workId("nora")).isNotEqualTo(other.workId("doll-1"));

      assertThat(other.run("staff", "import", file).out())
          .contains("2 added")
          .containsOnlyOnce("Not in this catalogue")
          .contains("doll-3");
      assertThat(other.catalogue().work(other.workId("nora")).orElseThrow().manifestations())
          .hasSize(4);
      assertThat(other.workId("arne")).isNotEqualTo(other.workId("brand"));
      assertThat(other.run("staff", "import", file).out())
          .contains("0 added, 0 undone, 2 already here");
      assertThat(other.run("staff", "export").out()).isEqualTo(exported);

      librarian.undo();
      library.run("staff", "export", "--output", file);
      Librarian colleague = Librarian.signedIn(other, other.serve(), "branch");
      assertThat(colleague.shown(colleague.upload(Files.readString(file), "dry-run")).text())
          .contains("nothing changed. New: 0. Undone: 1. Already here: 1.");
      assertThat(colleague.shown(colleague.upload("\uFEFF" + Files.readString(file))).text())
          .contains("Imported. New: 0. Undone: 1.");
      assertThat(other.catalogue().work(other.workId("nora")).orElseThrow().manifestations())
          .hasSize(1);

      assertThat(colleague.shown(colleague.upload(SPLIT)).select(".notice li").text())
          .isEqualTo("gone/1#main");
      assertThat(colleague.page("/staff").select("#problems").text())
          .contains("1 decision names records that are not here");
      assertThat(colleague.undo().select(".staff-done").text()).contains("Undone.");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "]}|]|not JSON in UTF-8, or it is cut short",
        "stemma-decisions|other|not an export",
        "\"version\": 1|\"version\": 2|its version is not 1",
        "split|burn|decision 1: its action is unknown",
        "split|merge|decision 1: it has no list of targets",
        "\"gone/1#main\"|null|its subjects are not all text",
        "\"gone/1#main\"|\"gone/1#main\", \"name:x\"|mixes headings and records",
        "2030-01-31T|31.1.2030 |its madeAt is not a time"
      })
  void aFaultyFileIsRefusedWhole(String good, String bad, String cause) {
    String before = library.run("staff", "export").out();
    Commands.Result result =
        Commands.run(
            library.environment(),
            SPLIT.replace(good, bad).getBytes(UTF_8),
            "staff",
            "import",
            "-");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains(cause).hasLineCount(1);
    HttpResponse<String> answer = librarian.upload(SPLIT.replace(good, bad));
    assertThat(answer.statusCode()).isEqualTo(400);
    assertThat(Jsoup.parse(answer.body()).select("[role=alert]").text()).contains("d.json", cause);
    assertThat(library.run("staff", "export").out()).isEqualTo(before);
  }

  @Test
  void theOverviewShowsImportsRejectionsAndProblemsAsText(@TempDir Path folder) throws IOException {
    assertThat(librarian.page("/staff").select("#problems").text())
        .doesNotContain("no usable date");
    Path file =
        Files.writeString(
            folder.resolve("more.mrk"),
            "=LDR  00000nam\\a2200000\\a\\4500\n=001  bare\n=245  10$a<i>Tides</i>\n\n=LDR  00000nam\\a2200000\\a\\4500\nnot a field\n");
    assertThat(library.run("import", "--source", "gifts", file).status()).isEqualTo(3);
    Document page = librarian.page("/staff");
    assertThat(page.select("#imports li").get(0).text())
        .contains("gifts", "1 added", "1 record rejected", "more.mrk");
    assertThat(librarian.get(page.select("#imports a[href$=.txt]").attr("href")).body())
        .contains("more.mrk");
    assertThat(librarian.get(page.select("#imports a[href$=.records]").attr("href")).body())
        .contains("not a field");
    assertThat(librarian.get("/staff/rejected/stemma.conf").statusCode()).isEqualTo(404);
    assertThat(page.select("#problems details:contains(1 edition has no usable date) li").text())
        .contains("<i>Tides</i>", "gifts/bare");
  }
}
