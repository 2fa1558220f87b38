package org.stemma.cluster;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;
import org.stemma.model.Attribute;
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

  public List<String> in(Claim claim) {
    return claim.publication().kinship().stream().filter(sign -> sign.startsWith(prefix)).toList();
  }

  static List<String> of(EditionEvidence facts) {
    Set<String> signs = new LinkedHashSet<>();
    facts
        .description
        .series()
        .forEach(entry -> place(entry.series().name(), entry.number()).ifPresent(signs::add));
    for (String note : Statement.values(facts.description.statements(), Attribute.NOTE)) {
      Matcher numbered = NUMBER_NOTE.matcher(note);
      if (numbered.matches()) {
        place(numbered.group(1), numbered.group(2)).ifPresent(signs::add);
      }
    }
    if (facts.creator != null && facts.creator.person()) {
      facts.description.workCutters().forEach(cutter -> signs.add(CUTTER.prefix + cutter));
      String author = Folding.fold(facts.creator.name());
      facts.description.subjects().stream()
          .filter(subject -> facts.isLiterary() && subject.kind() == Heading.Kind.PERSON)
          .map(subject -> Folding.fold(subject.display()))
          .filter(name -> !name.equals(author))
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
