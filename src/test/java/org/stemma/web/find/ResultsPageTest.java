package org.stemma.web.find;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.stemma.web.find.Pages.at;
import static org.stemma.web.find.Pages.follow;
import static org.stemma.web.find.Pages.search;
import static org.stemma.web.find.Pages.titles;
import static org.stemma.web.find.Pages.total;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.search.Span;
import org.stemma.testing.SampleSite;

class ResultsPageTest {
  @Test
  void aWorkIsListedOnceWithWhatItHolds() {
    Element play = search("peer gynt").expectFirst(".hit");
    assertThat(play.select("h2 mark").text()).isEqualTo("Peer Gynt");
    assertThat(play.select("h2 a").attr("href"))
        .isEqualTo("/works/" + SampleSite.library().workId("peer-gynt-1867"));
    assertThat(play.select(".byline").text()).isEqualTo("Henrik Ibsen 1867");
    assertThat(play.select(".kinds").text())
        .contains("Book", "E-book", " editions", "English", "Norwegian");
    assertThat(play.select(".best").text()).contains("English", "translated by");
    assertThat(play.select(".availability").text()).contains("copies on the shelf", "Online");
  }

  @Test
  void theBestEditionIsInTheReadersLanguage() {
    assertThat(at("/search?q=peer+gynt&lang=fr").expectFirst(".hit .best").text())
        .contains("Français", "1899");
  }

  @Test
  void aRomanisedTitleComesWithItsOwnScript() {
    assertThat(search("新华字典").expectFirst(".hit .hit-name").text()).contains("新華字典");
  }

