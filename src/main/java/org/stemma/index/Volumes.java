package org.stemma.index;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.model.Attribute;
import org.stemma.model.EditionDescription;
import org.stemma.model.Manifestation;
import org.stemma.model.Relation;
import org.stemma.model.Title;
import org.stemma.text.Folding;

/** Finds the records that are the numbered volumes of one edition. */
final class Volumes {
  /** "Vol. 2", "2", "Band II" or "2. del", at the start of a folded text. */
  private static final Pattern NUMBERING =
      Pattern.compile("(?:\\p{L}{1,10} )??([0-9]{1,2}|(?=[ivx])x{0,2}(?:ix|iv|v?i{0,3}))(?: |$)");

  private static final List<String> ROMAN_UNITS =
      List.of("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix");
  private static final int YEARS_OF_AN_EDITION = 2;
  private static final int NONE = -1;

  private Volumes() {}

  /**
   * Joins the volumes of each edition, and the record of the whole set if there is one.
   *
   * @param pieces each volume or edition, with all the records of it
   */
  static List<List<Manifestation>> gather(List<List<Manifestation>> pieces) {
    Map<List<Object>, List<List<Manifestation>>> byImprint = new LinkedHashMap<>();
    pieces.forEach(
        piece -> byImprint.computeIfAbsent(imprint(piece), unused -> new ArrayList<>()).add(piece));
    List<List<Manifestation>> editions = new ArrayList<>();
    for (List<List<Manifestation>> alike : byImprint.values()) {
      List<List<Manifestation>> wholes =
          new ArrayList<>(alike.stream().filter(piece -> number(piece) == NONE).toList());
      for (List<List<Manifestation>> set : sets(alike)) {
        List<Manifestation> edition = new ArrayList<>();
        wholes.stream()
            .filter(whole -> describesSet(whole, set))
            .findFirst()
            .ifPresent(
                whole -> {
                  wholes.remove(whole);
                  edition.addAll(whole);
                });
        set.stream().sorted(comparingInt(Volumes::number)).forEach(edition::addAll);
        editions.add(edition);
      }
      editions.addAll(wholes);
    }
    return editions;
  }

  /** What a title calls its volume, or empty if it numbers none. */
  static String name(Title title) {
    return number(title) == NONE ? "" : title.part().isEmpty() ? title.subtitle() : title.part();
  }

  /** The number in a title's part, or in a subtitle that says no more than "volume 2". */
  static int number(Title title) {
    boolean inPart = !title.part().isEmpty();
    Matcher numbering = NUMBERING.matcher(Folding.fold(inPart ? title.part() : title.subtitle()));
    if (!(inPart ? numbering.lookingAt() : numbering.matches())) {
      return NONE;
    }
    String number = numbering.group(1);
    if (Character.isDigit(number.charAt(0))) {
      return Integer.parseInt(number);
    }
    String units = number.replaceFirst("^x+", "");
    return 10 * (number.length() - units.length()) + ROMAN_UNITS.indexOf(units);
  }

  private static int number(List<Manifestation> piece) {
    return number(description(piece).title());
  }

  /** A number that comes again, or comes years later, begins another edition. */
  private static List<List<List<Manifestation>>> sets(List<List<Manifestation>> alike) {
    List<List<List<Manifestation>>> sets = new ArrayList<>();
    for (List<Manifestation> volume :
        alike.stream()
            .filter(piece -> number(piece) != NONE)
            .sorted(comparingInt(Volumes::year))
            .toList()) {
      List<List<Manifestation>> set =
          sets.stream()
              .filter(known -> year(volume) - year(known.get(0)) <= YEARS_OF_AN_EDITION)
              .filter(known -> known.stream().noneMatch(other -> number(other) == number(volume)))
              .reduce((earlier, later) -> later)
              .orElseGet(ArrayList::new);
      if (set.isEmpty()) {
        sets.add(set);
      }
      set.add(volume);
    }
    return sets;
  }

  /** The record of a set is the one that its volumes link to, or whose extent is their number. */
  private static boolean describesSet(List<Manifestation> whole, List<List<Manifestation>> set) {
    Set<String> ids = whole.stream().map(Manifestation::id).collect(toSet());
    return set.stream()
            .flatMap(List::stream)
            .flatMap(volume -> volume.relationships().stream())
            .anyMatch(link -> link.relation() == Relation.PART_OF && ids.contains(link.targetId()))
        || (set.size() > 1
            && year(whole) == year(set.get(0))
            && DuplicateRecords.extent(description(whole)) == set.size());
  }

  private static List<Object> imprint(List<Manifestation> piece) {
    EditionDescription description = description(piece);
    return List.of(
        Folding.fold(description.title().main()),
        Folding.fold(description.first(Attribute.PUBLISHER)),
        Folding.fold(description.first(Attribute.EDITION)),
        description.formats().get(0));
  }

  private static int year(List<Manifestation> piece) {
    return requireNonNullElse(DuplicateRecords.year(description(piece)), 0);
  }

  private static EditionDescription description(List<Manifestation> piece) {
    return piece.get(0).description();
  }
}
