package org.stemma.web.obtain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.availability.Availability;
import org.stemma.availability.FakeLibrarySystem;
import org.stemma.index.Facet;
import org.stemma.model.Embodiment;
import org.stemma.model.Manifestation;
import org.stemma.search.SearchState;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.testing.Browser;
import org.stemma.testing.DocExamples;
import org.stemma.testing.Http;
import org.stemma.testing.SampleSite;
import org.stemma.testing.TestLibrary;

class GetItTest {
  private static final TestLibrary SAMPLE = SampleSite.library();
  private static final String WATTS = "/editions/" + SAMPLE.edition("peer-gynt-1966-watts").id();
  private static final String RETURNED =
      """
      {"document": [{"id": "urn:peer-gynt-1966-watts", "item": [
        {"id": "urn:390010000007", "unavailable": [{"service": "loan", "expected": "2031-03-04"}]},
        {"id": "urn:390010000008", "about": "<b>Just back</b>", "available": [{"service": "loan"}]}]}]}""";

  private static Element panel(String address) {
    return Jsoup.parse(Http.get(address).body()).selectFirst("#get-it");
  }

  private static Element panelOf(String record) {
    return panel(SampleSite.url("/editions/" + SAMPLE.edition(record).id()));
  }

  private static String serve(FakeLibrarySystem system) {
    return SAMPLE.serve(
            SAMPLE
                .settings()
                .with("live.protocol", "daia")
                .with("live.url", system.url())
                .with("live.id", "urn:{record}")
                .with("live.timeout-seconds", "30")
                .with("web.base-url", "/opac")
                .with("links.request", "https://ils.example/hold/{record}")
                .with("links.openurl", "https://ill.example/")
                .with("purchase.Bookshop", "https://shop.example/?q={title}"))
        + "/opac";
  }

  @Test
  void copiesAreShownBestFirstWithWhereTheyAre() {
    assertThat(panel(SampleSite.url(WATTS)).select(".copy-lines li").eachText())
        .containsExactly(
            "On the shelf Central Library · Open shelves Call number PT8876.P7 1966",
            "On loan, due January 12, 2027 Hillside Branch · Open shelves Call number 839.822 IBS");
  }

  @Test
  void aWorkAndAVersionNameTheEditionOfEachCopy() {
    Embodiment embodiment = SAMPLE.edition("peer-gynt-2009-fry").embodiments().get(0);
    for (String path :
        List.of("/works/" + embodiment.workId(), "/versions/" + embodiment.expressionId())) {
      Element first = panel(SampleSite.url(path)).selectFirst(".get-it-edition");
      assertThat(first.select("h3 a").attr("href")).startsWith("/editions/m");
      assertThat(first.selectFirst(".status").text()).startsWith("On the shelf");
    }
  }

  @Test
  void anOrdinaryBookInTheReadersLanguageLeadsAndAnOnlineOneIsNotFoldedAway() {
    String work = SampleSite.url("/works/" + SAMPLE.workId("pride-1813"));
    assertThat(panel(work).select(".get-it-body > div > .get-it-facts").eachText())
        .hasSize(3)
        .satisfies(
            facts -> {
              assertThat(facts.get(0)).startsWith("Book · English");
              assertThat(facts.get(2)).startsWith("E-book");
            });
    assertThat(panel(work + "?lang=fr").selectFirst("h3").text()).isEqualTo("Orgueil et préjugés");
  }

  @Test
  void amongSeveralEditionsEachShowsItsBestCopyAndThePanelFitsAPhoneScreen() {
    String work = SampleSite.url("/works/" + SAMPLE.workId("peer-gynt-2009-fry"));
    Element first = panel(work).expectFirst(".get-it-edition");
    assertThat(first.select("> .copy-lines li")).hasSize(1);
    assertThat(first.select("details .copy-lines li")).hasSize(2);
    assertThat(Browser.fresh().phone().open(work).find("#get-it").getSize().height).isLessThan(740);
  }

  @Test
  void theBranchThatTheReaderChoseComesFirst() {
    assertThat(
            panel(SampleSite.url(WATTS + "?branch=Hillside+Branch"))
                .selectFirst(".copy-lines li")
                .text())
        .contains("Hillside");
  }

  @Test
  void onlineAccessHasItsTermsAndATableOfContentsIsNone() {
    Manifestation ebook = SAMPLE.edition("pride-ebook");
    assertThat(panelOf("pride-ebook").select(".copy-lines a").eachAttr("href"))
        .containsExactly(ebook.links().get(0).url());
    assertThat(panelOf("pride-ebook").select(".copy-lines .muted").text()).isNotEmpty();
    assertThat(panelOf("peer-gynt-2009-fry").text()).doesNotContain("Online");
  }

