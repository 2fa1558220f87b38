package org.stemma.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Makes odd requests by spoiling good ones, which it learns from a site's links and forms. */
final class OddRequests {
  private static final Pattern VARIABLE = Pattern.compile("\\{[^}]*}|<[^>]*>");
  private static final List<String> ODD =
      List.of(
          "",
          " ",
          "0",
          "-1",
          "1",
          "2",
          "1e9",
          "2147483647",
          "2147483648",
          "99999999999999999999",
          "w0",
          "m0",
          "w999999999999",
          "m99999999999",
          "a",
          "w",
          "w1,m1",
          "w1.",
          ".",
          "*",
          "*:*",
          "\"",
          "\\",
          "(",
          "{!",
          "a,b",
          "%",
          "<b>",
          "\0",
          "\n",
          "\uffff",
          "\u0663",
          "\u0130",
          "\ud83d\udcda",
          "null",
          "true",
          "9999-99-99",
          "x".repeat(300),
          "a b ".repeat(300));

  /** A path with its parameters, not yet encoded. */
  record Request(String path, Map<String, String> parameters) {
    String query() {
      return parameters.entrySet().stream()
          .map(entry -> encoded(entry.getKey()) + "=" + encoded(entry.getValue()))
          .collect(joining("&"));
    }
  }

  private final Random random;
  private final List<String> ids;

  /** One good request for each shape of path and set of names. */
  private final Map<String, Request> good = new TreeMap<>();

  private final Map<String, TreeSet<String>> values = new TreeMap<>();

  /** The ids are real ones of every kind, to be put where another kind belongs. */
  OddRequests(long seed, List<String> ids) {
    this.random = new Random(seed);
    this.ids = ids;
  }

  /** Returns the links that are of a new shape. */
  List<String> learn(Document page) {
    for (Element form : page.select("form[action^=/]")) {
      Map<String, String> fields = new LinkedHashMap<>();
      for (Element field : form.select("[name]:not([name=token])")) {
        fields.put(
            field.attr("name"), field.is("select") ? field.select("option").val() : field.val());
      }
      learn(new Request(form.attr("action").replaceFirst("[?#].*", ""), fields));
    }
    return page.select("a[href^=/], link[href^=/]").eachAttr("href").stream()
        .map(link -> link.replaceFirst("#.*", ""))
        .filter(this::learn)
        .toList();
  }

  boolean learn(String link) {
    String[] parts = link.split("\\?", 2);
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String pair : parts.length == 1 ? new String[0] : parts[1].split("&", -1)) {
      String[] sides = (pair + "=").split("=", -1);
      parameters.put(sides[0], URLDecoder.decode(sides[1], UTF_8));
    }
    return learn(new Request(parts[0], parameters));
  }

  private boolean learn(Request request) {
    int names = values.size();
    request
        .parameters()
        .forEach(
            (name, value) -> values.computeIfAbsent(name, unused -> new TreeSet<>()).add(value));
    String shape = request.path().replaceAll("\\d+", "0");
    boolean newPath = good.keySet().stream().noneMatch(key -> key.startsWith(shape + "?"));
    good.putIfAbsent(shape + "?" + new TreeSet<>(request.parameters().keySet()), request);
    return newPath || values.size() > names;
  }

  /** A request for a route such as /works/{id}, with up to three things changed. */
  Request next(String route) {
    String pattern = "\\Q" + VARIABLE.matcher(route).replaceAll("\\\\E[^/]+\\\\Q") + "\\E";
    List<Request> fitting =
        good.values().stream().filter(request -> request.path().matches(pattern)).toList();
    Request base = fitting.isEmpty() ? new Request("", Map.of()) : any(fitting);
    String path =
        fitting.isEmpty() || random.nextInt(3) == 0
            ? VARIABLE.matcher(route).replaceAll(unused -> Matcher.quoteReplacement(encoded(odd())))
            : base.path();
    Map<String, String> parameters = new LinkedHashMap<>(base.parameters());
    List<String> usual =
        fitting.stream().flatMap(r -> r.parameters().keySet().stream()).distinct().toList();
    for (int changes = random.nextInt(4); changes > 0; changes--) {
      String name = any(usual.isEmpty() || random.nextInt(3) == 0 ? names() : usual);
      parameters.put(name, random.nextInt(4) == 0 ? any(new ArrayList<>(values.get(name))) : odd());
    }
    return new Request(path, parameters);
  }

  List<String> names() {
    return List.copyOf(values.keySet());
  }

  /** A header's name and value. */
  String[] header() {
    return any(
        Stream.of(
                "Accept: text/turtle",
                "Accept: ;q=x,/",
                "Accept-Language: ;q=,-",
                "Accept-Encoding: ,;",
                "If-None-Match: \"",
                "Origin: null",
                "X-Forwarded-For: ,",
                "Content-Type: text/plain; charset",
                "Content-Type: multipart/form-data")
            .map(line -> line.split(": ", 2))
            .toList());
  }

  boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  private String odd() {
    return any(random.nextBoolean() ? ids : ODD);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }
}
