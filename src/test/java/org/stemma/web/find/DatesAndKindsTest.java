package org.stemma.web.find;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.model.Format;
import org.stemma.testing.Http;
import org.stemma.testing.SharedData;
import org.stemma.testing.TestLibrary;

/** Approximate dates, carriers and categories, from the record to the page and the API. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DatesAndKindsTest {
  private static final String SORREL = "=100  1\\$aSorrel, Kit.\n";
  private static final String TOPIC = "=650  \\0$aLighthouses.\n";

  private TestLibrary library;
  private String site;

  @BeforeAll
  void load(@TempDir Path folder) {
    library = new TestLibrary(folder);
    library.add(
        String.join(
            "\n",
            record("decade", 'a', "s196u", '0', "Tide tables", TOPIC),
            record("century", 'a', "s19uu", ' ', "Tide charts", ""),
            record("about", 'a', "s1850", ' ', "Tide lore", "=260  \\\\$c[ca. 1850]\n"),
            record("coded", 'a', "s1990", '1', "Heron marsh", SORREL),
            record("default", 'a', "s1995", '0', "Heron marsh", SORREL + TOPIC),
            record("bare", 'a', "s1995", '0', "Winter quay", SORREL),
            record(
                "classed", 'a', "s1995", '0', "Salt road", SORREL + TOPIC + "=082  04$a823.914\n"),
            record("subtitled", 'a', "s1995", '0', "Low water :$ba novel", SORREL + TOPIC),
            record(
                "older",
                'a',
                "s1970",
                '0',
                "Keeper",
                SORREL + "=650  \\0$aLighthouses$xFiction.\n"),
            record("reader", 'a', "s1995", '0', "Easy sea", "=650  \\0$aReaders (Elementary)\n"),
            record("play", 'a', "s1995", '1', "Pilots", SORREL + "=655  \\7$aDrama.\n"),
            record("comic", 'a', "s1995", '1', "Gull squad", "=655  \\7$aGraphic novels.\n"),
            record("thesis", 'a', "s1995", '0', "Silt transport", "=502  \\\\$aThesis (Ph. D.)\n"),
            record("dvd", 'g', "s2015", 'v', "Fog signal", "=538  \\\\$aDVD.\n"),
            record("blu", 'g', "s2015", 'v', "Night ferry", "=538  \\\\$aBlu-ray.\n")));
    site = library.serve();
  }

  @AfterAll
  void close() {
    library.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      category=fiction                      | Gull squad, Heron marsh, Keeper
      category=non-fiction                  | Silt transport, Tide tables
      category=drama                        | Pilots
      category=graphic-novel                | Gull squad
      category=thesis                       | Silt transport
      carrier=dvd                           | Fog signal
      q=blu-ray                             | Night ferry
      format=video                          | Fog signal, Night ferry
      published-from=1960&published-to=1969 | Tide tables
      published-from=1900&published-to=1960 | ''
      """)
  void aFilterFindsOnlyWhatIsKnownToFit(String query, String titles) throws IOException {
    List<String> found = new ArrayList<>();
    json(site, "search?sort=title&" + query)
        .path("works")
        .forEach(work -> found.add(work.path("title").asText()));
    assertThat(String.join(", ", found)).isEqualTo(titles);
  }

  @ParameterizedTest
  @CsvSource({
    "decade, en, 1960s",
    "decade, fr, années 1960",
    "century, en, 20th century",
    "century, es, siglo XX",
    "century, nb, 1900-tallet",
    "about, en, ca. 1850"
  })
  void anApproximateDateIsWordedAndIsNoYear(String record, String language, String date)
      throws IOException {
    String id = library.edition(record).id();
    JsonNode edition = json(site, "manifestations/" + id + "?lang=" + language);
    assertThat(edition.path("date").asText()).isEqualTo(date);
    assertThat(edition.hasNonNull("year")).isFalse();
    assertThat(Http.get(site + "/search?q=tide&list=edition", "Accept-Language", language).body())
        .contains(date);
  }

  @Test
  void linkedDataKeepsApproximateDatesAndCarriers(@TempDir Path folder) throws IOException {
    Path export = folder.resolve("export");
    assertThat(library.run("export", "--format", "jsonld", "--output", export).status()).isZero();
    try (TestLibrary copy = new TestLibrary(folder.resolve("copy"))) {
      assertThat(copy.run("import", export).status()).isZero();
      JsonNode found = json(copy.serve(), "search?list=edition");
      assertThat(found.findValuesAsText("date")).contains("1960s", "20th century", "ca. 1850");
      assertThat(found.path("facets").findValuesAsText("label")).contains("DVD", "Blu-ray");
    }
  }

  @Test
  void resultsAndTheAdvancedFormNameCarriersAndCategories() {
    assertThat(Http.get(site + "/search?q=ferry").body())
        .contains(">Blu-ray<")
        .doesNotContain("DVD");
    assertThat(Http.get(site + SearchLinks.ADVANCED).body()).contains(">Blu-ray<", ">Non-fiction<");
  }

  @Test
  void theReportedRecordsAreDescribedTruly(@TempDir Path folder) throws IOException {
    String records = Files.readString(SharedData.path("reported/cases.mrk"));
    try (TestLibrary reported = new TestLibrary(folder)) {
      reported.add(records);
      String address = reported.serve();
      Function<String, String> path = record -> "manifestations/" + reported.edition(record).id();
      assertThat(json(address, path.apply("r25")).hasNonNull("year")).isFalse();
      assertThat(json(address, path.apply("r57")).path("year").asInt()).isEqualTo(1964);
      assertThat(reported.edition("r60").description().languages()).contains("ger");
      assertThat(reported.edition("r65").description().formats()).containsExactly(Format.EBOOK);
      assertThat(reported.edition("r66").description().formats()).containsExactly(Format.KIT);
      assertThat(Http.get(address + "/works/" + reported.workId("r33")).body()).contains("Blu-ray");
      assertThat(facetLabels(reported, address, "r34")).contains("DVD");
      assertThat(facetLabels(reported, address, "r39")).contains("Fiction");
    }
  }

  private static List<String> facetLabels(TestLibrary library, String site, String record)
      throws IOException {
    String title = library.edition(record).description().title().name();
    return json(site, "search?q=" + URLEncoder.encode(title, UTF_8))
        .path("facets")
        .findValuesAsText("label");
  }

  private static JsonNode json(String site, String path) throws IOException {
    HttpResponse<String> response = Http.get(site + "/api/v1/" + path);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return new ObjectMapper().readTree(response.body());
  }

  private static String record(
      String id, char type, String date, char form, String title, String fields) {
    String fixed = "200101%-27s%c eng d".formatted(date, form).replace(' ', '\\');
    return "=LDR  00000n%cm\\a2200000\\i\\4500\n=001  %s\n=008  %s\n=245  00$a%s\n%s"
        .formatted(type, id, fixed, title, fields);
  }
}
