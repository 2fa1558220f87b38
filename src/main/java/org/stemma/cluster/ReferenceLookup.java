package org.stemma.cluster;

import static java.util.Comparator.comparingInt;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stemma.collect.DisjointSets;
import org.stemma.model.Relation;
import org.stemma.model.Role;
import org.stemma.text.Folding;

/** Finds the work, and where it can the edition, that a reference or a line of contents means. */
final class ReferenceLookup {
  /** The claim that was found, and whether it is the very edition that the reference numbers. */
  record Found(Claim claim, boolean edition) {}

  private static final int SHORTEST_TELLING_WORD = 7;

  private final DisjointSets<Claim> groups;
  private final Map<String, List<Claim>> byCreator;
  private final Map<String, List<Claim>> byNumber;
  private final Map<String, List<Claim>> byTitle;

  ReferenceLookup(List<Claim> firm, DisjointSets<Claim> groups) {
    this.groups = groups;
    this.byCreator =
        Tally.byEach(firm, claim -> Stream.ofNullable(claim.creator()).map(Agent::entity).toList());
    this.byNumber =
        Tally.byEach(
            firm,
            claim ->
                Stream.concat(claim.identifiers().stream(), claim.publication().numbers().stream())
                    .toList());
    this.byTitle =
        Tally.byEach(
            firm.stream().filter(claim -> claim.nature() != Nature.OBJECT).toList(),
            claim ->
                claim.naming().keys().stream()
                    .flatMap(key -> Stream.of(key.id(), "~" + key.bareId()))
                    .distinct()
                    .toList());
  }

  Optional<Found> find(Claim reference) {
    for (String number : reference.publication().numbers()) {
      List<Claim> numbered =
          others(byNumber, number, reference)
              .filter(
                  claim ->
                      !number.startsWith(IdentifierKeys.ISSN)
                          || claim.nature() == Nature.SERIAL
                          || claim.nature() == Nature.DECLARED)
              .toList();
      if (groups.among(numbered).size() == 1) {
        return Optional.of(new Found(numbered.get(0), true));
      }
    }
    return reference.identifiers().stream()
        .flatMap(identifier -> others(byNumber, identifier, reference))
        .findFirst()
        .or(() -> byTitle(reference, reference.naming().best().id()))
        .or(
            () ->
                reference.isByPerson()
                    ? byTitle(reference, reference.naming().best().bareId())
                    : Optional.empty())
        .or(
            () ->
                reference.kind() == Claim.Kind.POSSIBLE_PART
                    ? Optional.empty()
                    : byTitle(reference, "~" + reference.naming().best().id()))
        .or(() -> bySharedWords(reference))
        .map(claim -> new Found(claim, false));
  }

  /** An adaptation that credits an author may shorten their title, or name it in its subtitle. */
  private Optional<Claim> bySharedWords(Claim reference) {
    Agent author = reference.creator();
    if (author == null
        || author.role() != Role.SOURCE_AUTHOR
        || reference.naming().is(Naming.Sign.GENERIC)) {
      return Optional.empty();
    }
    List<String> main = Folding.words(reference.naming().own().main());
    List<String> subtitle = Folding.words(reference.naming().own().subtitle());
    List<List<Claim>> works =
        groups.among(
            others(byCreator, author.entity(), reference)
                .filter(
                    claim -> {
                      List<String> words = Folding.words(claim.naming().best().main());
                      return claim.nature() == Nature.TEXT
                          && !words.isEmpty()
                          && ((main.size() > 1 && words.containsAll(main))
                              || (words.get(0).length() >= SHORTEST_TELLING_WORD
                                  && subtitle.indexOf(words.get(0)) == 0));
                    })
                .toList());
    return works.size() == 1 ? Optional.of(works.get(0).get(0)) : Optional.empty();
  }

  private Optional<Claim> byTitle(Claim reference, String title) {
    if (reference.nature() == Nature.DECLARED || reference.naming().is(Naming.Sign.GENERIC)) {
      return Optional.empty();
    }
    List<Claim> fitting =
        others(byTitle, title, reference)
            .filter(
                claim ->
                    isBy(claim, reference)
                        && suits(claim, reference)
                        && (reference.tie().relation() != Relation.PART_OF
                            || describesAWhole(claim, reference, title)))
            .toList();
    List<Claim> sameNature =
        fitting.stream().filter(claim -> claim.nature() == reference.nature()).toList();
    List<List<Claim>> works = groups.among(sameNature.isEmpty() ? fitting : sameNature);
    if (works.isEmpty()
        || (works.size() > 1 && (!reference.isByPerson() || title.startsWith("~")))) {
      return Optional.empty();
    }
    return Optional.of(Collections.max(works, comparingInt(List::size)).get(0));
  }

  private static Stream<Claim> others(Map<String, List<Claim>> index, String key, Claim reference) {
    return index.getOrDefault(key, List.of()).stream()
        .filter(
            claim ->
                reference.nature() == Nature.DECLARED
                    || !claim.record().equals(reference.record()));
  }

  private static boolean isBy(Claim claim, Claim reference) {
    Agent sought = reference.creator();
    return sought == null
        ? !claim.isByPerson()
        : claim.creator() != null && claim.creator().mayBe(sought);
  }

  /**
   * A guess must be of the nature sought; a track or a chapter with a short name is no known work.
   */
  private static boolean suits(Claim claim, Claim reference) {
    return switch (reference.kind()) {
      case POSSIBLE_PART ->
          claim.nature() == reference.nature()
              && (claim.naming().work() != null
                  || (claim.nature() != Nature.MUSIC
                      && (claim.naming().is(Naming.Sign.LITERARY)
                          || claim.naming().own().wordCount() > 2)));
      // A report's workbook is not about the report that shares its title.
      case POSSIBLE_REFERENCE ->
          claim.nature() == reference.nature()
              && (reference.tie().relation() != Relation.ABOUT
                  || claim.publication().mark().isEmpty());
      default ->
          claim.nature() == reference.nature()
              || (claim.nature() != Nature.RETELLING
                  && claim.nature() != Nature.STUDY
                  && (reference.creator() != null
                      || claim.naming().work() != null
                      || claim.nature() == Nature.SERIAL)
                  && (claim.nature() != Nature.FILM || reference.creator() == null));
    };
  }

  /**
   * One sheet of a map series bears the series' title too, with its own name as a subtitle or its
   * own document number. It is a part like the others, and not their whole.
   */
  private static boolean describesAWhole(Claim claim, Claim reference, String title) {
    if (claim.isByPerson()
        || claim.nature() == Nature.SERIAL
        || claim.kind() == Claim.Kind.AUTHORITY) {
      return true;
    }
    return !title.startsWith("~")
        && claim.kind() == Claim.Kind.MAIN
        && claim.naming().own().part().isEmpty()
        && (claim.naming().is(Naming.Sign.IN_PIECES)
            || (reference.tie().reference() >= 0 && claim.nature() != Nature.MAP)
            || claim.nature() == Nature.MUSIC
            || claim.nature() == Nature.FILM);
  }
}
