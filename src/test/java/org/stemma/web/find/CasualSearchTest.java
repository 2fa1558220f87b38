package org.stemma.web.find;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.testing.Http;
import org.stemma.testing.SharedData;
import org.stemma.testing.TestLibrary;
import org.stemma.text.Languages;

/** What is read into a search, on pages and for programs that ask for it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CasualSearchTest {
  private TestLibrary library;
  private String site;

  @BeforeAll
  void load(@TempDir Path folder) {
    library = new TestLibrary(folder);
    library.add(
        String.join(
            "",
            record("print", 'a', "eng", "The salt harbour", ""),
            record("heard", 'i', "eng", "The salt harbour", "=336  \\\\$aspoken word$bspw\n"),
            record("french", 'a', "fre", "Le port de sel", "=240  10$aSalt harbour.$lFrench\n"),
            record("patient", 'a', "eng", "Learning English", ""),
            record("year", 'a', "eng", "Summer 1984", ""),
            record(
                "schools",
                'a',
                "eng",
                "Education of children",
                "=650  \\0$aChildren with disabilities.\n"),
            record(
                "noted", 'a', "eng", "Long night", "=590  \\\\$aGift of the Quillon Bequest.\n")));
    site = library.serve();
  }

  @AfterAll
  void close() {
    library.close();
  }

  @ParameterizedTest
  @CsvSource({
    "salt harbour audiobook, format=audiobook",
    "audiobooks salt harbour, format=audiobook",
    "salt harbour lydbok, format=audiobook",
    "salt harbour in french, language=fre",
    "salt harbour en français, language=fre",
    "salt harbour 1995, published-from=1995",
    "lund books in order, sort=oldest"
  })
  void wordsMayBeFilters(String typed, String filter) throws IOException {
    JsonNode found = search(site, typed, "&match=best");
    assertThat(found.at("/understood/changes/0").asText()).isEqualTo("filters");
    assertThat(found.at("/understood/search").asText()).contains(filter);
    assertThat(found.path("total").asInt()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "learning english",
        "summer 1984",
        "\"salt harbour\" audiobook",
        "title:salt audiobook",
        "978 0 00 000000 2",
        "salt AND nowhere"
      })
  void titlesSyntaxAndNumbersAreTakenAsTheyAre(String typed) throws IOException {
    assertThat(search(site, typed, "&match=best").has("understood")).isFalse();
  }

  @Test
  void wordsCannotWidenAFilter() throws IOException {
    assertThat(
            search(site, "salt harbour audiobook", "&match=best&format=book")
                .at("/understood/search")
                .asText())
        .contains("format=book")
        .doesNotContain("audiobook");
  }

  @ParameterizedTest
  @CsvSource({
    "how do I find the salt harbour by boat, closest, print",
    "educating disabled children, closest, schools",
    "salt harbuor, spelling, print",
    "long night in french, closest, noted"
  })
  void aSearchThatFindsNothingIsLoosenedOnlyForThoseWhoAsk(
      String typed, String change, String record) throws IOException {
    assertThat(search(site, typed, "").path("total").asInt()).isZero();
    JsonNode found = search(site, typed, "&match=best");
    assertThat(found.at("/understood/changes/0").asText()).isEqualTo(change);
    assertThat(found.at("/works/0/id").asText()).isEqualTo(library.workId(record));
    assertThat(search(site, typed, "&match=best&facets=false").path("total"))
        .isEqualTo(found.path("total"));
    assertThat(search(site, typed, "&match=best&list=edition").path("total").asInt()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"salt harbour lydbok", "salt harbour by boat", "salt harbuor"})
  void thePageSaysWhatItReadAndEachCountIsWhatItsClickGives(String typed) throws IOException {
    Document page = page("/search?q=" + URLEncoder.encode(typed, UTF_8));
    assertThat(page.select(".hit")).isNotEmpty();
    Element exactly = page.selectFirst(".understood a");
    assertThat(exactly.text()).contains(typed);
    assertThat(page(exactly.attr("href")).select(".hit, .understood")).isEmpty();
    JsonNode languages = search(site, typed, "&match=best").at("/facets/language");
    assertThat(languages).isNotEmpty();
    for (JsonNode language : languages) {
      assertThat(
              search(site, typed, "&match=best&language=" + language.path("value").asText())
                  .path("total")
                  .asInt())
          .isEqualTo(language.path("count").asInt());
    }
  }

  @Test
  void typedFiltersHoldForOneEditionWhichIsTheOneShown() throws IOException {
    assertThat(search(site, "language:french format:audiobook", "").path("total").asInt()).isZero();
    assertThat(
            search(site, "(language:french OR language:german) format:audiobook", "")
                .path("total")
                .asInt())
        .isZero();
    assertThat(
            search(site, "language:english format:audiobook", "")
                .at("/works/0/manifestation/id")
                .asText())
        .isEqualTo(library.edition("heard").id());
    assertThat(search(site, "harbour language:french", "").at("/works/0/manifestation/id").asText())
        .isEqualTo(library.edition("french").id());
  }

  @Test
  void theAdvancedFormOffersEveryLanguage(@TempDir Path folder) {
    List<String> codes =
        Stream.of(Locale.getISOLanguages())
            .flatMap(tag -> Languages.normalise(tag).stream())
            .distinct()
            .limit(120)
            .toList();
    try (TestLibrary many = new TestLibrary(folder)) {
      many.add(
          codes.stream()
              .map(code -> record(code, 'a', code, "Primer " + code, ""))
              .collect(joining()));
      Document form = Jsoup.parse(Http.get(many.serve() + SearchLinks.ADVANCED).body());
      assertThat(form.select("select[name=language] option").eachAttr("value"))
          .hasSizeGreaterThan(100)
          .containsAll(codes);
    }
  }

  @Test
  void localNotesAreSearched() throws IOException {
    assertThat(search(site, "quillon bequest", "").at("/works/0/id").asText())
        .isEqualTo(library.workId("noted"));
  }

  @Test
  void theLongestQuestionIsAnswered() throws IOException {
    String words =
        IntStream.range(0, 200)
            .mapToObj(i -> "salt" + (char) ('a' + i % 26) + (char) ('a' + i / 26) + "ing")
            .collect(joining(" "));
    assertThat(
            search(site, "harbour " + words.substring(0, 1900), "&match=closest")
                .path("total")
                .asInt())
        .isEqualTo(1);
  }

  @Test
  void theReportedSearchesFindTheirRecordFirst(@TempDir Path folder) throws IOException {
    List<String[]> rows =
        Files.readAllLines(SharedData.path("reported/cases.tsv")).stream()
            .map(line -> line.split("\t"))
            .filter(row -> row[1].startsWith("search: "))
            .toList();
    assertThat(rows).isNotEmpty();
    try (TestLibrary reported = new TestLibrary(folder)) {
      reported.add(Files.readString(SharedData.path("reported/cases.mrk")));
      String address = reported.serve();
      List<String> missed = new ArrayList<>();
      for (String[] row : rows) {
        if (!search(address, row[1].substring("search: ".length()), "&match=best")
            .at("/works/0/id")
            .asText()
            .equals(reported.workId(row[0]))) {
          missed.add(row[1]);
        }
      }
      assertThat(missed).isEmpty();
    }
  }

  private Document page(String path) {
    return Jsoup.parse(Http.get(site + path).body());
  }

  private static JsonNode search(String site, String typed, String more) throws IOException {
    HttpResponse<String> response =
        Http.get(site + "/api/v1/search?q=" + URLEncoder.encode(typed, UTF_8) + more);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return new ObjectMapper().readTree(response.body());
  }

  private static String record(String id, char type, String language, String title, String fields) {
    String fixed = "200101%-27s1 %s d".formatted("s1995", language).replace(' ', '\\');
    return "=LDR  00000n%cm\\a2200000\\i\\4500\n=001  %s\n=008  %s\n=100  1\\$aLund, Eva.\n=245  10$a%s\n%s\n"
        .formatted(type, id, fixed, title, fields);
  }
}
