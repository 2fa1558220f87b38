package org.stemma.web.find;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.search.Catalogue;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.solr.SolrIndexes;
import org.stemma.testing.Http;
import org.stemma.testing.SampleSite;
import org.stemma.web.WebServer;

/** Solr goes away, and comes back, behind a relay that the test controls. */
class OutageTest {
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final AtomicBoolean away = new AtomicBoolean();

  @Test
  void pagesAnswer503AndRecoverByThemselves(@TempDir Path folder) throws IOException {
    Settings direct = SampleSite.library().settings();
    URI solr = URI.create(direct.text("solr.url"));
    HttpServer relay =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    relay.createContext("/", exchange -> pass(exchange, solr));
    relay.start();
    Settings settings =
        direct.with(
            "solr.url", "http://127.0.0.1:" + relay.getAddress().getPort() + solr.getPath());
    DataFolder data = new DataFolder(folder);
    try (SolrIndexes indexes = SolrIndexes.open(data, settings);
        WebServer server =
            WebServer.start(
                settings,
                data,
                new Catalogue(indexes.live(), settings),
                "127.0.0.1",
                0,
                List.of(new FindRoutes()))) {
      String site = "http://127.0.0.1:" + server.port();
      assertThat(Http.get(site + "/health").statusCode()).isEqualTo(200);

      away.set(true);
      HttpResponse<String> refused = Http.get(site + "/search?q=odyssey");
      assertThat(refused.statusCode()).isEqualTo(503);
      assertThat(refused.headers().firstValue("Retry-After")).isPresent();
      assertThat(Http.get(site + "/health").statusCode()).isEqualTo(503);

      away.set(false);
      String retry = Jsoup.parse(refused.body()).expectFirst("a:contains(Try again)").attr("href");
      assertThat(Jsoup.parse(Http.get(site + retry).body()).select(".hit h2").text())
          .contains("Odyss");
      assertThat(Http.get(site + "/health").statusCode()).isEqualTo(200);
    } finally {
      relay.stop(0);
    }
  }

  private void pass(HttpExchange exchange, URI solr) throws IOException {
    try (exchange) {
      if (away.get()) {
        return;
      }
      HttpRequest.Builder request =
          HttpRequest.newBuilder(solr.resolve(exchange.getRequestURI()))
              .method(
                  exchange.getRequestMethod(),
                  HttpRequest.BodyPublishers.ofByteArray(exchange.getRequestBody().readAllBytes()));
      for (String name : List.of("Authorization", "Content-Type")) {
        exchange
            .getRequestHeaders()
            .getOrDefault(name, List.of())
            .forEach(value -> request.header(name, value));
      }
      HttpResponse<byte[]> answer =
          client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray()).join();
      exchange.getResponseHeaders().put("Content-Type", answer.headers().allValues("Content-Type"));
      exchange.sendResponseHeaders(answer.statusCode(), 0);
      exchange.getResponseBody().write(answer.body());
    }
  }
}
