package org.stemma.search;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.index.Facet;
import org.stemma.model.Coded;
import org.stemma.model.Role;

/** The query parameters of a search, and the values that each can take. */
final class SearchParameters {
  static final int USUAL_SIZE = 20;

  /** The parameters whose values are ids of entities. */
  static final List<String> TAKING_IDS =
      Stream.concat(
              Stream.of("agent"),
              Arrays.stream(Facet.values())
                  .filter(Facet::ofEntities)
                  .flatMap(
                      facet -> Stream.of(facet.code(), new Filter(facet, "", true).parameter())))
          .toList();

  private static final int LONGEST_VALUE = 200;
  private static final Pattern INTEGER = Pattern.compile("-?[0-9]{1,9}");

  private enum Kind {
    SETTING,
    WORK_FILTER,
    EDITION_FILTER
  }

  /**
   * @param check gives the value in its usual spelling, or refuses it
   */
  private record Parameter(Kind kind, boolean repeats, String usual, UnaryOperator<String> check) {}

  private static final Map<String, Parameter> ALL = new LinkedHashMap<>();

  static {
    for (SearchField field : SearchField.values()) {
      ALL.put(field.parameter(), new Parameter(Kind.SETTING, false, "", SearchParameters::text));
    }
    ALL.put("agent", new Parameter(Kind.SETTING, false, "", v -> code("agent", v)));
    choice("role", Role.class, "");
    for (Facet facet : Facet.values()) {
      Kind kind = facet.ofEditions() ? Kind.EDITION_FILTER : Kind.WORK_FILTER;
      for (boolean excluded : List.of(false, true)) {
        String name = new Filter(facet, "", excluded).parameter();
        ALL.put(name, new Parameter(kind, true, "", v -> code(name, v)));
      }
    }
    for (DateFacet date : DateFacet.values()) {
      Kind kind = date == DateFacet.PUBLISHED ? Kind.EDITION_FILTER : Kind.WORK_FILTER;
      for (String name : List.of(date.code() + "-from", date.code() + "-to")) {
        ALL.put(name, new Parameter(kind, false, "", v -> number(name, v, -9999, 9999)));
      }
    }
    choice("match", Matching.class, "");
    choice("list", Listing.class, Listing.WORK.code());
    choice("sort", Sort.class, Sort.RELEVANCE.code());
    int largest = SearchLimitException.Limit.PAGE_SIZE.most();
    ALL.put(
        "size",
        new Parameter(
            Kind.SETTING, false, String.valueOf(USUAL_SIZE), v -> number("size", v, 1, largest)));
    ALL.put(
        "page", new Parameter(Kind.SETTING, false, "1", v -> number("page", v, 1, 999_999_999)));
  }

  private SearchParameters() {}

  static Map<String, List<String>> clean(Map<String, List<String>> given) {
    Map<String, List<String>> clean = new LinkedHashMap<>();
    ALL.forEach(
        (name, parameter) -> {
          List<String> values = given.get(name);
          if (values != null) {
            List<String> kept =
                values.stream()
                    .map(String::strip)
                    .filter(value -> !value.isEmpty())
                    .limit(parameter.repeats() ? Long.MAX_VALUE : 1)
                    .map(parameter.check())
                    .filter(value -> !value.equals(parameter.usual()))
                    .distinct()
                    .toList();
            if (!kept.isEmpty()) {
              clean.put(name, kept);
            }
          }
        });
    return clean;
  }

  static boolean isFilter(String name) {
    return requireNonNull(ALL.get(name)).kind() != Kind.SETTING;
  }

  static boolean isEditionFilter(String name) {
    return requireNonNull(ALL.get(name)).kind() == Kind.EDITION_FILTER;
  }

  private static <E extends Enum<E> & Coded> void choice(String name, Class<E> type, String usual) {
    List<String> codes = Arrays.stream(type.getEnumConstants()).map(e -> e.code()).toList();
    UnaryOperator<String> check =
        value -> {
          if (!codes.contains(value)) {
            throw SearchLimitException.badValue(name, "one of " + String.join(", ", codes));
          }
          return value;
        };
    ALL.put(name, new Parameter(Kind.SETTING, false, usual, check));
  }

  private static String text(String value) {
    SearchLimitException.Limit.LENGTH.check(value.length());
    return value;
  }

  private static String code(String name, String value) {
    if (value.length() > LONGEST_VALUE) {
      throw SearchLimitException.badValue(name, "at most " + LONGEST_VALUE + " characters long");
    }
    return value;
  }

  private static String number(String name, String value, int least, int most) {
    int number = INTEGER.matcher(value).matches() ? Integer.parseInt(value) : Integer.MIN_VALUE;
    if (number < least || number > most) {
      throw SearchLimitException.badValue(name, "a whole number from " + least + " to " + most);
    }
    return String.valueOf(number);
  }
}
