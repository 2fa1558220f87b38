package org.stemma.cluster.rules;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Block;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Rule;
import org.stemma.cluster.Tally;
import org.stemma.cluster.TitleKey;

/**
 * The second of three parts of a translation is the second of the three parts of its original. So
 * is a volume numbered 2, with a title of its own, where the library has volume 3 and no higher.
 */
@Internal
public final class PartPositionRule implements Rule {
  /** A longer list is a collection, whose order a translator may change. */
  private static final int MOST_PARTS = 6;

  private static final String REASON = "It has the same place among the parts of the same whole.";

  @Override
  public void apply(Block block) {
    placeByContents(block);
    placeByNumber(block);
  }

  /**
   * Where the original's volumes are records of their own, numbered from one, no list is needed.
   */
  private static void placeByNumber(Block block) {
    List<Claim> volumes =
        block.claims.stream()
            .filter(
                claim ->
                    claim.isByPerson()
                        && claim.naming().volume() != null
                        && claim.naming().volume().named())
            .toList();
    for (List<Claim> ofOneWhole :
        Tally.byEach(
                volumes,
                claim ->
                    requireNonNull(claim.naming().volume()).wholes().stream()
                        .map(whole -> claim.scope() + whole.id())
                        .toList())
            .values()) {
      List<Claim> untranslated =
          ofOneWhole.stream().filter(claim -> !claim.version().translated()).toList();
      List<List<Claim>> original =
          List.copyOf(new TreeMap<>(Tally.by(untranslated, PartPositionRule::number)).values());
      boolean complete =
          original.size() > 1
              && IntStream.range(0, original.size())
                  .allMatch(
                      i ->
                          number(original.get(i).get(0)) == i + 1
                              && block.groups.among(original.get(i)).size() == 1)
              && untranslated.stream().map(claim -> claim.version().language()).distinct().count()
                  == 1;
      if (complete) {
        Set<Claim> settled = Collections.newSetFromMap(new IdentityHashMap<>());
        block.groups.among(block.claims).stream()
            .filter(
                work ->
                    work.stream()
                        .anyMatch(
                            claim ->
                                !claim.version().translated() || claim.naming().work() != null))
            .forEach(settled::addAll);
        placeSets(block, ofOneWhole, original.stream().map(same -> same.get(0)).toList(), settled);
      }
    }
  }

  private static int number(Claim volume) {
    return requireNonNull(volume.naming().volume()).number();
  }

  private static void placeByContents(Block block) {
    Map<String, List<Claim>> partsByRecord =
        Tally.by(
            Stream.concat(
                    block.claims.stream().filter(claim -> claim.kind() == Claim.Kind.PART),
                    block.possibleParts.stream())
                .filter(claim -> claim.isTextByPerson() && claim.tie().reference() >= 0)
                .toList(),
            Claim::record);
    if (partsByRecord.isEmpty()) {
      return;
    }
    Set<Object> known =
        block.claims.stream()
            .filter(
                claim ->
                    (claim.naming().work() != null && claim.kind() != Claim.Kind.PART)
                        || !claim.version().translated())
            .map(block.groups::groupOf)
            .collect(toSet());
    Set<Claim> settled = Collections.newSetFromMap(new IdentityHashMap<>());
    block.claims.stream()
        .filter(claim -> known.contains(block.groups.groupOf(claim)))
        .forEach(settled::add);
    List<Claim> editions =
        block.claims.stream()
            .filter(claim -> claim.kind() == Claim.Kind.MAIN && claim.isTextByPerson())
            .toList();
    for (List<Claim> whole : block.groups.among(editions)) {
      List<List<Claim>> lists =
          whole.stream()
              .flatMap(
                  edition ->
                      lists(partsByRecord.getOrDefault(edition.record(), List.of())).stream())
              .toList();
      Tally.by(lists, List::size)
          .values()
          .forEach(
              alike ->
                  original(block, alike, settled)
                      .ifPresent(
                          original -> {
                            alike.forEach(list -> place(block, list, original, settled));
                            placeVolumes(block, editions, whole, original, settled);
                          }));
    }
  }

  /**
   * A record may list its parts twice, in its contents and in added titles. Either list will do.
   */
  private static Collection<List<Claim>> lists(List<Claim> parts) {
    return Tally.by(
            parts.stream().sorted(comparing(claim -> claim.tie().reference())).toList(),
            claim -> claim.tie().reason())
        .values()
        .stream()
        .filter(list -> list.size() > 1 && list.size() <= MOST_PARTS)
        .toList();
  }

