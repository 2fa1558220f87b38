package org.stemma.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stemma.model.Heading;
import org.stemma.text.Folding;

/**
 * A personal name taken apart for comparison.
 *
 * @param words folded, in spoken order, with initials filled in from a fuller form
 * @param epithet what else the heading says that could tell namesakes apart
 * @param distinct whether the epithet makes this another person than the bare name: "Jr."
 * @param born a year, or empty
 */
record PersonName(List<String> words, String epithet, boolean distinct, String born, String died) {
  private static final Pattern LIFE =
      Pattern.compile("(\\d{3,4})?[^-–\\d]*(?:\\d{1,2}\\b[^-–\\d]*)?[-–]\\D*(\\d{3,4})?.*");
  private static final Pattern YEAR = Pattern.compile("\\d{3,4}");
  private static final Pattern UNCERTAIN =
      Pattern.compile("(?i)active|fl\\b|cent|approx|\\bca?\\.|\\?|jh|siecle|b\\.? ?c");
  private static final Pattern DEATH = Pattern.compile("(?i)^(d\\b|died|m\\.|gest|†).*");

  static PersonName of(Heading heading, Vocabulary vocabulary) {
    String[] parts = heading.name().split(",", 3);
    List<String> given = parts.length > 1 ? withoutHonorifics(parts[1], vocabulary) : List.of();
    String suffix = parts.length > 2 ? parts[2] : "";
    // A fuller form of the forenames is looked for at the start, so "Jr." goes last.
    List<String> extra = withoutHonorifics(heading.qualifier() + " " + suffix, vocabulary);
    List<String> words = new ArrayList<>(given);
    if (!given.isEmpty()
        && extra.size() >= given.size()
        && abbreviates(given, extra.subList(0, given.size()))) {
      words = new ArrayList<>(extra.subList(0, given.size()));
      extra = extra.stream().filter(vocabulary.otherPersons::has).toList();
    }
    words.addAll(Folding.words(parts.length == 0 ? "" : parts[0]));
    String born = "";
    String died = "";
    String dates = heading.dates();
    if (!dates.isEmpty() && !UNCERTAIN.matcher(dates).find()) {
      Matcher life = LIFE.matcher(dates);
      Matcher year = YEAR.matcher(dates);
      if (life.matches()) {
        born = Objects.toString(life.group(1), "");
        died = Objects.toString(life.group(2), "");
      } else if (year.find()) {
        born = DEATH.matcher(dates).matches() ? "" : year.group();
        died = born.isEmpty() ? year.group() : "";
      }
    }
    return new PersonName(
        words, String.join(" ", extra), vocabulary.otherPersons.occursIn(extra), born, died);
  }

  /** The same with the surname written as one word, so that "De Marro" is "DeMarro". */
  static PersonName closedUp(Heading heading, Vocabulary vocabulary) {
    int comma = Math.max(0, heading.name().indexOf(','));
    String surname = String.join("", Folding.words(heading.name().substring(0, comma)));
    return of(
        heading.tidied(
            surname + heading.name().substring(comma), heading.qualifier(), heading.identifiers()),
        vocabulary);
  }

  /** The last word and the first letter: what all forms of a name have in common. */
  String key() {
    return words.size() < 2
        ? String.join("", words)
        : words.get(words.size() - 1) + " " + words.get(0).charAt(0);
  }

  String spelledOut() {
    return String.join(" ", words);
  }

  boolean isDated() {
    return !born.isEmpty() || !died.isEmpty();
  }

  /** Whether this is the other name with some forenames cut to initials, or the same. */
  boolean abbreviates(PersonName fuller) {
    return words.size() == fuller.words.size() && abbreviates(words, fuller.words);
  }

  /** Whether the names differ only in initials or in forenames that one leaves out. */
  boolean resembles(PersonName other) {
    int shared = Math.min(words.size(), other.words.size()) - 1;
    return key().equals(other.key())
        && IntStream.range(0, shared)
            .allMatch(
                i ->
                    abbreviates(words.get(i), other.words.get(i))
                        || abbreviates(other.words.get(i), words.get(i)));
  }

  private static boolean abbreviates(List<String> brief, List<String> full) {
    return IntStream.range(0, brief.size()).allMatch(i -> abbreviates(brief.get(i), full.get(i)));
  }

  private static boolean abbreviates(String brief, String full) {
    return brief.equals(full) || (brief.length() == 1 && full.startsWith(brief));
  }

  private static List<String> withoutHonorifics(String text, Vocabulary vocabulary) {
    return Folding.words(text).stream().filter(word -> !vocabulary.honorifics.has(word)).toList();
  }
}
