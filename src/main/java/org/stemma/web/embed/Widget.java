package org.stemma.web.embed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.BadRequestResponse;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.id.PublicId;
import org.stemma.search.SearchField;
import org.stemma.search.SearchState;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/** A widget with the attributes of its element. A frame's address has the same as parameters. */
record Widget(WidgetKind kind, Map<String, String> attributes) {
  static final List<String> FLAGS = List.of("new-tab", "no-suggestions");
  static final List<String> THEMES = List.of("light", "dark", "auto");

  private static final Pattern LISTED_ID =
      Pattern.compile(PublicId.regex(PublicId.WORKS_AND_EDITIONS));

  /** Passes over blank values and those that the kind has no use for. */
  static Widget of(WidgetKind kind, Function<String, @Nullable String> given, Wording words) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (String name : kind.attributes()) {
      String value = requireNonNullElse(given.apply(name), "").strip();
      if (!value.isEmpty()) {
        attributes.put(name, value);
      }
    }
    Widget widget = new Widget(kind, attributes);
    widget.check("accent", "#(\\p{XDigit}{3}){1,2}", words.text("embed.bad-accent"));
    widget.check("size", "[1-9]\\d?|100", words.text("embed.bad-size"));
    widget.check("theme", String.join("|", THEMES), words.text("embed.bad-theme"));
    return widget;
  }

  String get(String name) {
    return attributes.getOrDefault(name, "");
  }

  /** The ids of the reading list that is shown, if one is. */
  List<String> listed() {
    String ids = String.join("-", parameters(get("search")).getOrDefault("ids", List.of()));
    return LISTED_ID.matcher(ids).results().map(MatchResult::group).distinct().toList();
  }

  /** The saved search within the scope, as static/widget/widget.js reads it too. */
  SearchState state() {
    String search = get("search");
    Map<String, List<String>> parameters =
        parameters(search.isEmpty() && kind == WidgetKind.SHELF ? "sort=added" : search);
    parameters.keySet().removeAll(List.of("page", "size", "list"));
    Stream.of("branch", "audience")
        .filter(attributes::containsKey)
        .forEach(name -> parameters.put(name, List.of(get(name))));
    return SearchState.parse(parameters);
  }

  /** The same thing in the catalogue itself. */
  String link(Urls urls) {
    if (kind == WidgetKind.WORK) {
      return PublicId.is(PublicId.WORK, get("work"))
          ? urls.of(get("work"), state())
          : urls.search(state().withText(SearchField.ANY, get("isbn")));
    }
    return listed().isEmpty()
        ? urls.search(state())
        : urls.link("/list", "ids", String.join("-", listed()));
  }

  /** The parameters in an address or a query string. Anything else is words to search for. */
  static Map<String, List<String>> parameters(String search) {
    Map<String, List<String>> parameters = new LinkedHashMap<>();
    if (!search.contains("=")) {
      parameters.put("q", search.matches("https?://.*") ? List.of() : List.of(search));
      return parameters;
    }
    for (String pair :
        search.replaceFirst("^[^=]*\\?", "").replaceFirst("#.*", "").split("&", -1)) {
      String[] parts = pair.split("=", 2);
      if (parts.length == 2) {
        parameters
            .computeIfAbsent(decoded(parts[0]), unused -> new ArrayList<>())
            .add(decoded(parts[1]));
      }
    }
    return parameters;
  }

  /** As in a browser, a percent sign that begins no escape stands for itself. */
  private static String decoded(String text) {
    return URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
  }

  private void check(String name, String pattern, String advice) {
    if (attributes.containsKey(name) && !get(name).matches(pattern)) {
      throw new BadRequestResponse(advice);
    }
  }
}
