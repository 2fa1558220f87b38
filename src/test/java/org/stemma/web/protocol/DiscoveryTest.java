package org.stemma.web.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.search.SearchState;
import org.stemma.testing.DocExamples;
import org.stemma.testing.Http;
import org.stemma.testing.SampleSite;

/** Feeds, OpenSearch and sitemaps, as they are seen through a proxy under a path prefix. */
class DiscoveryTest {
  private static final String PUBLIC = "https://library.example/opac";
  private static final String SITE =
      SampleSite.library()
          .serve(
              SampleSite.library()
                  .settings()
                  .with("web.base-url", PUBLIC)
                  .with("library.name", "Harbour & Hillside Libraries"));

  private static String get(String address) {
    assertThat(address).startsWith(PUBLIC + "/");
    HttpResponse<String> response = Http.get(address.replace("https://library.example", SITE));
    assertThat(response.statusCode()).as(address).isEqualTo(200);
    return response.body();
  }

  private static Document xml(String address) {
    return Schemas.parse(get(address));
  }

  @Test
  void aBrowserFindsTheSearchEngineAndItsTemplatesWork() {
    Element link = Jsoup.parse(get(PUBLIC + "/"), PUBLIC).selectFirst("link[rel=search]");
    Document description = xml(link.absUrl("href"));

    assertThat(description.select("ShortName").text())
        .isEqualTo(link.attr("title"))
        .hasSizeBetween(1, 16);
    assertThat(description.select("Url:not([rel])").eachAttr("template"))
        .hasSize(2)
        .allSatisfy(
            template ->
                assertThat(
                        get(
                            template
                                .replace("{searchTerms}", "odyssey")
                                .replaceAll("\\{\\w+\\?}", "")))
                    .contains("Homer"));
  }

  @Test
  void theFeedOfASearchPagesThroughItsResults() {
    String address =
        Jsoup.parse(get(PUBLIC + "/search?q=ibsen&size=5"), PUBLIC)
            .selectFirst("link[type*=atom]")
            .absUrl("href");
    Document feed = xml(address);
    int total = Integer.parseInt(feed.select("opensearch|totalResults").text());
    List<Element> entries = new ArrayList<>(feed.select("entry"));
    while (!feed.select("feed > link[rel=next]").isEmpty()) {
      feed = xml(feed.select("feed > link[rel=next]").attr("href"));
      entries.addAll(feed.select("entry"));
    }

    assertThat(feed.select("feed > link[rel=self]").attr("href")).contains("sort=added");
    assertThat(entries)
        .hasSize(total)
        .hasSizeGreaterThan(5)
        .allMatch(entry -> entry.select("> id, > title, > updated, > link").size() == 4)
        .map(entry -> entry.select("id").text())
        .doesNotHaveDuplicates()
        .allMatch(id -> id.startsWith(PUBLIC + "/works/w"));
  }

  @Test
  void robotsLeadToEveryWorkAndAreKeptOutOfFacets() {
    String robots = get(PUBLIC + "/robots.txt");
    List<String> pages =
        xml(robots.replaceFirst("(?s).*Sitemap: ", "").strip()).select("loc").eachText().stream()
            .flatMap(part -> xml(part).select("loc").eachText().stream())
            .toList();
    List<Pattern> closed =
        robots
            .lines()
            .filter(line -> line.startsWith("Disallow: "))
            .map(
                line ->
                    Pattern.compile(
                        "https://library.example\\Q"
                            + line.substring(10).replace("*", "\\E.*\\Q")
                            + "\\E.*"))
            .toList();
    Predicate<String> isClosed =
        address -> closed.stream().anyMatch(rule -> rule.matcher(address).matches());

    assertThat(pages)
        .doesNotHaveDuplicates()
        .noneMatch(isClosed)
        .anyMatch(page -> page.contains("/agents/"));
    assertThat(pages)
        .filteredOn(page -> page.contains("/works/"))
        .hasSize(
            (int) SampleSite.library().catalogue().hits(SearchState.EMPTY, Locale.ENGLISH).total());
    IntStream.range(0, pages.size()).filter(i -> i % 40 == 0).forEach(i -> get(pages.get(i)));
    assertThat(List.of(PUBLIC + "/search?format=book&language=fre", pages.get(0) + "?language=fre"))
        .allMatch(isClosed);
    assertThat(Http.get(SITE + "/sitemap-works-2.xml").statusCode()).isEqualTo(404);
  }

  @Test
  void theProtocolsGiveThePublicAddress() {
    assertThat(xml(PUBLIC + "/sru").select("host, port, database").eachText())
        .containsExactly("library.example", "443", "opac/sru");
    assertThat(xml(PUBLIC + "/oai?verb=Identify").select("request, baseURL").eachText())
        .containsOnly(PUBLIC + "/oai");
    assertThat(xml(PUBLIC + "/sru?query=gynt&recordSchema=dc").selectFirst("dc|identifier").text())
        .startsWith(PUBLIC + "/editions/m");
  }

  @TestFactory
  Stream<DynamicTest> theManualsExamples(@TempDir Path folder) throws IOException {
    return DocExamples.of("protocols.md", SampleSite.url(""), folder);
  }
}
