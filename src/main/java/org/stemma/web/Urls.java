package org.stemma.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import java.net.URLEncoder;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.model.StemmaException;
import org.stemma.search.SearchState;

/** Builds every link of the site, under its path prefix. */
public final class Urls {
  private static final Pattern BASE =
      Pattern.compile("(https?://[\\w.:\\[\\]-]+)?((?:/[\\w.~-]+)*)/?");
  private static final Map<Character, String> SECTIONS =
      Map.of(
          'w',
          "/works/",
          'x',
          "/versions/",
          'm',
          "/editions/",
          'a',
          "/agents/",
          's',
          "/subjects/",
          'p',
          "/places/",
          'r',
          "/series/");

  private final String origin;
  private final String prefix;
  private final UnaryOperator<String> fingerprints;

  Urls(String baseUrl, UnaryOperator<String> fingerprints) {
    Matcher base = BASE.matcher(baseUrl);
    if (!base.matches()) {
      throw new StemmaException(
          "The setting web.base-url must be like https://library.example/catalogue or /catalogue, not \""
              + baseUrl
              + "\".");
    }
    origin = requireNonNullElse(base.group(1), "");
    prefix = base.group(2);
    this.fingerprints = fingerprints;
  }

  public String home() {
    return prefix + "/";
  }

  /** The search page with nothing asked, which is also where search forms are sent. */
  public String search() {
    return prefix + "/search";
  }

  public String search(SearchState state) {
    return with(search(), state.parameters());
  }

  /** A work or version, opened with the edition filters of a search. */
  public String of(String id, SearchState state) {
    return with(of(id), state.editionFilters().parameters());
  }

  /** The virtual shelf around a call number. */
  public String shelf(String callNumber) {
    return link("/browse/shelf", "at", callNumber);
  }

  public String suggestions() {
    return prefix + "/suggest";
  }

  /** The page of a work, version, edition, agent, subject, place or series, by its id. */
  public String of(String id) {
    String section = id.isEmpty() ? null : SECTIONS.get(id.charAt(0));
    if (section == null) {
      throw new IllegalArgumentException("No page has the id \"" + id + "\"");
    }
    return prefix + section + id;
  }

  /**
   * A path of this site, with parameters given as name, value, name, value. Empty ones are left
   * out.
   */
  public String link(String path, String... parameters) {
    StringBuilder link = new StringBuilder(prefix).append(path);
    for (int i = 0; i < parameters.length; i += 2) {
      append(link, parameters[i], parameters[i + 1]);
    }
    return link.toString();
  }

  /** A path of this site with parameters. */
  public String link(String path, Map<String, List<String>> parameters) {
    return with(prefix + path, parameters);
  }

  /** Adds parameters to a link that this class made. */
  public String with(String link, Map<String, List<String>> parameters) {
    StringBuilder longer = new StringBuilder(link);
    parameters.forEach((name, values) -> values.forEach(value -> append(longer, name, value)));
    return longer.toString();
  }

  /** A file of static/, with its fingerprint. */
  public String asset(String name) {
    return prefix
        + "/static/"
        + encode(name).replace("%2F", "/").replace("+", "%20")
        + "?v="
        + fingerprints.apply(name);
  }

  /** A link that this class made, with the public scheme and host, else those of the request. */
  public String absolute(Context ctx, String link) {
    return (origin.isEmpty() ? (isSecure(ctx) ? "https://" : "http://") + host(ctx) : origin)
        + link;
  }

  /** Whether readers reach the site over HTTPS. */
  boolean isSecure(Context ctx) {
    return origin.isEmpty()
        ? "https".equalsIgnoreCase(ctx.header("X-Forwarded-Proto"))
        : origin.startsWith("https:");
  }

  String cookiePath() {
    return prefix.isEmpty() ? "/" : prefix;
  }

  String prefix() {
    return prefix;
  }

  static Collection<String> entitySections() {
    return SECTIONS.values();
  }

  private static String host(Context ctx) {
    return requireNonNullElse(ctx.host(), "localhost:" + ctx.port());
  }

  private static void append(StringBuilder link, String name, String value) {
    if (!value.isEmpty()) {
      link.append(link.indexOf("?") < 0 ? '?' : '&')
          .append(encode(name))
          .append('=')
          .append(encode(value));
    }
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }
}
