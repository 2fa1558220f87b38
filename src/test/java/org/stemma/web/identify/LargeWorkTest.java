package org.stemma.web.identify;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.testing.Http;
import org.stemma.testing.TestLibrary;

/** A work with 500 editions and 100 studies of it, in a catalogue that changes. */
class LargeWorkTest {
  private static final List<String> LANGUAGES =
      List.of(
          "eng", "eng", "eng", "fre", "ger", "spa", "ita", "nor", "swe", "dan", "fin", "pol", "rus",
          "dut");
  private static final String DEFOE = "=100  1\\$aDefoe, Daniel.\n";

  private static TestLibrary library;
  private static String site;

  @BeforeAll
  static void load(@TempDir Path folder) {
    library = new TestLibrary(folder);
    library.add(
        Stream.concat(
                IntStream.range(0, 500).mapToObj(LargeWorkTest::edition),
                IntStream.range(0, 100).mapToObj(LargeWorkTest::study))
            .collect(joining("\n")));
    site = library.serve();
  }

  @AfterAll
  static void close() {
    library.close();
  }

  @Test
  void thePageStaysShortAndEveryEditionCanBeReached() {
    Document work = page("/works/" + library.workId("e0"));
    assertThat(work.select("#editions .section-head p").text()).isEqualTo("500 editions");
    assertThat(work.select(".edition-rows li")).hasSizeLessThan(80);
    assertThat(work.select(".language > a").text()).isEqualTo("All 18 versions in this language");

    assertThat(work.select(".language h3")).hasSize(Set.copyOf(LANGUAGES).size());

    Set<String> reached = new HashSet<>();
    Set<String> followed = new HashSet<>();
    Deque<Document> pages = new ArrayDeque<>(List.of(work));
    while (!pages.isEmpty()) {
      Document page = pages.pop();
      reached.addAll(page.select(".edition-rows input").eachAttr("value"));
      page.select("a[rel=next], .all-editions, .language > a").eachAttr("href").stream()
          .filter(followed::add)
          .forEach(href -> pages.add(page(href)));
    }
    assertThat(reached).hasSize(500);
  }

  @Test
  void aMapShowsAFewOfAHundredNeighboursAndThenAll() {
    Document few = page("/works/" + library.workId("e0") + "/map?show=criticism");
    assertThat(few.select(".wide .node.more .title").text()).isEqualTo("93 more");

    assertThat(
            page(few.select(".wide .node.more a").attr("href"))
                .select(".wide .node.work:not(.centre)"))
        .hasSize(100);
  }

  @Test
  void aWorkThatIsMergedAwayRedirectsWithItsFilters() {
    library.add(
        record("a", "eng", 1722, DEFOE + "=245  10$aMoll Flanders.\n")
            + "\n"
            + record("b", "eng", 1900, DEFOE + "=245  10$aA famous thief.\n"));
    Set<String> ids = new HashSet<>(Set.of(library.workId("a"), library.workId("b")));

    library.add(record("b", "eng", 1900, DEFOE + "=245  10$aMoll Flanders.\n"));
    ids.remove(library.workId("a"));

    HttpResponse<String> moved =
        Http.get(site + "/works/" + ids.iterator().next() + "?format=book");
    assertThat(moved.statusCode()).isEqualTo(301);
    assertThat(moved.headers().firstValue("Location"))
        .contains("/works/" + library.workId("a") + "?format=book");
  }

  @Test
  void contentsPartedBySemicolonsAreLinesAndAJapaneseNameKeepsItsOrder() {
    library.add(
        record(
            "jp", "jpn", 1950, "=100  1\\$a夏目, 漱石\n=245  10$a短編集\n=505  0\\$a文鳥 ; 夢十夜 ; 永日小品\n"));

    Document edition = page("/editions/" + library.edition("jp").id());

    assertThat(edition.select("#contents li").eachText()).containsExactly("文鳥", "夢十夜", "永日小品");
    assertThat(edition.select(".byline a").text()).isEqualTo("夏目 漱石");
  }

  @Test
  void markupInARecordStaysText() {
    String title = "</script><i>Tags</i> & \"quotes\"";
    library.add(record("tags", "eng", 2000, DEFOE + "=245  10$a" + title + "\n"));
    String work = "/works/" + library.workId("tags");

    assertThat(page(work).select("h1").text()).isEqualTo(title);
    assertThat(List.of(work, work + "/map", "/editions/" + library.edition("tags").id() + "/marc"))
        .allSatisfy(path -> assertThat(page(path).select("i")).isEmpty());
  }

  private static String edition(int number) {
    String fields = DEFOE + "=240  10$aRobinson Crusoe\n=245  10$aRobinson Crusoe.\n";
    if (LANGUAGES.get(number % LANGUAGES.size()).equals("fre")) {
      fields +=
          "=700  0\\$aTranslator "
              + "ABCDEFGHIJKLMNOPQRSTUVWXYZ".substring(number / 28, number / 28 + 4)
              + ",$etranslator.\n";
    }
    return record(
        "e" + number, LANGUAGES.get(number % LANGUAGES.size()), 1719 + number % 300, fields);
  }

  private static String study(int number) {
    return record(
        "s" + number,
        "eng",
        1990,
        "=245  00$aIsland studies.$nVolume "
            + number
            + ".\n=600  10$aDefoe, Daniel.$tRobinson Crusoe.\n");
  }

  private static String record(String id, String language, int year, String fields) {
    return "=LDR  00000nam\\a2200000\\a\\4500\n=001  "
        + id
        + "\n=008  240115s"
        + year
        + "\\".repeat(24)
        + language
        + "\\d\n"
        + fields;
  }

  private static Document page(String path) {
    HttpResponse<String> response = Http.get(site + path);
    assertThat(response.statusCode()).as(path).isEqualTo(200);
    return Jsoup.parse(response.body());
  }
}
