package org.stemma.web.identify;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.stemma.testing.Browser;
import org.stemma.testing.Http;
import org.stemma.testing.SampleSite;

class PagesTest {
  @Test
  void aWorkWithOneEditionIsThatEditionAndItsCopies() {
    Document work = page(Reader.work("penelopiad"));

    assertThat(work.select("#editions, .trail")).isEmpty();
    assertThat(work.select("#description").text()).contains("Canongate");
    assertThat(work.select("#get-it").text()).contains("Central Library");
    assertThat(page(Reader.edition("penelopiad")).select("link[rel=canonical]").attr("href"))
        .isEqualTo(SampleSite.url(Reader.work("penelopiad")));
  }

  @Test
  void aWorkListsTheCollectionsThatContainIt() {
    assertThat(page(Reader.work("peer-gynt-1867")).select("#collections li").eachText())
        .satisfiesExactlyInAnyOrder(
            plays -> assertThat(plays).contains("Plays", "Translated by Michael Meyer"),
            pair -> assertThat(pair).contains("The pretenders", "William Archer"));
  }

  @Test
  void theReadersLanguageComesBeforeTheOriginal() {
    assertThat(
            page(Reader.work("pride-1813"), "Accept-Language", "fr")
                .select(".language h3")
                .eachText())
        .startsWith("Français", "Anglais");
  }

  @Test
  void aWorkIsHeadedInTheReadersLanguageAboveItsOriginalTitle() {
    Document english = page(Reader.work("dukkehjem-1879"));
    assertThat(english.select("h1").text()).isEqualTo("A doll's house");
    assertThat(english.select(".facts").text()).contains("Original title Et dukkehjem");
    assertThat(page(Reader.work("dukkehjem-1879"), "Accept-Language", "fr").select("h1").text())
        .isEqualTo("Maison de poupée");
    assertThat(page(Reader.work("peer-gynt-1867")).select(".facts").text())
        .doesNotContain("Original title");
  }

  @Test
  void aDateThatRestsOnAnImprintIsNotGivenAsTheWorks() {
    assertThat(page(Reader.work("odyssey-greek")).select(".masthead .eyebrow").text())
        .endsWith("Earliest edition here 1917");
    assertThat(page(Reader.work("peer-gynt-1867")).select(".masthead .eyebrow").text())
        .isEqualTo("Drama 1867");
  }

  @Test
  void everyCountOnAWorkIsWhatItsLinkGives() {
    List<Element> links =
        page(Reader.work("odyssey-wilson") + "?branch=Central+Library").select(".narrowing a");

    assertThat(links)
        .hasSizeGreaterThan(5)
        .allSatisfy(
            link ->
                assertThat(
                        page(link.attr("href"))
                            .select(".edition-rows input")
                            .eachAttr("value")
                            .stream()
                            .distinct()
                            .count())
                    .isEqualTo(
                        Long.parseLong(link.attr("data-count") + link.select(".count").text())));
  }

  @Test
  void filtersThatLeaveNothingOfferAWayOut() {
    Document nothing = page(Reader.work("pride-1813") + "?language=fre&format=audiobook");

    assertThat(nothing.select(".edition-rows")).isEmpty();
    assertThat(nothing.select(".applied .chip bdi").eachText())
        .containsExactly("Audiobook", "French");
    assertThat(
            page(nothing.select(".applied .chip").attr("href")).select(".edition-rows li").text())
        .contains("Orgueil");
  }

  @Test
  void contentsLinkToWorksButNotToChapters() {
    Document plays = page(Reader.edition("ibsen-plays-meyer"));

    assertThat(plays.select("#contents li")).hasSize(7);
    assertThat(plays.select("#contents a").eachAttr("href"))
        .hasSize(7)
        .startsWith(Reader.work("peer-gynt-1867"), Reader.work("kongs-emnerne-1864"));
    Document chapters = page(Reader.edition("cultural-lives"));
    assertThat(chapters.select("#contents li")).hasSize(5);
    assertThat(chapters.select("#contents a")).isEmpty();
  }

  @Test
  void originalScriptStandsBesideRomanisedText() {
    Document edition = page(Reader.edition("voina-i-mir"));

    assertThat(edition.select(".masthead [lang=ru]").text()).isEqualTo("Война и мир");
    assertThat(edition.select(".masthead").text()).contains("Voĭna i mir", "Война и мир");
    assertThat(edition.select("#description dd").eachText())
        .anyMatch(line -> line.contains("Moskva") && line.contains("Москва"));
  }

  @Test
  void theMarcViewShowsEachSubfield() {
    Document marc =
        page(page(Reader.edition("peer-gynt-1867")).select(".data-links a").attr("href"));

    assertThat(marc.select(".marc tr").eachText())
        .contains("100 1# $a Ibsen, Henrik, $d 1828-1906.");
  }

  @Test
  void aSeriesIsInTheOrderOfItsNumbersAndLeadsOn() {
    Document second = page(Reader.work("body-in-the-library"));

    assertThat(second.select("#next .work-card > a").eachText())
        .containsExactly("They do it with mirrors", "Nemesis");
    assertThat(
            page(second.select("#next .section-head a").attr("href"))
                .select(".series .number")
                .eachText())
        .containsExactly("1", "2", "5", "11");
  }

