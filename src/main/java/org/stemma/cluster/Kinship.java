package org.stemma.cluster;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;
import org.stemma.model.Heading;
import org.stemma.model.SeriesEntry;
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

  /** "25-14" of "no. 25-14 rev. 2". */
  private static final Pattern NUMBER = Pattern.compile("\\d+(?:[-./]\\d+)*");

  private final String prefix;

  Kinship(String prefix) {
    this.prefix = prefix;
  }

  public List<String> in(Claim claim) {
    return claim.publication().kinship().stream().filter(sign -> sign.startsWith(prefix)).toList();
  }

  static List<String> of(EditionEvidence facts) {
    Set<String> signs = new LinkedHashSet<>();
    for (SeriesEntry entry : facts.description.series()) {
      Matcher number = NUMBER.matcher(entry.number());
      if (number.find()) {
        signs.add(
            SERIES.prefix
                + Folding.fold(entry.series().name())
                + NUMBERED
                + number.group().replaceAll("(?<!\\d)0+(?=\\d)", ""));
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
}
