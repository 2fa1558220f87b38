package org.stemma.web.obtain;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.stemma.testing.Browser;
import org.stemma.testing.Http;
import org.stemma.testing.SampleSite;

class ReadingListTest {
  private static final String WORK = SampleSite.library().workId("peer-gynt-1867");
  private static final String EDITION = SampleSite.library().edition("peer-gynt-1966-watts").id();
  private static final String OTHER = SampleSite.library().edition("petit-prince-audio").id();

  private static HttpResponse<String> post(String form, String... headers) {
    return Http.send(
        HttpRequest.newBuilder(URI.create(SampleSite.url("/list")))
            .header("Content-Type", "application/x-www-form-urlencoded")
            .headers(headers)
            .POST(HttpRequest.BodyPublishers.ofString(form)));
  }

  private static String ids(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(n -> "m" + n).collect(joining("-"));
  }

  private static void click(Browser browser, String selector, String thenShown) {
    browser.find(selector).click();
    browser.await(page -> page.getPageSource().contains(">" + thenShown + "<"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aListIsMadeSharedAndTakenOver(boolean scripts) {
    Browser browser = Browser.fresh().javaScript(scripts);
    for (String path : List.of("/works/" + WORK, "/editions/" + OTHER)) {
      click(browser.open(SampleSite.url(path)), ".list-toggle button", "Remove from my list");
      assertThat(browser.driver().getCurrentUrl()).isEqualTo(SampleSite.url(path));
    }
    String link =
        browser.open(SampleSite.url("/list")).find("#share-link").getDomAttribute("value");

    Browser friend = Browser.fresh().javaScript(scripts).open(SampleSite.url("/list"));
    assertThat(friend.find("main").getText()).contains("Your list is empty");
    click(friend.open(link), "button[name=add]", "Empty the list");
    assertThat(friend.texts("ol h2")).containsExactly("Peer Gynt", "Le petit prince");
    friend.find("ol button").click();
    friend.await(page -> page.findElements(By.cssSelector("ol h2")).size() == 1);
    assertThat(friend.texts("ol h2")).containsExactly("Le petit prince");
  }

  @Test
  void aFullListIsKeptAndTheLimitStated() {
    HttpResponse<String> refused = post("add=w1", "Cookie", "stemma-list=" + ids(100));
    assertThat(refused.statusCode()).isEqualTo(409);
    assertThat(refused.body()).contains("at most 100 titles");
    assertThat(refused.headers().firstValue("Set-Cookie")).isEmpty();
    assertThat(SampleSite.get("/list?ids=" + ids(101)).statusCode()).isEqualTo(400);
    assertThat(SampleSite.get("/cite?ids=" + ids(100)).statusCode()).isEqualTo(200);
  }

  @Test
  void anotherSiteCanNeitherChangeTheListNorBeReturnedTo() {
    assertThat(post("add=w1", "Sec-Fetch-Site", "cross-site").statusCode()).isEqualTo(400);
    assertThat(post("add=w1", "Origin", "https://elsewhere.example").statusCode()).isEqualTo(400);
    assertThat(
            post("add=w1&back=//elsewhere.example", "Origin", SampleSite.url(""))
                .headers()
                .firstValue("Location"))
        .contains("/list");
  }

  @Test
  void whatHasLeftTheCatalogueIsCountedAndJunkPassedOver() {
    Document page =
        Jsoup.parse(SampleSite.get("/list?ids=w999999-" + EDITION + "-%3Cb%3E-a1.").body());
    assertThat(page.select(".notice").text()).isEqualTo("One title is no longer in the catalogue.");
    assertThat(page.select("ol li").text()).contains("Penguin, 1966", "PT8876.P7 1966");
  }

  @Test
  void anEditionIsCitedAndCarriesCoins() {
    Document edition = Jsoup.parse(SampleSite.get("/editions/" + EDITION).body());
    assertThat(edition.select(".Z3988").attr("title"))
        .contains("rft.aulast=Ibsen", "rft.date=1966");

    Document cite =
        Jsoup.parse(SampleSite.get(edition.select(".list-toggle a").attr("href")).body());
    assertThat(cite.select("#apa").text())
        .isEqualTo("Ibsen, H. (1966). Peer Gynt: A dramatic poem (P. Watts, Trans.). Penguin.");
    assertThat(cite.select(".downloads a").eachAttr("href"))
        .hasSize(4)
        .map(SampleSite::get)
        .allSatisfy(
            file -> {
              assertThat(file.body()).contains("Watts");
              assertThat(file.headers().firstValue("Content-Disposition").orElseThrow())
                  .startsWith("attachment; filename=\"" + EDITION + ".");
            });
    assertThat(SampleSite.get("/cite?format=doc&ids=" + EDITION).statusCode()).isEqualTo(400);
    assertThat(SampleSite.get("/cite?ids=m999999").statusCode()).isEqualTo(404);
  }

  @Test
  void theCopyButtonCopiesOneStyle() {
    Browser browser = Browser.fresh().open(SampleSite.url("/cite?ids=" + EDITION));
    click(browser, "[data-copy=apa]", "Copied");
    browser.find("header input[name=q]").sendKeys(Keys.chord(Keys.CONTROL, "v"));
    assertThat(browser.find("header input[name=q]").getDomProperty("value"))
        .startsWith("Ibsen, H. (1966).")
        .endsWith("Penguin.");
  }

  @Test
  void aWorkIsCitedInTheReadersLanguage() {
    assertThat(SampleSite.get("/cite?format=ris&ids=" + WORK, "Accept-Language", "fr").body())
        .contains("LA  - fr");
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "cite", "copies"})
  void thePagesAreAccessibleOnAPhoneAndADesktopInBothThemes(String name) {
    Browser browser =
        Browser.fresh()
            .desktop()
            .open(SampleSite.url("/" + name + "?ids=" + String.join("-", WORK, EDITION, OTHER)));
    assertThat(browser.accessibilityFaults()).isEmpty();
    assertThat(browser.phone().dark().accessibilityFaults()).isEmpty();
    assertThat(browser.scrollsSideways()).isFalse();
    assertThat(browser.errors()).isEmpty();
  }
}
