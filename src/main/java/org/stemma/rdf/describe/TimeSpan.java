package org.stemma.rdf.describe;

import static java.util.Comparator.comparingInt;

import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Years;
import org.stemma.rdf.crosswalk.Resource;

/** A time-span as a source shows it, and its years where they are known. */
record TimeSpan(String shown, @Nullable Years years) {
  private static final TimeSpan UNKNOWN = new TimeSpan("", null);

  /** A bare year, or an ISO date. In "31/12/1917" the year is only found by its four digits. */
  private static final Pattern BOUND = Pattern.compile("-?\\d{1,4}$|-?\\d{3,4}(?=-\\d\\d)");

  private static final Pattern YEAR = Pattern.compile("(?<!\\d)\\d{4}(?!\\d)");

  /** What marks a date as a guess: "c.1830", "ca. 1850", "1850?", "1960s", "19th century". */
  private static final Pattern GUESS =
      Pattern.compile(
          "(?iu)\\?|\\d0'?s\\b|\\bc\\. ?\\d|\\b(?:ca|circa|about|around|approx\\w*|probably|possibly|between|before|after"
              + "|vers|um|hacia|century|siècle|siglo|jahrhundert)\\b");

  private static final int LATEST = 2100;

  /** The earliest of a node's dates for some facts. */
  static TimeSpan of(Resource owner, String... facts) {
    return owner.all(facts).stream()
        .map(TimeSpan::read)
        .min(
            comparingInt((TimeSpan s) -> s.years == null ? Integer.MAX_VALUE : s.years.from())
                .thenComparing(TimeSpan::shown))
        .orElse(UNKNOWN);
  }

  @Nullable Integer from() {
    return years == null ? null : years.knownYear();
  }

  private static TimeSpan read(Resource span) {
    String label =
        Stream.of(span.first("span.shown"), span.text())
            .filter(t -> !t.isEmpty())
            .findFirst()
            .orElse("");
    List<Integer> begin = bounds(span, "span.begin");
    List<Integer> end = bounds(span, "span.end");
    List<Integer> within = years(String.join(" ", span.texts("span.within")));
    List<Integer> known = Stream.of(begin, end, within).flatMap(List::stream).toList();
    known = known.isEmpty() ? years(label) : known;
    // Museums give an "undated" object the years of its maker's life as bounds. Using them would
    // date the object to the maker's birth.
    if (known.isEmpty() || (!label.isEmpty() && label.chars().noneMatch(Character::isDigit))) {
      return new TimeSpan(label, null);
    }
    int from = Collections.min(known);
    int to = Collections.max(known);
    return new TimeSpan(
        label.isEmpty() ? from + (from == to ? "" : "-" + to) : label,
        new Years(
            from, end.isEmpty() && label.endsWith("-") ? null : to, GUESS.matcher(label).find()));
  }

  private static List<Integer> bounds(Resource span, String fact) {
    return span.texts(fact).stream()
        .flatMap(
            text -> {
              Matcher bound = BOUND.matcher(text);
              return bound.lookingAt()
                  ? Stream.of(Integer.valueOf(bound.group()))
                  : years(text).stream();
            })
        .filter(y -> y != 0 && y <= LATEST)
        .toList();
  }

  private static List<Integer> years(String text) {
    return YEAR.matcher(text)
        .results()
        .map(m -> Integer.valueOf(m.group()))
        .filter(y -> y != 0 && y <= LATEST)
        .toList();
  }
}
