package org.stemma.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stemma.web.ProbeSite.header;

import io.javalin.config.RoutesConfig;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.model.StemmaException;
import org.stemma.search.SearchState;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;

class WebServerTest {
  private static ProbeSite site;

  @BeforeAll
  static void start(@TempDir Path folder) {
    site = new ProbeSite(folder, Settings.defaults(), WebServerTest::routes);
  }

  private static void routes(Site shared, RoutesConfig routes) {
    routes.get("/works/{id}", ctx -> ctx.result("page"));
    shared
        .hooks()
        .onEntityRequest(
            (ctx, id) ->
                "text/turtle".equals(ctx.header("Accept")) && ctx.result("turtle " + id) != null);
    shared
        .hooks()
        .onProblem(
            "/data/", (ctx, problem) -> ctx.result(problem.status() + " " + problem.title()));
    routes.get(
        "/framed", ctx -> shared.policy().allowFraming(ctx, List.of("https://school.example")));
    routes.get(
        "/shared", ctx -> shared.policy().allowCrossOrigin(ctx, List.of("https://school.example")));
    routes.get("/limited", ctx -> SearchState.parse(Map.of("page", List.of("9999"))));
    routes.get(
        "/broken",
        ctx -> {
          throw new IllegalStateException("a secret of the server");
        });
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/page", "/nowhere", "/static/site.css", "/limited"})
  void everyResponseHasTheStrictPolicyAndNoCookie(String path) {
    HttpResponse<String> response = site.get(path, "Origin", "https://school.example");
    assertThat(header(response, "Content-Security-Policy"))
        .contains(
            "default-src 'none'", "script-src 'self';", "img-src 'self';", "frame-ancestors 'none'")
        .doesNotContain("unsafe");
    assertThat(header(response, "X-Content-Type-Options")).isEqualTo("nosniff");
    assertThat(header(response, "Referrer-Policy")).isEqualTo("same-origin");
    assertThat(response.headers().map())
        .doesNotContainKeys("set-cookie", "server", "access-control-allow-origin");
  }

  @Test
  void aRouteOpensItselfToNamedOriginsOnly() {
    assertThat(header(site.get("/framed"), "Content-Security-Policy"))
        .endsWith("frame-ancestors 'self' https://school.example");
    assertThat(
            header(
                site.get("/shared", "Origin", "https://school.example"),
                "Access-Control-Allow-Origin"))
        .isEqualTo("https://school.example");
    HttpResponse<String> stranger = site.get("/shared", "Origin", "https://other.example");
    assertThat(header(stranger, "Access-Control-Allow-Origin")).isEmpty();
    assertThat(header(stranger, "Vary")).contains("Origin");
  }

  @Test
  void textStaysTextInTheHeadAndTheBody() {
    String text = "</script></title><b id=\"made\">{0} ${7*7} [[x]]";
    Document page = site.page("/page?text=" + URLEncoder.encode(text, UTF_8));
    assertThat(page.select("#made")).isEmpty();
    assertThat(page.title()).startsWith(text);
    assertThat(page.select(".lede").text()).isEqualTo(text);
    assertThat(page.select("#q").val()).isEqualTo(text);
  }

  @Test
  void aMissingPageOffersASearch() {
    HttpResponse<String> response = site.get("/nowhere");
    assertThat(response.statusCode()).isEqualTo(404);
    assertThat(Jsoup.parse(response.body()).select("main form[role=search]")).hasSize(1);
    assertThat(
            site.send(site.request("/nowhere").method("HEAD", HttpRequest.BodyPublishers.noBody()))
                .join()
                .statusCode())
        .isEqualTo(404);
    assertThat(site.get("/data/nowhere").body()).isEqualTo("404 There is nothing at this address");
  }

  @Test
  void aLimitIsNamedInTheReadersLanguage() {
    HttpResponse<String> response = site.get("/limited?lang=es");
    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(response.body()).contains("los primeros 10.000 resultados");
  }

  @Test
  void aFaultShowsNothingOfTheServer() {
    HttpResponse<String> response = site.get("/broken");
    assertThat(response.statusCode()).isEqualTo(500);
    assertThat(response.body()).contains("Try again").doesNotContain("secret", "Exception");
  }

  @Test
  void aModuleMayAnswerForAnEntity() {
    assertThat(site.get("/works/w1", "Accept", "text/turtle").body()).isEqualTo("turtle w1");
    HttpResponse<String> page = site.get("/works/w1");
    assertThat(page.body()).isEqualTo("page");
    assertThat(header(page, "Vary").split(", ")).contains("Accept");
  }

  @Test
  void onlyAFingerprintedFileIsCachedForEver() {
    String sheet = site.page("/page").select("link[rel=stylesheet]").attr("href");
    HttpResponse<String> named = site.get(sheet);
    assertThat(header(named, "Cache-Control")).contains("immutable");
    assertThat(named.body()).contains("--paper").doesNotContain("@import");
    assertThat(header(site.get("/static/site.css?v=older"), "Cache-Control")).contains("no-cache");
    assertThat(site.get("/static/site.css", "If-None-Match", header(named, "ETag")).statusCode())
        .isEqualTo(304);
    assertThat(header(site.get(sheet, "Accept-Encoding", "gzip"), "Content-Encoding"))
        .isEqualTo("gzip");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "css",
        "none.css",
        "../templates/layout.html",
        "%2e%2e/templates/layout.html",
        "css/..%2f..%2ftemplates/layout.html"
      })
  void nothingElseIsServedAsAStaticFile(String name) {
    assertThat(site.get("/static/" + name).statusCode()).isIn(400, 404);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|en",
        "fr-CA, en;q=0.5|fr",
        "de, es;q=0.4, en;q=0.2|es",
        "nn-NO|nb",
        "no|nb",
        "fr;q=0, de|en",
        ";;=|en",
        "-|en"
      })
  void theBrowsersLanguageIsFollowed(String accepted, String language) {
    assertThat(site.page("/page", "Accept-Language", accepted).select("html").attr("lang"))
        .isEqualTo(language);
  }

  @Test
  void aChosenLanguageIsRememberedAndTheReaderComesBack() {
    String link = site.page("/page?text=a+b&lang=es").select("footer a[lang=nb]").attr("href");
    HttpResponse<String> choice = site.get(link);
    assertThat(header(choice, "Location")).isEqualTo("/page?text=a+b");
    String cookie = header(choice, "Set-Cookie");
    assertThat(cookie).contains("HttpOnly", "SameSite=Lax");
    Document page = site.page("/page", "Cookie", cookie.split(";")[0], "Accept-Language", "fr");
    assertThat(page.select("h1").text()).isEqualTo("1 234 verk");
    assertThat(page.select("footer").text()).contains("oversatt av en språkmodell");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//other.example",
        "/\\other.example",
        "https://other.example",
        "/\t/other.example"
      })
  void choosingALanguageNeverLeadsOffTheSite(String back) {
    assertThat(
            header(site.get("/language?to=fr&back=" + URLEncoder.encode(back, UTF_8)), "Location"))
        .isEqualTo("/");
  }

  @Test
  void aPortInUseIsOneLine(@TempDir Path folder) {
    assertThatThrownBy(
            () ->
                WebServer.start(
                    Settings.defaults(),
                    new DataFolder(folder),
                    null,
                    "127.0.0.1",
                    site.port(),
                    List.of()))
        .isInstanceOf(StemmaException.class)
        .hasMessage(
            "Port %d on 127.0.0.1 is in use. Stop what is using it, or choose another with --port.",
            site.port());
  }
}
