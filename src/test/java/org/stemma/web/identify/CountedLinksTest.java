package org.stemma.web.identify;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.testing.Http;
import org.stemma.testing.TestLibrary;

/** Follows the links that state a number, and compares it with what they open. */
class CountedLinksTest {
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final String EDITIONS = "#editions .section-head p";
  private static final List<String> LANGUAGES = List.of("eng", "fre", "fre", "ger");

  private static TestLibrary library;
  private static String site;

  /** A work with enough versions, collections and duplicates for every list to be cut short. */
  @BeforeAll
  static void load(@TempDir Path folder) {
    library = new TestLibrary(folder);
    library.add(
        Stream.of(
                IntStream.range(0, 80).mapToObj(CountedLinksTest::edition),
                IntStream.range(0, 8).mapToObj(CountedLinksTest::collection),
                IntStream.range(0, 14).mapToObj(CountedLinksTest::study))
            .flatMap(records -> records)
            .collect(joining("\n")));
    site = library.serve();
  }

  @AfterAll
  static void close() {
    library.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "?language=eng", "?published-from=1950"})
  void theLinksOfAWorksPage(String narrowing) {
    Document work = page("/works/" + library.workId("e0") + narrowing);
    assertOpens(work.select(".all-editions"), EDITIONS);
    assertOpens(work.select("#editions a.chip:has(.count):not([aria-current])"), EDITIONS);
    assertThat(work.select("#editions a[data-count]"))
        .isNotEmpty()
        .allSatisfy(
            bar ->
                assertThat(number(page(bar.attr("href")).select(EDITIONS).text()))
                    .isEqualTo(Integer.parseInt(bar.attr("data-count"))));
  }

  @Test
  void theCountOfEditionsIsTheNumberOfLines() {
    Document version =
        page(
            page("/works/" + library.workId("e0") + "?language=ger")
                .select(".version h4 a")
                .attr("href"));
    assertThat(version.select(EDITIONS).text()).isEqualTo("10 of 10 editions");
    assertThat(version.select(".edition-rows > li")).hasSize(10);
  }

  @Test
  void allVersionsInALanguage() {
    Elements links = page("/works/" + library.workId("e0")).select(".language > a");
    assertThat(links)
        .isNotEmpty()
        .allSatisfy(
            link -> {
              List<String> versions = new ArrayList<>();
              for (String href = link.attr("href"); !href.isEmpty(); ) {
                Document page = page(href);
                versions.addAll(page.select(".version h4").eachText());
                href = page.select("a[rel=next]").attr("href");
              }
              assertThat(versions).hasSize(number(link.text()));
            });
  }

  @Test
  void theLinksToAWorksEditions() {
    assertOpens(
        page("/editions/" + library.edition("e0").id()).select("a.chip:matches(\\d)"), EDITIONS);
    assertOpens(page("/").select("a:matches(All \\d+ editions)"), EDITIONS);
    for (String listing : List.of("work", "version")) {
      assertThat(page("/search?q=crusoe&list=" + listing).select(".hit:matches(\\d editions)"))
          .isNotEmpty()
          .allSatisfy(
              hit ->
                  assertThat(hit.text())
                      .containsPattern(
                          "\\b" + page(hit.select("h2 a").attr("href")).select(EDITIONS).text()));
    }
  }

  @Test
  void theLinksToResults() {
    assertOpens(
        page("/agents/" + library.edition("e0").credits().get(0).agent().id())
            .select("a:matches(\\d+ works)"),
        ".total");
    assertOpens(page("/").select("a.chip[href^=/search]:has(.count)"), ".total");
    assertOpens(page("/search?q=defoe").select("a.value:has(.count)"), ".total");
  }

  private static void assertOpens(Elements links, String total) {
    assertThat(links)
        .isNotEmpty()
        .allSatisfy(
            link -> {
              String stated =
                  link.select(".count").isEmpty() ? link.text() : link.select(".count").text();
              assertThat(number(page(link.attr("href")).select(total).text()))
                  .as(link.outerHtml())
                  .isEqualTo(number(stated));
            });
  }

  private static int number(String text) {
    return Integer.parseInt(NUMBER.matcher(text).results().findFirst().orElseThrow().group());
  }

  /** The French editions have many translators, and each German one is catalogued twice. */
  private static String edition(int number) {
    String language = LANGUAGES.get(number % LANGUAGES.size());
    String fields =
        "=100  1\\$aDefoe, Daniel.\n=240  10$aRobinson Crusoe\n=245  10$aRobinson Crusoe.\n";
    return switch (language) {
      case "fre" ->
          record(
              "e" + number,
              language,
              1920 + number,
              fields
                  + "=700  0\\$aTranslator "
                  + "ABCDEFGHIJKLMNOPQRSTUVWXYZ".substring(number / 4, number / 4 + 4)
                  + ",$etranslator.\n");
      case "ger" ->
          record("e" + number, language, 1945 + number / 8, "=020  \\\\$a9780520248557\n" + fields);
      default -> record("e" + number, language, 1920 + number, fields);
    };
  }

  private static String collection(int number) {
    return record(
        "c" + number,
        "eng",
        1960 + number,
        "=245  00$aCastaways, book "
            + number
            + "\n=700  12$aDefoe, Daniel.$tRobinson Crusoe.\n=700  12$aSwift, Jonathan.$tGulliver's travels.\n");
  }

  private static String study(int number) {
    return record(
        "s" + number,
        "eng",
        1990,
        "=245  00$aIsland studies.$nVolume " + number + ".\n=600  10$aDefoe, Daniel.\n");
  }

  private static String record(String id, String language, int year, String fields) {
    return "=LDR  00000nam\\a2200000\\a\\4500\n=001  %s\n=008  240115s%d%s%s\\d\n%s"
        .formatted(id, year, "\\".repeat(24), language, fields);
  }

  private static Document page(String path) {
    HttpResponse<String> response = Http.get(site + path);
    assertThat(response.statusCode()).as(path).isEqualTo(200);
    return Jsoup.parse(response.body());
  }
}
