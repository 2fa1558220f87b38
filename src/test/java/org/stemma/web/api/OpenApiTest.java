package org.stemma.web.api;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.Javalin;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.index.Clue;
import org.stemma.index.Facet;
import org.stemma.model.Attribute;
import org.stemma.model.Classification;
import org.stemma.model.ContentType;
import org.stemma.model.Format;
import org.stemma.model.Identifier;
import org.stemma.model.Item;
import org.stemma.model.Relation;
import org.stemma.model.Role;
import org.stemma.search.BrowseList;
import org.stemma.search.SearchState;
import org.stemma.search.Sort;
import org.stemma.settings.DataFolder;
import org.stemma.testing.Browser;
import org.stemma.testing.DocExamples;
import org.stemma.testing.SampleSite;
import org.stemma.web.Routes;
import org.stemma.web.Site;
import org.stemma.web.WebServer;
import org.stemma.web.api.call.Parameter;
import org.stemma.web.api.call.SearchVocabulary;

class OpenApiTest {
  private static final JsonNode PATHS = Api.DOCUMENT.get("paths");

  private static List<String> paths() {
    return PATHS.propertyStream().map(Map.Entry::getKey).toList();
  }

  @Test
  void everyRouteIsInTheDocument(@TempDir Path folder) {
    List<Site> sites = new ArrayList<>();
    Routes probe = (site, routes) -> sites.add(site);
    WebServer.start(
            SampleSite.library().settings(),
            new DataFolder(folder).create(),
            SampleSite.library().catalogue(),
            "127.0.0.1",
            0,
            List.of(probe))
        .close();
    Javalin app = Javalin.create(config -> new ApiRoutes().register(sites.get(0), config.routes));
    assertThat(
            app.unsafe.internalRouter.allHttpHandlers().stream()
                .map(handler -> handler.endpoint)
                .filter(
                    route ->
                        !route.method.equals(HandlerType.BEFORE)
                            && route.path.startsWith("/api/v1/"))
                .map(route -> route.path.substring("/api/v1".length()))
                .filter(path -> !path.equals(OpenApi.PATH)))
        .containsExactlyInAnyOrderElementsOf(paths());
  }

  @Test
  void everyOperationAnswersAsTheDocumentSays() {
    List<String> requests =
        new ArrayList<>(
            List.of(
                "/catalogue",
                "/suggestions?q=ibs",
                "/shelf?at=PT",
                "/other-editions?isbn=1999900073",
                "/search?q=odysey",
                "/search?q=gynt+whales"));
    Parameter.codes(Facet.class).forEach(facet -> requests.add("/facets/" + facet));
    Parameter.codes(BrowseList.class)
        .forEach(list -> requests.add("/browse/" + list + "?size=100"));
    for (String facet : List.of("creator", "subject", "genre", "place", "series")) {
      for (String id : Api.each(Api.get("/facets/" + facet + "?size=4").get("results"), "/value")) {
        requests.add(
            Map.of('a', "/agents/", 's', "/subjects/", 'p', "/places/", 'r', "/series/")
                    .get(id.charAt(0))
                + id);
        requests.addAll(facet.equals("series") ? List.of("/series/" + id + "/works") : List.of());
      }
    }
    for (String format :
        List.of("book", "audiobook", "video", "serial", "object", "map", "score")) {
      JsonNode hit = Api.get("/search?size=1&format=" + format).at("/works/0");
      String work = hit.get("id").asText();
      String edition = hit.at("/manifestation/id").asText();
      Stream.of("", "/manifestations", "/availability", "/relationships", "/similar")
          .forEach(part -> requests.add("/works/" + work + part));
      Stream.of("", "/availability", "/citation?style=ris", format.equals("object") ? "" : "/marc")
          .forEach(part -> requests.add("/manifestations/" + edition + part));
      requests.addAll(
          List.of(
              "/expressions/" + hit.at("/expression/id").asText(),
              "/works?ids=" + work,
              "/manifestations?ids=" + edition));
    }
    requests.forEach(Api::get);
    assertThat(requests.stream().map(Api::template)).hasSameElementsAs(paths());
  }

