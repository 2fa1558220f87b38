package org.stemma.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.testing.SampleSite;

class ReadingTest {
  private static final String PEER_GYNT = SampleSite.library().workId("peer-gynt-1867");

  private static List<String> follow(String first, String list, String pointer) {
    List<String> read = new ArrayList<>();
    for (String next = first; !next.isEmpty(); ) {
      JsonNode page = Api.get(next);
      read.addAll(Api.each(page.get(list), pointer));
      next = page.path("next").asText();
    }
    return read;
  }

  @Test
  void aSearchGivesWorksCreatorsAndFacetsInTheLanguageAskedFor() {
    JsonNode found = Api.get("/search?q=peer+gynt&language=fre&format=book");
    assertThat(found.get("total").asInt()).isOne();
    assertThat(
            Stream.of("/id", "/title", "/creators/0/name", "/expression/languages/0/value")
                .map(at -> found.at("/works/0" + at).asText()))
        .containsExactly(PEER_GYNT, "Peer Gynt", "Henrik Ibsen", "fre");
    assertThat(found.at("/facets/language").toString())
        .contains("{\"value\":\"fre\",\"label\":\"French\",\"count\":1,\"selected\":true}");
    assertThat(Api.each(Api.get("/search?q=peer+gynt&lang=es").at("/facets/format"), "/label"))
        .contains("Libro");
  }

  @Test
  void aSearchThatFindsNothingOffersOthersThatDo() {
    JsonNode found = Api.get("/search?q=odysey");
    assertThat(found.get("didYouMean").asText()).isEqualTo("odyssey");
    assertThat(found.at("/facets/language").isArray()).isTrue();
    assertThat(Api.get("/search?q=gynt&format=map").get("wider"))
        .isNotEmpty()
        .allSatisfy(
            wider ->
                assertThat(Api.get(wider.get("search").asText()).get("total"))
                    .isEqualTo(wider.get("total")));
  }

  @ParameterizedTest
  @CsvSource({
    "sort=title, /id",
    "sort=added, /id",
    "list=version, /expression/id",
    "q=peer+gynt&size=1, /id"
  })
  void pagesAndTheCursorReadTheSameWholeList(String search, String id) {
    String first = "/search?" + search + "&size=50&facets=false";
    List<String> paged = follow(first, "works", id);
    assertThat(paged).doesNotHaveDuplicates().hasSize(Api.get(first).get("total").asInt());
    assertThat(follow(first + "&cursor=*", "works", id)).isEqualTo(paged);
  }

  @ParameterizedTest
  @CsvSource({
    "/facets/language?lang=fr, /label",
    "/browse/series?lang=en, /heading",
    "/other-editions?isbn=1999900073, /id"
  })
  void smallPagesAddUpToALargeOne(String list, String pointer) {
    assertThat(follow(list + "&size=2", "results", pointer))
        .hasSizeGreaterThan(2)
        .isEqualTo(Api.each(Api.get(list + "&size=100").get("results"), pointer));
  }