  @Test
  void aSerialWithOnlyHoldingsIsHeldInResultsListsAndTheApi() {
    String work = SAMPLE.workId("jasis");
    for (String path :
        List.of(
            "/search?q=jasis&format=serial",
            "/list?ids=" + work,
            "/api/v1/search?q=jasis&format=serial",
            "/api/v1/works/" + work + "/availability")) {
      assertThat(SampleSite.get(path).body())
          .as(path)
          .contains("Held by the library")
          .doesNotContain("No copies listed");
    }
  }

  @Test
  void aSerialShowsItsRunAndNoCopiesSaysWhatToDo() {
    assertThat(panelOf("jasis").text())
        .contains(SAMPLE.edition("jasis").holdings().get(0).runs().get(0));
    assertThat(panelOf("five-laws").text()).contains("Ask the staff");
  }

  @Test
  void liveStatusComesAfterThePageAndReplacesTheRecordedOne() throws IOException {
    try (FakeLibrarySystem system = new FakeLibrarySystem()) {
      system.answers(RETURNED);
      String site = serve(system);
      assertThat(panel(site + WATTS).select("a[href^=https]").eachAttr("href"))
          .map(url -> URI.create(url).getHost())
          .containsExactly("ils.example", "ill.example", "shop.example");
      assertThat(system.queries()).isEmpty();

      Browser browser = Browser.fresh().phone().open(site + WATTS);
      browser.await(page -> browser.find("#get-it [role=status]").getText().contains("just now"));
      assertThat(browser.texts(".copy-lines li"))
          .satisfiesExactly(
              line -> assertThat(line).contains("On the shelf", "Hillside", "<b>Just back</b>"),
              line -> assertThat(line).contains("due March 4, 2031", "Central"));
      assertThat(browser.accessibilityFaults()).isEmpty();
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void withoutScriptsALinkChecksAndAFailureShowsTheAgeOfTheLastKnownStatus() throws IOException {
    try (FakeLibrarySystem down = new FakeLibrarySystem()) {
      Browser browser = Browser.fresh().javaScript(false).open(serve(down) + WATTS);
      browser.find(".get-it-check").click();

      browser.await(page -> page.getCurrentUrl().contains("/opac/copies"));
      assertThat(browser.find("#get-it").getText())
          .contains("due January 12, 2027")
          .containsPattern("not answering. Status last updated \\d+ minutes? ago");
    }
  }

  @ParameterizedTest
  @CsvSource({"-5, en, 1 minute ago", "7300, fr, il y a 2 heures", "260000, es, hace 3 días"})
  void agesAreInWords(long seconds, String language, String words) {
    assertThat(GetIt.age(seconds, Locale.forLanguageTag(language))).isEqualTo(words);
  }

  @Test
  void theManualsSpreadsheetRefreshesThePanelAndTheFacet(@TempDir Path folder) throws IOException {
    String csv =
        Files.readString(Path.of("docs", "obtaining.md"))
            .replaceFirst("(?s).*```csv\n(.*?)```.*", "$1");
    try (TestLibrary library = new TestLibrary(folder.resolve("data"))) {
      library.add(
          "=001  1\n=245  00$aEmma\n=852  \\\\$bEast$p30001\n=876  \\\\$p30001$jAvailable\n");
      SearchState onShelf = SearchState.EMPTY.with(Facet.AVAILABILITY, "available");
      assertThat(library.catalogue().hits(onShelf, Locale.ENGLISH).total()).isOne();

      library.run("status", Files.writeString(folder.resolve("loans.csv"), csv));
      assertThat(library.catalogue().hits(onShelf, Locale.ENGLISH).total()).isZero();
      assertThat(panel(library.serve() + "/editions/" + library.edition("1").id()).text())
          .contains("On loan, due January 15, 2031");
    }
  }

  @Test
  void theManualsSettingsAreAccepted(@TempDir Path folder) throws IOException {
    List<String> blocks =
        Pattern.compile("(?s)```ini\n(.*?)```")
            .matcher(Files.readString(Path.of("docs", "obtaining.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    Manifestation edition = SAMPLE.edition("peer-gynt-2009-fry");
    assertThat(blocks).hasSize(3);
    for (String block : blocks) {
      Files.writeString(folder.resolve("stemma.conf"), block);
      Availability availability = new Availability(Settings.load(new DataFolder(folder), Map.of()));
      assertThat(
              availability.isLive(edition)
                  || availability.offers(availability.recorded(edition)).size() == 3)
          .as(block)
          .isTrue();
    }
  }

  @TestFactory
  Stream<DynamicTest> theManualsExamples(@TempDir Path folder) throws IOException {
    return DocExamples.of("obtaining.md", SampleSite.url(""), folder);
  }
}