  /** The order that most of the lists of known works agree on. */
  private static Optional<List<Claim>> original(
      Block block, List<List<Claim>> lists, Set<Claim> settled) {
    List<List<Claim>> originals =
        lists.stream()
            .filter(
                list -> settled.containsAll(list) && block.groups.among(list).size() == list.size())
            .toList();
    return Tally.by(originals, list -> list.stream().map(block.groups::groupOf).toList())
        .values()
        .stream()
        .filter(
            same ->
                same.size() * 2 > originals.size()
                    && same.stream()
                        .anyMatch(
                            list ->
                                list.get(0).tie().reason().equals(Claim.Tie.LISTED)
                                    || !isAlphabetical(list)))
        .map(same -> same.get(0))
        .findFirst();
  }

  private static void place(
      Block block, List<Claim> list, List<Claim> original, Set<Claim> settled) {
    // Two lines that differ only in a number are two volumes of one part.
    boolean distinct =
        list.stream()
                .map(part -> part.naming().own().main().replaceAll("\\d", ""))
                .distinct()
                .count()
            == list.size();
    boolean contradicted =
        IntStream.range(0, list.size())
            .anyMatch(
                i ->
                    namesakes(block, list.get(i))
                        .anyMatch(
                            same ->
                                settled.contains(same)
                                    && !block.groups.together(same, original.get(i))));
    if (!distinct
        || contradicted
        || list.get(0).version().language().equals(original.get(0).version().language())) {
      return;
    }
    for (int i = 0; i < list.size(); i++) {

      Claim work = original.get(i);
      // What is published alone under the part's title is that work too.
      namesakes(block, list.get(i))
          .filter(claim -> !settled.contains(claim))
          .toList()
          .forEach(claim -> join(block, claim, work, settled));
    }
  }

  /** The part, and whatever else of its creator's bears its title. */
  private static Stream<Claim> namesakes(Block block, Claim part) {
    return Stream.concat(
        Stream.of(part),
        block.claims.stream()
            .filter(
                claim ->
                    claim.naming().own().mainId().equals(part.naming().own().mainId())
                        && claim.naming().own().part().equals(part.naming().own().part())
                        && claim.scope().equals(part.scope())));
  }

  private static void placeVolumes(
      Block block,
      List<Claim> editions,
      List<Claim> whole,
      List<Claim> original,
      Set<Claim> settled) {
    Set<String> titles =
        whole.stream()
            .flatMap(claim -> claim.naming().keys().stream())
            .map(TitleKey::id)
            .collect(toSet());
    List<Claim> volumes =
        editions.stream()
            .filter(
                claim ->
                    claim.naming().volume() != null
                        && claim.naming().volume().named()
                        && claim.scope().equals(whole.get(0).scope())
                        && claim.naming().volume().wholes().stream()
                            .anyMatch(key -> titles.contains(key.id())))
            .toList();
    placeSets(block, volumes, original, settled);
  }

  private static void placeSets(
      Block block, List<Claim> volumes, List<Claim> original, Set<Claim> settled) {
    for (List<Claim> set :
        Tally.by(volumes, claim -> claim.version().language() + claim.publication().publisher())
            .values()) {

      if (set.stream().mapToInt(PartPositionRule::number).max().orElse(0) == original.size()
          && set.stream().map(claim -> claim.naming().own().mainId()).distinct().count() == 1) {
        set.stream()
            .filter(claim -> !settled.contains(claim) && number(claim) > 0)
            .forEach(claim -> join(block, claim, original.get(number(claim) - 1), settled));
      }
    }
  }

  private static void join(Block block, Claim claim, Claim work, Set<Claim> settled) {
    if (settled.contains(claim)) {
      return;
    }
    List<Claim> companions =
        block.claims.stream().filter(other -> block.groups.together(other, claim)).toList();
    if (block.groups.join(claim, work)) {
      settled.add(claim);
      settled.addAll(companions);
      block.explain(claim, REASON);
    }
  }

  /** Entries in the order of the alphabet say nothing of the order in the book. */
  private static boolean isAlphabetical(List<Claim> list) {
    List<String> titles = list.stream().map(part -> part.naming().best().main()).toList();
    return titles.equals(titles.stream().sorted().toList());
  }
}