  @Test
  void filtersNarrowAWorkToItsExpressionsAndToTheItemsOfABranch() {
    assertThat(
            Api.each(
                Api.get("/works/" + PEER_GYNT + "?language=fre").get("expressions"),
                "/languages/0/value"))
        .containsExactly("fre");
    String watts = SampleSite.library().edition("peer-gynt-1966-watts").id();
    assertThat(
            Api.each(
                Api.get("/manifestations/" + watts + "/availability").get("items"),
                "/status/value"))
        .containsExactly("available", "on-loan");
    assertThat(
            Api.get("/works/" + PEER_GYNT + "/availability?branch=Hillside+Branch")
                .get("results")
                .findValuesAsText("branch"))
        .containsOnly("Hillside Branch");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "isbn=1999900073",
        "isbn=1-9999-0007-3",
        "isbn=ISBN+978-1-9999-0007-6",
        "record=peer-gynt-2005-nor",
        "record=peer-gynt-2005-nor&source=sample"
      })
  void aManifestationIsFoundByIsbnOrRecord(String key) {
    assertThat(Api.each(Api.get("/manifestations?" + key).get("results"), "/recordId"))
        .containsExactly("peer-gynt-2005-nor");
  }

  @Test
  void otherEditionsBeginWithThoseOfTheSameText() {
    JsonNode others = Api.get("/other-editions?isbn=1999900073").get("results");
    assertThat(Api.each(others, "/recordId"))
        .startsWith("peer-gynt-1867")
        .contains("peer-gynt-2009-fry")
        .doesNotContain("peer-gynt-2005-nor");
    assertThat(Api.each(others, "/sameExpression")).startsWith("true").endsWith("false");
  }

  @Test
  void anAgentsRolesLeadToSearchesWithThoseTotals() {
    JsonNode ibsen =
        Api.get("/agents/" + Api.get("/works/" + PEER_GYNT).at("/creators/0/id").asText());
    assertThat(ibsen.at("/nomens/0/name").asText()).isEqualTo("Ibsen, Henrik");
    assertThat(Stream.concat(ibsen.get("roles").valueStream(), Stream.of(ibsen.get("subjectOf"))))
        .hasSizeGreaterThan(1)
        .allSatisfy(
            works ->
                assertThat(Api.get(works.get("search").asText()).get("total"))
                    .isEqualTo(works.get("total")));
  }

  @Test
  void suggestionsKeepToAScopeWhileAWordIsBegun() {
    assertThat(Api.each(Api.get("/suggestions?q=peer+g&language=fre").get("works"), "/id"))
        .containsExactly(PEER_GYNT);
    assertThat(Api.each(Api.get("/suggestions?q=peer&person=egk").get("works"), "/creators/0/name"))
        .containsExactly("Werner Egk");
  }

  @ParameterizedTest
  @CsvSource({
    "/search?size=101, 400, size",
    "/search?page=9999, 400, Pages reach",
    "/search?cursor=zz, 400, cursor",
    "/search?cursor=*&page=2, 400, page",
    "/search?facets=no, 400, facets",
    "/works, 400, ids",
    "/works?ids=a1, 400, ids",
    "/manifestations, 400, one of",
    "/manifestations?isbn=1&record=1, 400, one of",
    "/manifestations?isbn=12, 400, ISBN",
    "/other-editions?isbn=9780000000002, 404, ISBN",
    "/works/w999999, 404, id",
    "/agents/w1, 404, a12",
    "/facets/colour, 404, language",
    "/browse/people?position=x, 400, position"
  })
  void aWrongRequestIsToldItsCause(String request, int status, String cause) {
    assertThat(Api.get(request, status).get("detail").asText()).contains(cause);
  }

  @Test
  void noValueOfAnyParameterBreaksAnOperation() {
    Random random = new Random(7);
    List<String> values =
        List.of(
            "",
            " ",
            "*",
            "-1",
            "0",
            "1",
            "99999999999",
            "\"(",
            "{!x}",
            "\u0000",
            "新",
            "w1",
            "from.",
            "é".repeat(2100),
            "a\r\nb");
    String edition = SampleSite.library().edition("peer-gynt-1867").id();
    Api.DOCUMENT
        .get("paths")
        .properties()
        .forEach(
            path -> {
              List<String> names = Api.each(path.getValue().at("/get/parameters"), "/name");
              String filled =
                  path.getKey()
                      .replace("{id}", path.getKey().startsWith("/works") ? PEER_GYNT : edition)
                      .replace("{facet}", "subject")
                      .replace("{index}", "titles");
              for (int i = 0; i < Math.min(25, 3 * names.size()); i++) {
                String query =
                    Stream.generate(
                            () ->
                                names.get(random.nextInt(names.size()))
                                    + "="
                                    + URLEncoder.encode(
                                        values.get(random.nextInt(values.size())), UTF_8))
                        .limit(2)
                        .collect(joining("&"));
                HttpResponse<String> response = SampleSite.get("/api/v1" + filled + "?" + query);
                assertThat(response.statusCode()).as(filled + "?" + query).isIn(200, 400, 404);
                Api.checked(response);
              }
            });
  }
}
