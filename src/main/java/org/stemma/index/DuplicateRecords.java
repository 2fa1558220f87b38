package org.stemma.index;

import static java.util.Comparator.naturalOrder;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Attribute;
import org.stemma.model.EditionDescription;
import org.stemma.model.Identifier;
import org.stemma.model.Manifestation;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.model.Years;
import org.stemma.text.Folding;

/**
 * Finds the records that describe the same edition. A shared number is not enough, because reprints
 * keep their ISBN and the volumes of a set share one.
 */
final class DuplicateRecords {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,5}");
  private static final Set<Identifier.Scheme> OF_AN_EDITION =
      EnumSet.of(Identifier.Scheme.ISBN, Identifier.Scheme.ISMN, Identifier.Scheme.OCLC);

  /** Cataloguers differ over whether the last leaves count. */
  private static final int PAGES_IN_DOUBT = 4;

  private static final int FEWEST_PAGES = 20;

  private DuplicateRecords() {}

  /** Each record once, with those that it duplicates. */
  static List<List<Manifestation>> gather(List<Manifestation> records) {
    List<List<Manifestation>> groups = new ArrayList<>();
    Map<Identifier, List<List<Manifestation>>> byNumber = new HashMap<>();
    for (Manifestation record : records) {
      EditionDescription description = record.description();
      List<Identifier> numbers =
          description.identifiers().stream()
              .filter(number -> OF_AN_EDITION.contains(number.scheme()))
              .toList();
      List<Manifestation> group =
          numbers.stream()
              .flatMap(number -> byNumber.getOrDefault(number, List.of()).stream())
              .filter(
                  known ->
                      known.stream().allMatch(other -> agree(description, other.description())))
              .findFirst()
              .orElseGet(ArrayList::new);
      if (group.isEmpty()) {
        groups.add(group);
      }
      group.add(record);
      numbers.forEach(
          number -> byNumber.computeIfAbsent(number, unused -> new ArrayList<>()).add(group));
    }
    return groups;
  }

  /** The year of publication, where it is known as a year. */
  static @Nullable Integer year(EditionDescription description) {
    Years published = description.published();
    return published == null ? null : published.knownYear();
  }

  /** The largest number in the extent, or 0. */
  static int extent(EditionDescription description) {
    return numbers(description.first(Attribute.EXTENT)).stream().max(naturalOrder()).orElse(0);
  }

  private static boolean agree(EditionDescription one, EditionDescription other) {
    Integer year = year(one);
    return year != null
        && year.equals(year(other))
        && one.formats().get(0) == other.formats().get(0)
        && sameCarriers(Trait.carriers(one.traits()), Trait.carriers(other.traits()))
        && sameTitle(one.title(), other.title())
        && sameExtent(extent(one), extent(other))
        && sameStatement(one.first(Attribute.EDITION), other.first(Attribute.EDITION))
        && samePublisher(one.first(Attribute.PUBLISHER), other.first(Attribute.PUBLISHER));
  }

  private static boolean sameCarriers(List<Trait> one, List<Trait> other) {
    return one.isEmpty() || other.isEmpty() || one.equals(other);
  }

  /** One record may have as its title what the other divides into title and subtitle. */
  private static boolean sameTitle(Title one, Title other) {
    return Folding.fold(one.full()).equals(Folding.fold(other.full()))
        || (Folding.fold(one.name()).equals(Folding.fold(other.name()))
            && Volumes.number(one) == Volumes.number(other));
  }

  /**
   * A small number counts volumes or discs, and must be exact. "1 online resource" says nothing.
   */
  private static boolean sameExtent(int one, int other) {
    return one <= 1
        || other <= 1
        || Math.abs(one - other) <= (Math.min(one, other) < FEWEST_PAGES ? 0 : PAGES_IN_DOUBT);
  }

  /** "2nd ed." is "2. utg.", and a first edition often goes without saying. */
  private static boolean sameStatement(String one, String other) {
    return laterEditions(one).equals(laterEditions(other));
  }

  private static List<Integer> laterEditions(String statement) {
    return numbers(statement).stream().filter(number -> number > 1).toList();
  }

  /** "Harper" is "HarperCollins Publishers". */
  private static boolean samePublisher(String one, String other) {
    String first = Folding.fold(one).replace(" ", "");
    String second = Folding.fold(other).replace(" ", "");
    return first.contains(second)
        || second.contains(first)
        || Folding.words(one).stream()
            .anyMatch(word -> word.length() > 3 && Folding.words(other).contains(word));
  }

  private static List<Integer> numbers(String text) {
    return NUMBER.matcher(text).results().map(number -> Integer.valueOf(number.group())).toList();
  }
}
