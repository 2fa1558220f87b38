package org.stemma.web.identify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.testing.Http;
import org.stemma.testing.TestLibrary;

/** What works are called, and which records make one edition. */
class TitlesAndEditionsTest {
  private static final String ISBN = "=020  \\\\$a9780520248557\n";
  private static final String AUTHOR = "=100  1\\$aLind, Vera,$d1850-1920.\n";
  private static final String TRANSLATED = "=240  10$aVinternatten\n";

  private static TestLibrary library;
  private static String site;

  @BeforeAll
  static void load(@TempDir Path folder) {
    library = new TestLibrary(folder);
    library.add(
        String.join(
            "\n",
            book("swe", "swe", 1890, "Vinternatten", "Bonnier", ""),
            book(
                "eng",
                "eng",
                1990,
                "Dark hours",
                "Harbour",
                TRANSLATED + "=490  0\\$aHarbour classics ;$v7\n"),
            book("nno", "nno", 1991, "Ei mørk natt", "Samlaget", TRANSLATED),
            book("nob", "nob", 1992, "Lange netter", "Fjord", TRANSLATED),
            book("old", "eng", 1900, "An unkind name", "Mill", ""),
            book("new1", "eng", 2000, "Moorland", "Mill", "=240  10$aAn unkind name\n"),
            book("new2", "eng", 2010, "Moorland", "Quay", "=240  10$aAn unkind name\n"),
            book("ours", "eng", 2010, "Tame beasts", "Quay Press", ISBN + pages(325) + copy("A 1")),
            book("theirs", "eng", 2010, "Tame beasts", "Quay", ISBN + pages(326) + copy("B 2")),
            book("reprint", "eng", 2014, "Tame beasts", "Quay", ISBN + pages(325)),
            book("longer", "eng", 2010, "Tame beasts", "Quay", ISBN + pages(480)),
            book("vol2", "eng", 1881, "Two princes$nVol. 2", "Mill", pages(226) + copy("C 2")),
            book("vol1", "eng", 1881, "Two princes$nVol. 1", "Mill", pages(232) + copy("C 1")),
            book("later1", "eng", 1920, "Two princes$nVol. 1", "Mill", pages(232)),
            book("whole", "eng", 1950, "Two princes", "Quay", pages(400)),
            book(
                "memoir",
                "eng",
                1915,
                "Years of my youth",
                "Mill",
                "=600  10$aLind, Vera,$d1850-1920.\n"),
            book(
                    "life",
                    "eng",
                    1999,
                    "A long account of a northern novelist and her times",
                    "Mill",
                    "=600  10$aLind, Vera,$d1850-1920.\n")
                .replace(AUTHOR, "=100  1\\$aMoss, Ann.\n")));
    site = library.serve();
  }

  @AfterAll
  static void close() {
    library.close();
  }

  @ParameterizedTest
  @CsvSource({"en, Dark hours", "nb, Lange netter", "fr, Vinternatten"})
  void aWorkIsNamedInTheReadersLanguageEverywhere(String language, String title)
      throws IOException {
    String lang = "lang=" + language;
    Document work = page(work("swe") + "?" + lang);
    assertThat(work.select("h1").text()).isEqualTo(title);
    assertThat(work.title()).startsWith(title);
    assertThat(work.select(".record-cover").html()).contains(title);
    assertThat(page("/search?q=vinternatten&" + lang).select(".hit h2").text()).startsWith(title);
    assertThat(page(work("swe") + "/map?" + lang).select(".wide .centre .title").text())
        .isEqualTo(title);
    assertThat(
            page("/editions/" + library.edition("nno").id() + "?" + lang)
                .select("a[href^=" + work("swe") + "]")
                .eachText())
        .contains(title);
    assertThat(
            List.of(
                "/feed?q=vinternatten&",
                "/list?ids=" + library.workId("swe") + "&",
                author() + "?",
                "/embed/shelf?search=vinternatten&"))
        .allSatisfy(path -> assertThat(Http.get(site + path + lang).body()).contains(title));
    JsonNode api = json("/api/v1" + work("swe") + "?" + lang);
    assertThat(api.get("title").asText()).isEqualTo("Vinternatten");
    assertThat(api.get("readerTitle").asText()).isEqualTo(title);
  }

