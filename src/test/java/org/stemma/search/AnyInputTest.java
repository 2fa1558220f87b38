package org.stemma.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stemma.search.Classics.CATALOGUE;

import java.net.URLDecoder;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stemma.index.Facet;
import org.stemma.model.Role;

/** Whatever is typed gives an answer or a stated limit. */
class AnyInputTest {
  private static final String[] PIECES = {
    " ",
    " ",
    " ",
    "(",
    ")",
    "\"",
    "“",
    "”",
    " AND ",
    " OR ",
    " NOT ",
    "*",
    "?",
    ":",
    "\\",
    "/",
    "~",
    "^",
    "[",
    "]",
    "{!",
    "}",
    "${",
    "$p0",
    "'",
    "-",
    "+",
    "#",
    ",",
    "|",
    "&&",
    "/*",
    "title:",
    "year:",
    "isbn:",
    "class:",
    "language:",
    "format:",
    "*:*",
    "peer",
    "gynt",
    "the",
    "c",
    "w1",
    "1867",
    "字",
    "ـ",
    "ß",
    "\0",
    "\n",
    "\u00a0",
    "\u0301",
    "\ud83d\ude00",
    "\ud840\udc00",
    "\ud800"
  };

  @Provide
  Arbitrary<String> typed() {
    return Arbitraries.of(PIECES).list().ofMaxSize(10).map(pieces -> String.join("", pieces));
  }

  @Property(tries = 250, seed = "11")
  void searches(@ForAll("typed") String text, @ForAll SearchField field, @ForAll Listing listing) {
    for (SearchField each : EnumSet.of(SearchField.ANY, field)) {
      SearchState state = SearchState.EMPTY.withText(each, text).withListing(listing);
      assertThat(Classics.search(state.withRole(Role.AUTHOR)).total()).isNotNegative();
    }
  }

  @Property(tries = 80, seed = "12")
  void filtersBrowsesAndLooksUp(@ForAll("typed") String text, @ForAll Facet facet) {
    SearchState state = SearchState.EMPTY.with(facet, text).with(Facet.BRANCH, text);
    assertThat(Classics.search(state.withAgent(text, null)).total() == 0)
        .isEqualTo(!text.isBlank());
    assertThatCode(
            () -> {
              CATALOGUE.suggest(text);
              CATALOGUE.facet(SearchState.EMPTY, facet, text, 0, 5, Locale.ENGLISH);
              CATALOGUE.browse(BrowseList.TITLES, text, "", 5);
              CATALOGUE.browse(BrowseList.PEOPLE, "", "before." + text, 5);
              CATALOGUE.shelf(text, "", 5);
              CATALOGUE.work(text);
              CATALOGUE.entity(text);
              CATALOGUE.byIsbn(text);
              CATALOGUE.series(text, 0, 5);
              CATALOGUE.collaborators(text, 5);
              CATALOGUE.changes(new ChangeSelection(0, 9, text, Optional.empty()), text, 5);
            })
        .doesNotThrowAnyException();
  }

  @Property(tries = 200, seed = "13")
  void keepsAStateInItsAddress(@ForAll("typed") String text, @ForAll Facet facet) {
    String sendable = new String(text.getBytes(UTF_8), UTF_8);
    SearchState state = SearchState.of(sendable).excluding(facet, sendable).withPage(3);
    Map<String, List<String>> parameters = new HashMap<>();
    for (String pair : state.queryString().split("&")) {
      parameters.put(pair.split("=")[0], List.of(URLDecoder.decode(pair.split("=")[1], UTF_8)));
    }
    assertThat(SearchState.parse(parameters)).isEqualTo(state);
  }

  @ParameterizedTest
  @EnumSource(Listing.class)
  void takesAllThatTheLimitsAllow(Listing listing) {
    for (String query :
        List.of(
            words(240, "word%s "),
            words(100, "a1-%s "),
            words(39, "ba%s OR ") + "nemesis",
            words(40, "\"one 1%s\" "),
            words(20, "(1%1$s 2%1$s) OR "),
            "(a OR b NOT ".repeat(12) + "c" + ")".repeat(12),
            "字".repeat(2000),
            "x".repeat(2000))) {
      SearchState state = SearchState.of(query.replaceFirst(" OR $", "")).withListing(listing);
      assertThatCode(() -> Classics.search(state)).as(query).doesNotThrowAnyException();
    }
  }

  @Test
  void refusesWhatPassesALimitAndSaysWhich() {
    refuses("at most 2000 characters", () -> SearchState.of("x".repeat(2001)));
    refuses("at most 40 words", () -> Classics.search(words(41, "w%s OR ")));
    refuses("12 deep", () -> Classics.search("(".repeat(13) + "a OR b" + ")".repeat(13)));
    refuses("first 10000 results", () -> SearchState.parse(Map.of("page", List.of("501"))));
    refuses("from 1 to 100", () -> SearchState.parse(Map.of("size", List.of("0"))));
    refuses("one of work, version", () -> SearchState.parse(Map.of("list", List.of("copy"))));
    refuses("\"created-to\"", () -> SearchState.parse(Map.of("created-to", List.of("soon"))));
    refuses(
        "at most 50 filters",
        () -> SearchState.parse(Map.of("format", List.of(words(51, "%s ").split(" ")))));
    refuses("\"cursor\"", () -> CATALOGUE.read(SearchState.EMPTY, "nonsense", Locale.ENGLISH));
    refuses("\"position\"", () -> CATALOGUE.shelf("", "nonsense", 5));
  }

  private static void refuses(String message, Runnable request) {
    assertThatThrownBy(request::run)
        .isInstanceOf(SearchLimitException.class)
        .hasMessageContaining(message);
  }

  private static String words(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.formatted("" + (char) ('a' + i / 26) + (char) ('a' + i % 26)))
        .collect(joining());
  }
}