  @Test
  void aResultSaysWhyItMatched() {
    assertThat(search("murder with mirrors").expectFirst(".hit").text())
        .contains("They do it with mirrors", "Published as Murder with mirrors");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "q=peer+gynt",
        "q=ibsen&language=eng&list=version",
        "q=pride&not-format=video&list=edition"
      })
  void everyCountIsWhatItsLinkGives(String parameters) {
    Document page = at("/search?" + parameters);
    Elements values = page.select(".facet li:lt(2) .value:not([aria-current])");
    assertThat(values).hasSizeGreaterThan(8);
    for (Element value : values) {
      assertThat(total(follow(value, "a")))
          .as(value.text())
          .hasToString(value.select(".count").text());
    }
    for (Element bar : page.select(".histogram a:lt(2)")) {
      assertThat(bar.select("title").text()).contains(": " + total(follow(bar, "a")) + " result");
    }
  }

  @Test
  void valuesAreAddedExcludedAndRemoved() {
    Document french = at("/search?q=peer+gynt&list=edition&language=fre");
    Document both = follow(french, "a[aria-label='Also include German']");
    assertThat(total(both)).isGreaterThan(total(french));
    assertThat(both.select(".applied bdi").eachText()).containsExactly("French", "German");
    Document noScores = follow(both, "a[aria-label='Exclude Score']");
    assertThat(noScores.select(".hit .badge").eachText()).isNotEmpty().doesNotContain("Score");
    assertThat(titles(follow(noScores, ".applied .chip:contains(Not Score)")))
        .isEqualTo(titles(both));
    assertThat(total(follow(noScores, "a:contains(Clear all)")))
        .isEqualTo(total(at("/search?q=peer+gynt&list=edition")));
  }

  @Test
  void editionFiltersFollowTheReaderToTheWork() {
    assertThat(
            at("/search?q=pride&format=audiobook&created-to=1900")
                .expectFirst(".hit h2 a")
                .attr("href"))
        .isEqualTo("/works/" + SampleSite.library().workId("pride-audio") + "?format=audiobook");
  }

  @ParameterizedTest
  @CsvSource({"Versions, /versions/", "Editions, /editions/"})
  void theSwitchListsAndCountsAnotherLevel(String level, String section) {
    Document works = search("odyssey");
    Document listed = follow(works, ".switch a:contains(" + level + ")");
    assertThat(listed.select(".hit h2 a").eachAttr("href"))
        .hasSize(total(listed))
        .doesNotHaveDuplicates()
        .allMatch(href -> href.startsWith(section));
    assertThat(total(listed)).isGreaterThan(total(works));
    assertThat(listed.select(".total").text()).endsWithIgnoringCase(level);
  }

  @Test
  void pagingMeetsEachResultOnceAndKeepsTheOrder() {
    Document page = follow(at("/search?q=ibsen&size=5"), ".menu a:contains(Oldest first)");
    List<String> met = new ArrayList<>(page.select(".hit h2 a").eachAttr("href"));
    while (!page.select("a[rel=next]").isEmpty()) {
      page = follow(page, "a[rel=next]");
      met.addAll(page.select(".hit h2 a").eachAttr("href"));
    }
    assertThat(met)
        .hasSizeGreaterThan(10)
        .isEqualTo(at("/search?q=ibsen&sort=oldest&size=100").select(".hit h2 a").eachAttr("href"));
  }

  @Test
  void aPagePastTheEndLeadsToTheLast() {
    assertThat(SampleSite.get("/search?q=odyssey&page=40").headers().firstValue("Location"))
        .contains("/search?q=odyssey");
  }

  @Test
  void aPersonIsOfferedEvenWithoutWorks() {
    Document page = search("camilla collett");
    assertThat(titles(page)).isEmpty();
    assertThat(follow(page, ".offers a").select("h1").text()).contains("Camilla Collett");
  }

  @Test
  void aTypoIsCorrectedAtOnceAndInAnExactSearchOnRequest() {
    assertThat(titles(search("hucklebery finn")).get(0)).containsIgnoringCase("Huckleberry Finn");
    assertThat(
            titles(follow(follow(search("hucklebery finn"), ".understood a"), ".correction a"))
                .get(0))
        .containsIgnoringCase("Huckleberry Finn");
  }

  @ParameterizedTest
  @CsvSource({
    "q=odyssey+qqqq&match=all, Without the word “qqqq”",
    "q=odyssey&format=map&lang=fr, Sans le filtre"
  })
  void anEmptyResultOffersAWiderSearch(String parameters, String offer) {
    Element remedy = at("/search?" + parameters).expectFirst(".remedies a");
    assertThat(remedy.text()).startsWith(offer).doesNotContain("Map");
    assertThat(titles(follow(remedy, "a"))).anyMatch(title -> title.contains("Odyss"));
  }

  @Test
  void theFullListOfAFacetIsSearchedInTheReadersLanguage() {
    Document subjects = follow(at("/search"), "#facet-subject .more");
    assertThat(subjects.select(".value")).hasSizeGreaterThan(20);
    assertThat(at("/search/facets/creator?starts=ibs").select(".value").text())
        .startsWith("Henrik Ibsen");
    assertThat(
            at("/search/facets/format?starts=lydb&lang=nb")
                .select(".value span:first-child")
                .eachText())
        .containsExactly("Lydbok");
  }

  @Test
  void aRecordsMarkupStaysTextWhenItIsMarked() {
    HighlightedHtml.Title title =
        HighlightedHtml.title(
            List.of(new Span("<b>", true), new Span(" & co: <i>", false)), "<b> & co");
    assertThat(title)
        .isEqualTo(new HighlightedHtml.Title("<mark>&lt;b&gt;</mark> &amp; co", "&lt;i&gt;"));
  }

  @Test
  void noParameterGivesAServerError() {
    List<String> paths =
        List.of(
            "/search",
            "/search/advanced",
            "/search/facets/subject",
            "/search/facets/format",
            "/suggest",
            "/browse/titles",
            "/browse/shelf");
    List<String> names =
        List.of(
            "q",
            "title",
            "agent",
            "role",
            "language",
            "not-creator",
            "format",
            "published-from",
            "created-to",
            "page",
            "size",
            "starts",
            "values-page",
            "from",
            "at",
            "position",
            "lang");
    List<String> values =
        List.of(
            "",
            "0",
            "-1",
            "9999",
            "99999",
            "a1",
            "*",
            "\"",
            "{!x}",
            "\\",
            "\0",
            "<b>",
            "𠀀",
            "NOT",
            "%",
            "x".repeat(3000));
    Random random = new Random(5);
    for (int i = 0; i < 200; i++) {
      String address =
          paths.get(i % paths.size())
              + "?"
              + random
                  .ints(3, 0, names.size())
                  .mapToObj(
                      name ->
                          names.get(name)
                              + "="
                              + URLEncoder.encode(values.get(random.nextInt(values.size())), UTF_8))
                  .collect(joining("&"));
      assertThat(SampleSite.get(address).statusCode()).as(address).isIn(200, 302, 400);
    }
  }

  @Test
  void aFullPageWithItsFilesIsSmallOnTheWire() throws Exception {
    Document page = at("/search");
    List<String> files = new ArrayList<>(List.of("/search"));
    files.addAll(page.select("link[rel=stylesheet]").eachAttr("href"));
    files.addAll(page.select("script[src]").eachAttr("src"));
    HttpClient client = HttpClient.newHttpClient();
    int bytes = 0;
    for (String file : files) {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(SampleSite.url(file)))
              .header("Accept-Encoding", "gzip")
              .build();
      bytes += client.send(request, HttpResponse.BodyHandlers.ofByteArray()).body().length;
    }
    assertThat(titles(page)).hasSize(20);
    assertThat(bytes).isBetween(10_000, 50_000);
  }
}