  @Test
  void aWorkLeadsToItsCreatorItsLikeAndItsShelf() {
    Document work = page(Reader.work("emma"));

    assertThat(work.select("#more .work-card > a").eachText())
        .contains("Persuasion")
        .doesNotContain("Emma");
    assertThat(work.select("#similar .work-card > a").eachText()).contains("A room with a view");
    assertThat(work.select("#nearby .work-card > a").eachText())
        .contains("Pride and prejudice")
        .doesNotContain("Emma");
  }

  @Test
  void pseudonymsAndRenamedBodiesLinkBothWays() {
    assertThat(page(Reader.creator("giants-bread")).select(".facts a").eachAttr("href"))
        .contains(Reader.creator("nemesis"));
    assertThat(page(Reader.creator("nemesis")).select(".facts a").eachAttr("href"))
        .contains(Reader.creator("giants-bread"));
    assertThat(page(Reader.creator("jasis")).select(".facts").text())
        .contains(
            "Earlier body American Documentation Institute",
            "Later body American Society for Information Science and Technology");
  }

  @Test
  void aRelatedWorkThatTheLibraryLacksIsNamedButNotLinked() {
    Document work = page(Reader.work("master-i-margarita"));

    assertThat(work.select("#related li").text()).contains("Faust", "Not in this catalogue");
    assertThat(work.select("#related li a")).isEmpty();
  }

  @Test
  void anObjectHasALabelAndNoCopies() {
    Document object = page(Reader.work("urn:x-stemma-sample:scream"));

    assertThat(object.select(".object .facts dt").eachText()).contains("Materials", "Kept by");
    assertThat(object.select(".object").text())
        .contains("Edvard Munch")
        .doesNotContain("shelf", "edition");
    assertThat(object.select("img[src^=http], meta[property=og:image]")).isEmpty();
  }

  @Test
  void anObjectsPictureIsShownWhereTheLibraryAllowsRemoteImages() {
    String site =
        SampleSite.library().serve(SampleSite.library().settings().with("images.remote", "true"));

    Document object =
        Jsoup.parse(Http.get(site + Reader.work("urn:x-stemma-sample:scream")).body());

    assertThat(object.select("figure img[alt=The Scream]").attr("src"))
        .startsWith("https://example.org/");
    // The browser can reach only this machine, so to it the museum is down.
    Browser browser = Browser.fresh().open(site + Reader.work("urn:x-stemma-sample:scream"));
    browser.await(page -> !browser.find(".object figure").isDisplayed());
    assertThat(browser.texts(".object img")).isEmpty();
    assertThat(Http.get(site + "/").headers().firstValue("Content-Security-Policy").orElseThrow())
        .containsPattern("img-src [^;]*http:");
  }

  @Test
  void anObjectAmongResultsHasAKeeperAndNoCountOfCopies() {
    assertThat(
            Jsoup.parse(Http.get(SampleSite.url("/search?q=scream&format=object")).body())
                .select(".whereabouts")
                .text())
        .isNotBlank()
        .doesNotContain("copy");
  }

  @Test
  void aPageDescribesItselfToOtherPrograms() throws IOException {
    String path = Reader.work("odyssey-wilson");
    Document work = page(path + "?language=fre");
    JsonNode data =
        new ObjectMapper().readTree(work.select("script[type=application/ld+json]").first().data());

    assertThat(work.select("link[rel=canonical]").attr("href")).isEqualTo(SampleSite.url(path));
    assertThat(work.select("meta[property=og:description]").attr("content"))
        .startsWith("Ten years after");
    assertThat(data.get("@type").asText()).isEqualTo("Book");
    assertThat(data.at("/author/0/name").asText()).isEqualTo("Homer");
    assertThat(data.get("workExample")).hasSize(13);
    assertThat(work.select("link[rel=alternate][type]"))
        .hasSize(4)
        .allSatisfy(
            link ->
                assertThat(
                        SampleSite.get(link.attr("href"))
                            .headers()
                            .firstValue("Content-Type")
                            .orElseThrow())
                    .startsWith(link.attr("type")));
  }

  @Test
  void anAddressThatNamesNothingIsNotFound() {
    String agentAsPlace = Reader.creator("emma").replace("agents", "places");

    assertThat(
            List.of(
                "/works/w999999",
                "/works/x",
                "/versions/x999999",
                "/editions/m999999/marc",
                "/agents/a999999/map",
                agentAsPlace))
        .allSatisfy(path -> assertThat(SampleSite.get(path).statusCode()).isEqualTo(404));
  }

  @Test
  void aComparisonSaysHowManyEditionsItTakes() {
    assertThat(page("/compare?edition=m1").select(".empty").text()).startsWith("Tick two or more");
    HttpResponse<String> seven =
        SampleSite.get(
            "/compare?"
                + IntStream.rangeClosed(1, 7).mapToObj(n -> "edition=m" + n).collect(joining("&")));
    assertThat(seven.statusCode()).isEqualTo(400);
    assertThat(seven.body()).contains("Up to 6 editions");
  }

  private static Document page(String path, String... headers) {
    HttpResponse<String> response = SampleSite.get(path, headers);
    assertThat(response.statusCode()).as(path).isEqualTo(200);
    return Jsoup.parse(response.body());
  }
}
