package org.stemma.web.embed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.model.Manifestation;
import org.stemma.testing.Browser;
import org.stemma.testing.Http;
import org.stemma.testing.SampleSite;

class BuilderTest {
  private static Document build(String... fields) {
    StringJoiner query = new StringJoiner("&", "/embed?", "");
    for (int i = 0; i < fields.length; i += 2) {
      query.add(fields[i] + "=" + URLEncoder.encode(fields[i + 1], UTF_8));
    }
    return Jsoup.parse(SampleSite.get(query.toString()).body());
  }

  private static Element code(Document page, String way, String selector) {
    return Jsoup.parse(page.expectFirst("#code-" + way).wholeText()).expectFirst(selector);
  }

  @Test
  void thePreviewFollowsTheOptionsAndTheCodeWorksOnAnotherSite() throws IOException {
    Browser browser = Browser.fresh().open(SampleSite.url("/embed"));
    assertThat(new Shadow(browser, "stemma-shelf").texts("h2")).containsExactly("New arrivals");
    browser.screenshot("embed");
    assertThat(browser.accessibilityFaults()).isEmpty();

    browser.find("[value=work]").click();
    browser.find("[name=work]").sendKeys("pride and prejudice");
    new Shadow(browser, "stemma-work").await(".byline", "Jane Austen");
    browser.find(".code button").click();
    browser.await(page -> browser.texts(".code button").contains("Copied"));
    assertThat(browser.errors()).isEmpty();
    assertThat(browser.phone().dark().scrollsSideways()).isFalse();
    browser.screenshot("embed-phone-dark");

    try (HostSite host = new HostSite()) {
      browser
          .desktop()
          .open(
              host.plain(
                  browser.find("#code-script").getText() + browser.find("#code-frame").getText()));
      new Shadow(browser, "stemma-work").await(".byline", "Jane Austen");
      browser.driver().switchTo().frame(0);
      new Shadow(browser, "stemma-work").await(".byline", "Jane Austen");
      browser.driver().switchTo().defaultContent();
      browser.screenshot("embed-pasted");
    }
  }

  @Test
  void whatIsPastedBecomesAnAttribute() {
    Manifestation edition = SampleSite.library().edition("peer-gynt-1867");
    String ibsen = edition.credits().get(0).agent().id();
    Map.of(
            "peer gynt",
            "q=peer+gynt",
            "100% wool",
            "q=100%25+wool",
            SampleSite.url("/search?q=why%3F&language=fre&page=3#results"),
            "q=why%3F&language=fre",
            SampleSite.url("/agents/" + ibsen),
            "agent=" + ibsen,
            SampleSite.url("/list?ids=w1-m2"),
            "ids=w1-m2")
        .forEach(
            (pasted, search) ->
                assertThat(code(build("search", pasted), "script", "stemma-shelf").attr("search"))
                    .isEqualTo(search));
    assertThat(
            code(build("kind", "work", "work", "1-9999-0007-3"), "script", "stemma-work")
                .attr("isbn"))
        .isEqualTo("1999900073");
    assertThat(
            code(
                    build("kind", "work", "work", SampleSite.url("/editions/" + edition.id())),
                    "script",
                    "stemma-work")
                .attr("work"))
        .isEqualTo(edition.embodiments().get(0).workId());
  }

  @Test
  void thePlainFormKeepsTheScopeAndLanguage() {
    Element form =
        code(
            build("kind", "search", "branch", "Harbour Branch", "language", "nb", "new-tab", "yes"),
            "form",
            "form");
    assertThat(form.select("input").stream().map(input -> input.attr("name") + "=" + input.val()))
        .containsExactly("q=", "branch=Harbour Branch", "lang=nb");
    assertThat(List.of(form.attr("target"), form.expectFirst("button").text()))
        .containsExactly("_blank", "Søk");
  }

  @Test
  void markupInAnOptionStaysText() {
    String heading = "\"><i>Tom & Jerry's</i>";
    Document page = build("heading", heading);
    Document frame = Jsoup.parse(Http.get(code(page, "frame", "iframe").attr("src")).body());
    assertThat(
            List.of(
                page.expectFirst("stemma-shelf"),
                code(page, "script", "stemma-shelf"),
                frame.expectFirst("stemma-shelf")))
        .allSatisfy(
            shelf ->
                assertThat(List.of(shelf.attr("heading"), shelf.text())).containsOnly(heading));
  }

  @ParameterizedTest
  @CsvSource({
    "accent, teal!, #1d5c63",
    "size, 101, 1 to 100",
    "search, sort=best, sort",
    "search, /agents/a99999, not in the catalogue"
  })
  void aWrongOptionIsExplainedBesideTheForm(String field, String value, String advice) {
    Document page = build(field, value);
    assertThat(page.expectFirst("#output .notice").text()).contains(advice);
    assertThat(page.expectFirst("input[name=" + field + "]").val()).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({
    "/embed/search, 200",
    "/embed/results, 200",
    "/embed/work?work=junk, 200",
    "/embed/shelf?size=0, 400",
    "/embed/nothing, 404"
  })
  void framesAndTheirFailuresMayBeFramedAndHaveNothingAroundThem(String path, int status) {
    HttpResponse<String> response = SampleSite.get(path);
    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.headers().firstValue("Content-Security-Policy").orElseThrow())
        .doesNotContain("frame-ancestors");
    assertThat(Jsoup.parse(response.body()).select("header, footer")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/search", "/embed", "/embed/", "/api", "/suggest?q=ib", "/staff"})
  void nothingElseMayBeFramedOrReadByAnotherSite(String path) {
    HttpHeaders headers = SampleSite.get(path, "Origin", "https://blog.example").headers();
    assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
        .contains("frame-ancestors 'none'");
    assertThat(headers.firstValue("Access-Control-Allow-Origin")).isEmpty();
  }
}
