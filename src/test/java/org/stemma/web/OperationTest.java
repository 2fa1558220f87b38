package org.stemma.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stemma.web.ProbeSite.header;

import io.javalin.http.Handler;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.settings.Settings;

/** The server behind a proxy, under load and under watch. */
class OperationTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"/lib/catalogue/page", "/page"})
  void everyLinkHasThePrefixWhetherOrNotTheProxyKeepsIt(String path) {
    try (ProbeSite site =
        new ProbeSite(
            folder,
            Settings.defaults().with("web.base-url", "https://town.example/lib/catalogue/"))) {
      Document page = site.page(path);
      assertThat(page.select("[rel=canonical]").remove().attr("href"))
          .isEqualTo("https://town.example/lib/catalogue/page");
      assertThat(
              Stream.of("href", "src", "action")
                  .flatMap(name -> page.getAllElements().eachAttr(name).stream()))
          .hasSizeGreaterThan(8)
          .allMatch(link -> link.startsWith("/lib/catalogue/") || link.startsWith("#"));
      HttpResponse<String> choice = site.get(page.select("a[lang=fr]").attr("href"));
      assertThat(header(choice, "Location")).isEqualTo("/lib/catalogue/page");
      assertThat(header(choice, "Set-Cookie")).contains("Path=/lib/catalogue", "Secure");
    }
  }

  @Test
  void overloadIsRefusedWithoutWaitingAndPasses() throws InterruptedException {
    CountDownLatch arrived = new CountDownLatch(2);
    CompletableFuture<String> release = new CompletableFuture<>();
    Handler slow =
        ctx -> {
          arrived.countDown();
          ctx.result(release.get());
        };
    try (ProbeSite site =
        new ProbeSite(
            folder,
            Settings.defaults().with("web.max-requests", "2"),
            (shared, routes) -> routes.get("/slow", slow))) {
      var waiting = List.of(site.send(site.request("/slow")), site.send(site.request("/slow")));
      arrived.await();
      HttpResponse<String> refused = site.get("/page");
      String metrics = site.get("/metrics").body();
      release.complete("done");
      assertThat(refused.statusCode()).isEqualTo(503);
      assertThat(header(refused, "Retry-After")).isEqualTo("5");
      assertThat(refused.body()).contains("very busy");
      assertThat(metrics).contains("stemma_requests_in_progress 2\n");
      assertThat(waiting).allMatch(answer -> answer.join().body().equals("done"));
      assertThat(metricsOnceThey(site, "stemma_requests_in_progress 0\n"))
          .contains("route=\"shed\",status=\"503\"");
      assertThat(site.get("/page").statusCode()).isEqualTo(200);
    }
  }

  @Test
  void metricsCountByRouteAndNotByAddress() {
    try (ProbeSite site =
        new ProbeSite(
            folder,
            Settings.defaults(),
            (shared, routes) -> routes.get("/works/{id}", ctx -> {}))) {
      site.get("/works/w1");
      site.get("/works/w2");
      assertThat(
              metricsOnceThey(
                  site, "stemma_request_seconds_count{route=\"/works/{id}\",status=\"200\"} 2\n"))
          .contains("{route=\"/works/{id}\",status=\"200\",le=\"+Inf\"} 2\n")
          .doesNotContain("w1");
      assertThat(site.get("/metrics", "X-Forwarded-For", "192.0.2.1").statusCode()).isEqualTo(403);
    }
  }

  @Test
  void aTokenGuardsTheMetrics() {
    try (ProbeSite site =
        new ProbeSite(folder, Settings.defaults().with("web.metrics-token", "sesame"))) {
      assertThat(site.get("/metrics").statusCode()).isEqualTo(403);
      assertThat(
              site.get("/metrics", "Authorization", "Bearer sesame", "X-Forwarded-For", "192.0.2.1")
                  .statusCode())
          .isEqualTo(200);
    }
  }

  @ParameterizedTest
  @CsvSource({"false, GET /page 200", "true, GET /page?q=divorce 200"})
  void theLogHasQueriesOnlyWhenAskedAndNeverTheReader(String queries, String line)
      throws IOException {
    try (ProbeSite site = new ProbeSite(folder, Settings.defaults().with("log.queries", queries))) {
      site.get("/page?q=divorce");
      // A request is logged just after its answer is sent, and before the next on its connection.
      site.get("/page");
    }
    try (Stream<Path> logs = Files.list(folder.resolve("logs"))) {
      assertThat(logs.findFirst().orElseThrow())
          .content()
          .contains(line)
          .doesNotContain("127.0.0.1");
    }
  }

  /** A request is counted just after its answer is sent. */
  private static String metricsOnceThey(ProbeSite site, String contain) {
    return Stream.generate(() -> site.get("/metrics").body())
        .limit(2000)
        .filter(text -> text.contains(contain))
        .findFirst()
        .orElseThrow();
  }
}
