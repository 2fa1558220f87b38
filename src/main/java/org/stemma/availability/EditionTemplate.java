package org.stemma.availability;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.model.Contribution;
import org.stemma.model.Identifier;
import org.stemma.model.Manifestation;
import org.stemma.model.StemmaException;
import org.stemma.model.Years;

/** A setting with placeholders such as {isbn}, filled in from an edition. */
final class EditionTemplate {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");
  private static final String KOHA = "(Koha)";
  private static final Map<String, Function<Manifestation, String>> NUMBERS =
      Map.of(
          "record", m -> m.record().id(),
          "biblionumber", EditionTemplate::biblionumber,
          "source", m -> m.record().source(),
          "isbn", m -> number(m, Identifier.Scheme.ISBN),
          "isbn10", m -> isbn10(number(m, Identifier.Scheme.ISBN)),
          "issn", m -> number(m, Identifier.Scheme.ISSN),
          "oclc", m -> number(m, Identifier.Scheme.OCLC),
          "lccn", m -> number(m, Identifier.Scheme.LCCN));
  private static final Map<String, Function<Manifestation, String>> WORDS =
      Map.of(
          "title", m -> m.description().title().name(),
          "author", EditionTemplate::author,
          "year",
              m ->
                  Optional.ofNullable(m.description().published())
                      .map(Years::knownYear)
                      .map(String::valueOf)
                      .orElse(""));

  private final String text;

  EditionTemplate(String setting, String text) {
    this.text = text;
    PLACEHOLDER
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .filter(name -> !NUMBERS.containsKey(name) && !WORDS.containsKey(name))
        .findFirst()
        .ifPresent(
            name -> {
              String known =
                  Stream.concat(NUMBERS.keySet().stream(), WORDS.keySet().stream())
                      .sorted()
                      .collect(joining(", "));
              throw new StemmaException(
                  "The setting %s has {%s}, which is not one of: %s."
                      .formatted(setting, name, known));
            });
  }

  /** The template as an address, with each value percent-encoded. */
  Optional<String> url(Manifestation edition) {
    return fill(edition, WebAddress::encode);
  }

  Optional<String> text(Manifestation edition) {
    return fill(edition, value -> value);
  }

  private Optional<String> fill(Manifestation edition, UnaryOperator<String> encoding) {
    Matcher found = PLACEHOLDER.matcher(text);
    StringBuilder filled = new StringBuilder();
    while (found.find()) {
      String name = found.group(1);
      String value = requireNonNull(NUMBERS.getOrDefault(name, WORDS.get(name))).apply(edition);
      if (value.isEmpty() && NUMBERS.containsKey(name)) {
        return Optional.empty();
      }
      found.appendReplacement(filled, Matcher.quoteReplacement(encoding.apply(value)));
    }
    return Optional.of(found.appendTail(filled).toString()).filter(s -> !s.isEmpty());
  }

  private static String author(Manifestation edition) {
    return edition.description().contributions().stream()
        .filter(Contribution::primary)
        .map(c -> c.agent().display())
        .findFirst()
        .orElse("");
  }

  private static String biblionumber(Manifestation edition) {
    return edition.description().identifiers().stream()
        .map(Identifier::value)
        .filter(value -> value.regionMatches(true, 0, KOHA, 0, KOHA.length()))
        .map(value -> value.substring(KOHA.length()))
        .findFirst()
        .orElse(edition.record().id());
  }

  private static String number(Manifestation edition, Identifier.Scheme scheme) {
    return edition.description().identifiers().stream()
        .filter(i -> i.scheme() == scheme)
        .map(Identifier::value)
        .findFirst()
        .orElse("");
  }

  private static String isbn10(String isbn13) {
    if (!isbn13.matches("978\\d{10}")) {
      return "";
    }
    int sum = 0;
    for (int i = 0; i < 9; i++) {
      sum += (i + 1) * (isbn13.charAt(i + 3) - '0');
    }
    return isbn13.substring(3, 12) + "0123456789X".charAt(sum % 11);
  }
}
