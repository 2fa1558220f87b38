package org.stemma.cluster.signs;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.model.Attribute;
import org.stemma.model.EditionDescription;
import org.stemma.model.Heading;
import org.stemma.model.Statement;
import org.stemma.text.Folding;

/**
 * Signs, other than titles, that two editions by one person are of one work. Each is a kind's
 * prefix and a value.
 */
@Internal
public enum Kinship {
  /** A series and the number in it. */
  SERIES("s "),
  /** An LC class number with the cutter that singles out one of the author's works. */
  CUTTER("c "),
  /** Someone who is a subject of a story. */
  CHARACTER("p ");

  /** What parts a series from the number in it. */
  public static final String NUMBERED = " #";

  /** "25-14" of "no. 25-14 rev. 2" or "25-14r2", and "8-91B3" of "FM 8-91B3". */
  private static final Pattern NUMBER = Pattern.compile("\\d+(?:[-./]\\d+|[A-DF-QS-Z]\\d+)*");

  /** A note that only numbers the publication among its like. */
  private static final Pattern NUMBER_NOTE =
      Pattern.compile(
          "(?i)\"?(catalog(?:ue)?|report|bulletin|sale|list) (?:no\\.?|number):? ?(\\d.{0,20})");

  private final String prefix;

  Kinship(String prefix) {
    this.prefix = prefix;
  }

  public List<String> among(List<String> signs) {
    return signs.stream().filter(sign -> sign.startsWith(prefix)).toList();
  }

  /**
   * The signs that an edition bears.
   *
   * @param author the person who wrote it, if a person did
   * @param story whether the people it is about are its characters
   */
  public static List<String> of(
      EditionDescription edition, @Nullable String author, boolean story) {
    Set<String> signs = new LinkedHashSet<>();
    edition
        .series()
        .forEach(entry -> place(entry.series().name(), entry.number()).ifPresent(signs::add));
    for (String note : Statement.values(edition.statements(), Attribute.NOTE)) {
      Matcher numbered = NUMBER_NOTE.matcher(note);
      if (numbered.matches()) {
        place(numbered.group(1), numbered.group(2)).ifPresent(signs::add);
      }
    }
    if (author != null) {
      edition.workCutters().forEach(cutter -> signs.add(CUTTER.prefix + cutter));
      edition.subjects().stream()
          .filter(subject -> story && subject.kind() == Heading.Kind.PERSON)
          .map(subject -> Folding.fold(subject.display()))
          .filter(name -> !name.equals(Folding.fold(author)))
          .forEach(name -> signs.add(CHARACTER.prefix + name));
    }
    return List.copyOf(signs);
  }

  private static Optional<String> place(String series, String numbering) {
    return NUMBER
        .matcher(numbering)
        .results()
        .findFirst()
        .map(
            number ->
                SERIES.prefix
                    + Folding.fold(series)
                    + NUMBERED
                    + number.group().replaceAll("(?<!\\d)0+(?=\\d)", ""));
  }
}