  @Test
  void aDroppedTitleIsFoldedAway() {
    Document work = page(work("old"));
    assertThat(work.select("#other-titles:not([open])").text()).contains("An unkind name");
    assertThat(work.select("title, .masthead, .record-cover, .facts").outerHtml())
        .contains("Moorland")
        .doesNotContain("unkind");
  }

  @ParameterizedTest
  @CsvSource({"en, Dark hours", "nb, Lange netter", "fr, Vinternatten"})
  void resultsAreSortedByTheTitlesShown(String language, String title) {
    assertThat(page("/search?q=lind&sort=title&lang=" + language).select(".hit h2 a").eachText())
        .contains(title)
        .isSorted();
  }

  @Test
  void theApiSortsByItsOwnTitleUnlessAsked() throws IOException {
    assertThat(values(json("/api/v1/search?q=lind&sort=title"), "title"))
        .contains("Vinternatten")
        .isSorted();
    assertThat(values(json("/api/v1/search?q=lind&sort=title&titles=reader"), "readerTitle"))
        .contains("Dark hours")
        .isSorted();
    assertThat(Http.get(site + "/api/v1/search?titles=mine").statusCode()).isEqualTo(400);
  }

  @Test
  void duplicatesAreOneLineButAReprintOrAnotherBookWithTheIsbnIsNot() {
    Document work = page(work("ours"));
    assertThat(work.select(".edition-rows > li")).hasSize(3);
    assertThat(work.select("#editions .section-head p").text()).isEqualTo("3 editions");
    assertThat(page("/search?q=tame+beasts").select(".hit").text()).contains("3 editions");
    assertThat(work.select(".edition-rows .records a").eachAttr("href"))
        .containsExactlyInAnyOrder(edition("ours"), edition("theirs"));
    assertThat(work.select(".edition-rows > li:has(.records)").text()).contains("2 copies");
    assertThat(page(edition("ours")).select("#get-it").text()).contains("A 1", "B 2");
  }

  @Test
  void theVolumesOfOneEditionAreOneLineThatNamesThem() {
    Document work = page(work("whole"));
    assertThat(work.select(".edition-rows .entry-title").eachText())
        .containsExactlyInAnyOrder("Two princes", "Two princes", "Two princes. Vol. 1");
    assertThat(work.select(".edition-rows .records a").eachText())
        .containsExactly("Vol. 1", "Vol. 2");
    assertThat(page(edition("vol2")).select(".records a").eachAttr("href"))
        .containsExactly(edition("vol1"));
  }

  @Test
  void aPublishersSeriesListsItsOwnEdition() {
    Document series =
        page("/series/" + library.edition("eng").series().get(0).series().id() + "?lang=nb");
    assertThat(series.select(".series li").text())
        .contains("Dark hours", "Harbour, 1990")
        .doesNotContain("1890");
    assertThat(series.select(".series .entry-title").attr("href")).isEqualTo(edition("eng"));
  }

  @Test
  void whatOthersWroteAboutAnAuthorComesFirst() {
    assertThat(page(author()).select("#about a[href^=/works/]").eachAttr("href"))
        .containsExactly(work("life"), work("memoir"));
  }

  private static String book(
      String id, String language, int year, String title, String publisher, String more) {
    return "=LDR  00000nam\\a2200000\\a\\4500\n=001  %s\n=008  240115s%d%s%s\\d\n%s=245  10$a%s\n=260  \\\\$b%s,$c%d\n%s"
        .formatted(id, year, "\\".repeat(24), language, AUTHOR, title, publisher, year, more);
  }

  private static String pages(int count) {
    return "=300  \\\\$a" + count + " p.\n";
  }

  private static String copy(String callNumber) {
    return "=852  8\\$bMain$h" + callNumber + "\n";
  }

  private static String work(String record) {
    return "/works/" + library.workId(record);
  }

  private static String edition(String record) {
    return "/editions/" + library.edition(record).id();
  }

  private static String author() {
    return "/agents/" + library.edition("swe").credits().get(0).agent().id();
  }

  private static List<String> values(JsonNode results, String field) {
    List<String> values = new ArrayList<>();
    results.get("works").forEach(work -> values.add(work.get(field).asText()));
    return values;
  }

  private static JsonNode json(String path) throws IOException {
    return new ObjectMapper().readTree(Http.get(site + path).body());
  }

  private static Document page(String path) {
    HttpResponse<String> response = Http.get(site + path);
    assertThat(response.statusCode()).as(path).isEqualTo(200);
    return Jsoup.parse(response.body());
  }
}
