package org.stemma.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.TreeMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.stemma.testing.Http;

/** A client of the site that keeps cookies, and follows only permanent redirects. */
final class Client {
  static final String ACCOUNT = "desk";
  static final String PASSWORD = "the password of the fixture";

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int MOST_REDIRECTS = 5;

  private final URI site;
  private final Map<String, String> cookies = new TreeMap<>();

  Client(String site) {
    this.site = URI.create(site + "/");
  }

  static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  Client signIn() {
    Element form = page("/staff/sign-in").expectFirst("form:has([name=password])");
    form.select("[name=name]").val(ACCOUNT);
    form.select("[name=password]").val(PASSWORD);
    submit(form);
    return this;
  }

  /** Opens a preview at the workbench, and confirms it. */
  void confirm(String preview) {
    submit(page(preview).expectFirst("#confirm"));
  }

  void submit(Element form) {
    String fields =
        form.select("input[name]").stream()
            .map(input -> input.attr("name") + "=" + URLEncoder.encode(input.val(), UTF_8))
            .collect(joining("&"));
    expect(303, send("POST", form.attr("action"), fields));
  }

  JsonNode json(String path) {
    return parse(expect(200, get(path)));
  }

  Document page(String path) {
    return Jsoup.parse(expect(200, get(path)));
  }

  HttpResponse<String> get(String path) {
    return send("GET", path, "");
  }

  /** The headers are names and values in turn. */
  HttpResponse<String> send(String method, String path, String form, String... headers) {
    HttpResponse<String> response = sendOnce(method, path, form, headers);
    for (int hops = 0; hops < MOST_REDIRECTS && response.statusCode() == 301; hops++) {
      response =
          sendOnce(method, response.headers().firstValue("Location").orElseThrow(), form, headers);
    }
    return response;
  }

  HttpResponse<String> sendOnce(String method, String path, String form, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(site.resolve(path))
            .method(method, HttpRequest.BodyPublishers.ofString(form));
    if (headers.length > 0) {
      request.headers(headers);
    }
    if (method.equals("POST")) {
      request.header("Content-Type", "application/x-www-form-urlencoded");
    }
    if (!cookies.isEmpty()) {
      request.header(
          "Cookie", cookies.entrySet().stream().map(Object::toString).collect(joining("; ")));
    }
    HttpResponse<String> response = Http.send(request);
    response.headers().allValues("Set-Cookie").stream()
        .map(cookie -> cookie.split("[=;]", 3))
        .forEach(cookie -> cookies.put(cookie[0], cookie[1]));
    return response;
  }

  private static String expect(int status, HttpResponse<String> response) {
    assertThat(response.statusCode())
        .as(() -> response.uri() + ": " + Jsoup.parse(response.body()).text())
        .isEqualTo(status);
    return response.body();
  }
}
