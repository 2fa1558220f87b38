package org.stemma.web.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.stemma.store.AccountTable;
import org.stemma.store.Store;
import org.stemma.testing.Http;
import org.stemma.testing.TestLibrary;

/**
 * Someone at the workbench with no JavaScript, who keeps cookies and sends forms as they are given.
 */
public final class Librarian {
  static final String PASSWORD = "a long enough password";

  /** The password as Python's hashlib hashes it in few rounds, which keeps the tests quick. */
  private static final String CHEAP_HASH =
      "pbkdf2-sha256$1000$dGVzdA==$R4oWSGrOw3YYMIcS+oiagP0YjzvjoHvoql/a0Z9nhHU=";

  private final String site;
  private final Map<String, String> cookies = new TreeMap<>();

  public Librarian(String site) {
    this.site = site;
  }

  static void addAccount(TestLibrary library, String name) {
    try (Store store = library.library().store()) {
      store.accounts().put(new AccountTable.Row(name, CHEAP_HASH, 0));
    }
  }

  public static Librarian signedIn(TestLibrary library, String site, String name) {
    addAccount(library, name);
    Librarian librarian = new Librarian(site);
    assertThat(librarian.signIn(name, PASSWORD).statusCode()).isEqualTo(303);
    return librarian;
  }

  Map<String, String> cookies() {
    return cookies;
  }

  HttpResponse<String> signIn(String name, String password) {
    return post(
        "/staff/sign-in",
        "token",
        page("/staff/sign-in").select("[name=token]").val(),
        "name",
        name,
        "password",
        password);
  }

  public HttpResponse<String> get(String path) {
    return send(request(path));
  }

  Document page(String path) {
    return shown(get(path));
  }

  public String token() {
    return page("/staff/find").select("[name=token]").val();
  }

  /** The fields are names and values in turn. */
  HttpResponse<String> post(String path, String... fields) {
    return send(form(path, fields));
  }

  HttpRequest.Builder form(String path, String... fields) {
    String body =
        IntStream.range(0, fields.length / 2)
            .mapToObj(i -> fields[2 * i] + "=" + URLEncoder.encode(fields[2 * i + 1], UTF_8))
            .collect(joining("&"));
    return request(path)
        .header("Content-Type", "application/x-www-form-urlencoded")
        .POST(HttpRequest.BodyPublishers.ofString(body));
  }

  /** Presses the button of a preview. */
  HttpResponse<String> press(Document preview) {
    Element form = requireNonNull(preview.selectFirst("#confirm"), preview::text);
    return post(
        form.attr("action"),
        form.select("input").stream()
            .flatMap(input -> Stream.of(input.attr("name"), input.val()))
            .toArray(String[]::new));
  }

  /** Previews a change, confirms it, and gives the page that follows. */
  Document decide(String query) {
    return shown(press(page("/staff/change?" + query)));
  }

  /** Undoes the latest decision that is in force. */
  Document undo() {
    return shown(press(page(page("/staff/log").select("#log a").attr("href"))));
  }

  HttpResponse<String> upload(String file, String... flags) {
    String part = "--edge\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n";
    String body =
        part.formatted("token", "", token())
            + part.formatted("file", "; filename=\"d.json\"", file)
            + Arrays.stream(flags).map(flag -> part.formatted(flag, "", "true")).collect(joining())
            + "--edge--\r\n";
    return send(
        request("/staff/transfer")
            .header("Content-Type", "multipart/form-data; boundary=edge")
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  Document shown(HttpResponse<String> response) {
    if (response.statusCode() == 303) {
      return page(response.headers().firstValue("Location").orElseThrow());
    }
    assertThat(response.statusCode())
        .as("%s: %s", response.uri(), Jsoup.parse(response.body()).select("main").text())
        .isEqualTo(200);
    return Jsoup.parse(response.body());
  }

  public HttpRequest.Builder request(String path) {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(site + path));
    return cookies.isEmpty()
        ? request
        : request.header(
            "Cookie", cookies.entrySet().stream().map(Object::toString).collect(joining("; ")));
  }

  public HttpResponse<String> send(HttpRequest.Builder request) {
    HttpResponse<String> response = Http.send(request);
    response.headers().allValues("Set-Cookie").stream()
        .map(cookie -> cookie.split("[=;]", 3))
        .forEach(cookie -> cookies.put(cookie[0], cookie[1]));
    return response;
  }
}
