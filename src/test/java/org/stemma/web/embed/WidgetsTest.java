package org.stemma.web.embed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;
import org.stemma.index.Facet;
import org.stemma.search.SearchState;
import org.stemma.testing.Browser;
import org.stemma.testing.SampleSite;
import org.stemma.testing.TestLibrary;

class WidgetsTest {
  private static final String SITE = SampleSite.url("");
  private static HostSite host;

  private final Browser browser = Browser.fresh();

  @BeforeAll
  static void start() throws IOException {
    host = new HostSite();
  }

  @AfterAll
  static void stop() {
    host.close();
  }

  private Shadow open(String widget) {
    browser.open(host.hostile(SITE, widget));
    return new Shadow(browser, "main > :not(script)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"light", "dark"})
  void allFourShareAHostilePageAndStayLegibleAndAccessible(String theme) {
    browser
        .viewport(900, 900)
        .open(
            host.hostile(
                SITE,
                """
        <stemma-search theme=%1$s></stemma-search>
        <stemma-shelf theme=%1$s heading='Many lives' search='sort=relevance'></stemma-shelf>
        <stemma-work theme=%1$s work=%2$s></stemma-work>
        <stemma-results theme=%1$s search='peer gynt' size=3 accent='#ffff00'></stemma-results>
        """
                    .formatted(theme, SampleSite.library().workId("peer-gynt-1867"))));
    assertThat(new Shadow(browser, "stemma-shelf").texts(".title")).hasSize(12);
    assertThat(new Shadow(browser, "stemma-results").texts(".title"))
        .hasSize(3)
        .startsWith("Peer Gynt");
    WebElement byline = new Shadow(browser, "stemma-work").find(".byline");
    assertThat(byline.getText()).isEqualTo("Henrik Ibsen · 1867");
    assertThat(
            Stream.of("color", "font-size", "font-style", "letter-spacing", "text-align")
                .map(byline::getCssValue))
        .containsExactly(
            theme.equals("dark") ? "rgba(238, 233, 223, 1)" : "rgba(31, 28, 24, 1)",
            "16px",
            "normal",
            "normal",
            "start");
    assertThat(
            browser
                .driver()
                .executeScript(
                    "return document.styleSheets.length + document.adoptedStyleSheets.length + ' ' + typeof bundled"))
        .isEqualTo("1 undefined");
    assertThat(browser.errors()).isEmpty();
    browser.screenshot("widgets-" + theme);
    assertThat(browser.accessibilityFaults()).isEmpty();
    assertThat(browser.phone().scrollsSideways()).isFalse();
    browser.screenshot("widgets-phone-" + theme);
  }

  @Test
  void aSuggestionIsChosenWithTheKeyboard() {
    Shadow box = open("<stemma-search></stemma-search>");
    box.find("input").sendKeys("peer gy");
    assertThat(box.texts("[role=option] b")).startsWith("Peer Gynt");
    browser.press(Keys.ESCAPE);
    assertThat(box.find("input").getDomAttribute("aria-expanded")).isEqualTo("false");
    browser.press("n");
    box.find("[role=option]");
    browser.press(Keys.ARROW_DOWN).screenshot("widget-suggestions");
    assertThat(box.find("input").getDomAttribute("aria-activedescendant")).isEqualTo("option-0");
    assertThat(browser.accessibilityFaults()).isEmpty();

    box.find("input").clear();
    box.find("input").sendKeys("peer gynt", Keys.TAB);
    box.find("input").sendKeys(Keys.ARROW_DOWN);
    box.find("[role=option]");
    browser
        .press(Keys.ARROW_DOWN, Keys.ENTER)
        .await(
            page ->
                page.getCurrentUrl()
                    .equals(SITE + "/works/" + SampleSite.library().workId("peer-gynt-1867")));
  }

  @Test
  void aScopedBoxSuggestsAndSearchesWithinItsScopeInANewTab() {
    Shadow box = open("<stemma-search audience=children new-tab></stemma-search>");
    String own = browser.driver().getWindowHandle();
    box.find("input").sendKeys("whale");
    assertThat(box.texts("[role=option] b"))
        .contains("Big blue whale")
        .noneMatch(title -> title.contains("Moby"));
    browser.press(Keys.ENTER);
    String other =
        browser.await(
            page ->
                page.getWindowHandles().stream()
                    .filter(tab -> !tab.equals(own))
                    .findFirst()
                    .orElse(null));
    try {
      browser.driver().switchTo().window(other);
      browser.await(
          page -> page.getCurrentUrl().equals(SITE + "/search?audience=children&q=whale"));
    } finally {
      browser.driver().close();
      browser.driver().switchTo().window(own);
    }
  }

  @Test
  void resultsAreSearchedPagedAndNarrowedWithoutLeavingThePage() {
    Shadow results = open("<stemma-results size=2></stemma-results>");
    results.find(".hits");
    results.find("input").sendKeys("peer gynt", Keys.ENTER);
    results.await(".panel > [role=status]", "works");
    List<String> first = results.texts(".hits li");
    results.find(".pages button").click();
    results.await(".pages button", "Previous");
    assertThat(results.texts(".hits li")).hasSize(2).doesNotContainAnyElementsOf(first);

    new Select(results.find("select[name=language]")).selectByValue("fre");
    results.find("select.chosen:focus");
    assertThat(results.texts(".total")).containsExactly("1 work");
    assertThat(results.find(".title a").getDomAttribute("href")).endsWith("?language=fre");

    results.find("input").clear();
    results.find("input").sendKeys("odysey", Keys.ENTER);
    results.await(".title", "Odyssey");
    results.await("p > button", "exactly");
    results.find("p > button").click();
    results.await("p > button", "odyssey");
    results.find("p > button").click();
    results.await(".title", "Odyssey");
  }

  @Test
  void aScopeCannotBeWidenedAndALanguageIsSpokenThroughout() {
    Shadow results =
        open(
            "<stemma-results lang=fr branch='Hillside Branch' search='"
                + SITE
                + "/search?q=peer+gynt&page=9'></stemma-results>");
    assertThat(results.texts("select"))
        .anyMatch(text -> text.startsWith("Langue") && text.contains("Anglais"))
        .noneMatch(text -> text.contains("Harbour"));
    long total =
        SampleSite.library()
            .catalogue()
            .hits(SearchState.of("peer gynt").with(Facet.BRANCH, "Hillside Branch"), Locale.FRENCH)
            .total();
    assertThat(results.texts(".total")).containsExactly(total + " œuvres");
    assertThat(results.texts("form button")).containsExactly("Rechercher");
    assertThat(results.find(".title a").getDomAttribute("href"))
        .endsWith("?branch=Hillside+Branch&lang=fr");
  }

  @Test
  void aCardAtABranchShowsOnlyItsCopiesAndFollowsAChangedAttribute() {
    Shadow card =
        open(
            "<stemma-work branch='Hillside Branch' work="
                + SampleSite.library().workId("peer-gynt-1867")
                + "></stemma-work>");
    assertThat(card.texts(".columns > :last-child li"))
        .allMatch(line -> line.contains("Hillside Branch"))
        .anyMatch(line -> line.contains("On loan"));
    browser
        .driver()
        .executeScript(
            "document.querySelector('stemma-work').setAttribute('isbn', '9780000000002')");
    card.await(".message", "This is not in the catalogue.");
  }

  @Test
  void aCardPutsCopiesOnTheShelfBeforeThoseOnLoan() {
    String work =
        SampleSite.library().catalogue().suggest("pride and prejudice").works().get(0).id();
    Shadow card = open("<stemma-work work=" + work + "></stemma-work>");
    assertThat(card.texts(".columns > :last-child .status"))
        .hasSize(3)
        .containsOnly("On the shelf");
  }

  @Test
  void aShelfKeepsTheOrderOfAReadingList() {
    String ids =
        SampleSite.library().edition("zamyatin-we").id()
            + "-"
            + SampleSite.library().workId("peer-gynt-1867");
    Shadow shelf = open("<stemma-shelf search='" + SITE + "/list?ids=" + ids + "'></stemma-shelf>");
    assertThat(shelf.texts(".row .muted")).hasSize(2).endsWith("Henrik Ibsen");
    assertThat(shelf.find("header a").getDomAttribute("href")).isEqualTo(SITE + "/list?ids=" + ids);
  }

  @Test
  void markupInARecordStaysTextAndAStoppedCatalogueIsSaidToBeAway(@TempDir Path folder) {
    Shadow results = new Shadow(browser, "stemma-results");
    try (TestLibrary library = new TestLibrary(folder)) {
      library.add("=001  1\n=245  00$aThe <b>bold</b> & \"quoted\" tag");
      browser.open(
          host.hostile(
              library.serve(library.settings().with("web.base-url", "/cat")) + "/cat",
              "<stemma-results></stemma-results>"));
      assertThat(results.texts(".title a")).containsExactly("The <b>bold</b> & \"quoted\" tag");
      assertThat(results.find(".title a").getDomAttribute("href")).contains("/cat/works/");
    }
    results.find("input").sendKeys(Keys.ENTER);
    assertThat(results.texts(".message[role=status]"))
        .containsExactly("The catalogue cannot be reached just now. Open the catalogue");
  }

  @Test
  void onlyTheAllowedSitesGetAnswersAndFrames() {
    String site =
        SampleSite.library()
            .serve(SampleSite.library().settings().with("embed.origins", host.origin()));
    String page =
        host.plain(
            "<script src="
                + site
                + "/widget.js></script><stemma-shelf></stemma-shelf><iframe src="
                + site
                + "/embed/shelf></iframe><iframe src="
                + site
                + "/embed></iframe>");
    browser.open(page);
    assertThat(new Shadow(browser, "stemma-shelf").texts(".title")).isNotEmpty();
    assertThat(List.of(isShown(0), isShown(1))).containsExactly(true, false);

    browser.open(page.replace("localhost", "127.0.0.1"));
    new Shadow(browser, "stemma-shelf").await(".message", "cannot be reached");
    assertThat(isShown(0)).isFalse();
  }

  private boolean isShown(int frame) {
    browser.driver().switchTo().frame(frame);
    boolean shown = !browser.texts("stemma-shelf").isEmpty();
    browser.driver().switchTo().defaultContent();
    return shown;
  }

  @Test
  void aFrameLeadsTheWholeWindowToTheCatalogueEvenWithoutScripts() {
    browser.open(
        host.plain(
            "<iframe sandbox='allow-top-navigation' width=800 height=500 src='"
                + SITE
                + "/embed/shelf?search=peer+gynt'></iframe>"));
    browser.driver().switchTo().frame(0);
    browser.find(".work-card a").click();
    browser.driver().switchTo().defaultContent();
    browser.await(page -> page.getCurrentUrl().startsWith(SITE + "/works/"));
  }
}
