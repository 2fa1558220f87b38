package org.stemma.web;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.TextNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;

/** A server with a few routes of its own, to try what the foundation does for every module. */
final class ProbeSite implements AutoCloseable {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final WebServer server;

  ProbeSite(Path folder, Settings settings, BiConsumer<Site, RoutesConfig> more) {
    Routes probe =
        (site, routes) -> {
          routes.get("/page", ctx -> site.render(ctx, page(site, ctx)));
          more.accept(site, routes);
        };
    server =
        WebServer.start(settings, new DataFolder(folder), null, "127.0.0.1", 0, List.of(probe));
  }

  ProbeSite(Path folder, Settings settings) {
    this(folder, settings, (site, routes) -> {});
  }

  private static Page page(Site site, Context ctx) {
    String text = requireNonNullElse(ctx.queryParam("text"), "");
    return new Page("problem", text)
        .with("problem", new Problem(200, site.words(ctx).text("count.works", 1234), text))
        .query(text)
        .withoutSearchBox()
        .jsonLd(new TextNode(text).toString())
        .link("canonical", site.urls().absolute(ctx, site.urls().link("/page")), "", "");
  }

  int port() {
    return server.port();
  }

  HttpRequest.Builder request(String path, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port() + path));
    return headers.length == 0 ? request : request.headers(headers);
  }

  HttpResponse<String> get(String path, String... headers) {
    return send(request(path, headers)).join();
  }

  CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
    return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  Document page(String path, String... headers) {
    return Jsoup.parse(get(path, headers).body());
  }

  static String header(HttpResponse<?> response, String name) {
    return String.join(", ", response.headers().allValues(name));
  }

  @Override
  public void close() {
    server.close();
  }
}