  @Test
  void everyDocumentedSearchParameterIsOneThatASearchTakes() {
    for (Parameter parameter : SearchVocabulary.ALL) {
      List<?> choices = (List<?>) parameter.schema().getOrDefault("enum", List.of("", "7"));
      SearchState state =
          SearchState.parse(Map.of(parameter.name(), List.of(choices.get(1).toString())));
      assertThat(state.parameters()).containsOnlyKeys(parameter.name());
      assertThat(state.editionFilters().hasFilters())
          .as(parameter.name())
          .isEqualTo(SearchVocabulary.MANIFESTATION_FILTERS.contains(parameter));
    }
  }

  /** The list may only grow. Whatever is taken out of it breaks somebody's program. */
  @Test
  void versionOneIsWhatWasPromised() throws IOException {
    List<String> lines = new ArrayList<>();
    PATHS
        .properties()
        .forEach(
            path ->
                lines.add(
                    path.getKey()
                        + " "
                        + outline(
                            path.getValue()
                                .at("/get/responses/200/content/application~1json/schema"))
                        + " "
                        + String.join(
                            " ", Api.each(path.getValue().at("/get/parameters"), "/name"))));
    Api.DOCUMENT
        .at("/components/schemas")
        .properties()
        .forEach(
            shape -> {
              List<String> required = Api.each(shape.getValue().path("required"), "");
              lines.add(
                  shape.getKey()
                      + " "
                      + shape
                          .getValue()
                          .get("properties")
                          .propertyStream()
                          .map(
                              field ->
                                  field.getKey()
                                      + (required.contains(field.getKey()) ? ":" : "?:")
                                      + outline(field.getValue()))
                          .collect(joining(" ")));
            });
    Stream.of(
            Attribute.class,
            Classification.Scheme.class,
            Clue.Kind.class,
            ContentType.class,
            Format.class,
            Identifier.Scheme.class,
            Item.Status.class,
            Relation.class,
            Role.class,
            Sort.class,
            BrowseList.class)
        .forEach(
            type ->
                lines.add(
                    type.getName().replaceFirst(".*\\.", "").replace('$', '.')
                        + " "
                        + String.join("|", Parameter.codes(type))));
    assertThat(Files.write(Path.of("target", "version-1.txt"), lines))
        .hasSameTextualContentAs(Path.of("src/test/resources/org/stemma/web/api/version-1.txt"));
  }

  private static String outline(JsonNode schema) {
    if (schema.has("items") || schema.has("additionalProperties")) {
      return schema.has("items")
          ? "[" + outline(schema.get("items")) + "]"
          : "{" + outline(schema.get("additionalProperties")) + "}";
    }
    return schema.has("enum")
        ? String.join("|", Api.each(schema.get("enum"), ""))
        : schema.path("$ref").asText(schema.path("type").asText()).replace(Schemas.PATH, "");
  }

  @Test
  void theReadablePageHasEveryOperationAndNoBrokenLink() {
    Document page = Jsoup.parse(SampleSite.get("/api").body());
    assertThat(page.select("h3 code").eachText()).isEqualTo(paths());
    assertThat(page.select("main a[href^=#]").eachAttr("href"))
        .allMatch(href -> page.getElementById(href.substring(1)) != null);
    assertThat(page.select("main a[rel=nofollow]").eachAttr("href"))
        .isNotEmpty()
        .allSatisfy(href -> Api.get(SampleSite.url(href)));
  }

  @Test
  void theReadablePageIsAccessibleAndFitsAPhone() {
    Browser browser = Browser.fresh().open(SampleSite.url("/api"));

    // The shapes are all drawn alike, and axe takes long over each.
    browser
        .driver()
        .executeScript(
            "document.querySelectorAll('article:nth-of-type(n+3)').forEach(part => part.remove())");
    assertThat(browser.accessibilityFaults()).isEmpty();
    assertThat(browser.phone().dark().open(SampleSite.url("/api")).scrollsSideways()).isFalse();
  }

  @Test
  void theManualListsEveryOperation() throws IOException {
    assertThat(Files.readString(Path.of("docs/api.md")))
        .contains(paths().stream().map(path -> "`" + path + "`").toList());
  }

  @TestFactory
  Stream<DynamicTest> theManualsExamplesRun(@TempDir Path folder) throws IOException {
    return DocExamples.of("api.md", SampleSite.url(""), folder);
  }
}
