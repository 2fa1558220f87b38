package org.stemma.cluster.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Block;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Names;
import org.stemma.cluster.Nature;
import org.stemma.cluster.Rule;
import org.stemma.cluster.Tally;

/**
 * Joins groups that have the same work identifier. Where a group's records disagree, the identifier
 * that most of them give counts.
 */
@Internal
public final class WorkIdentifierRule implements Rule {
  private static final int TOO_MANY_FOR_ONE_WITNESS = 3;

  @Override
  public void apply(Block block) {
    if (block.claims.stream().allMatch(claim -> claim.identifiers().isEmpty())) {
      return;
    }
    List<Claim> declared =
        block.claims.stream().filter(claim -> !claim.nature().followsTitle()).toList();
    Tally.byEach(declared, Claim::identifiers)
        .values()
        .forEach(same -> block.joinAll(same, "Its source says that it is of this work."));
    Map<String, List<List<Claim>>> adopters = new LinkedHashMap<>();
    for (List<Claim> work : block.groups.among(block.claims)) {
      Tally.by(work.stream().flatMap(claim -> claim.identifiers().stream()).toList(), Names::issuer)
          .values()
          .forEach(
              numbers ->
                  adopters
                      .computeIfAbsent(
                          Tally.ranked(numbers.stream()).get(0), id -> new ArrayList<>())
                      .add(work));
    }
    adopters.forEach((identifier, works) -> join(block, identifier, works));
  }

  private static void join(Block block, String identifier, List<List<Claim>> works) {
    Function<List<Claim>, List<Claim>> witnesses =
        work -> work.stream().filter(claim -> claim.identifiers().contains(identifier)).toList();
    List<Claim> best =
        Collections.max(
            works,
            Comparator.<List<Claim>>comparingInt(work -> witnesses.apply(work).size())
                .thenComparingInt(List::size));
    Claim anchor = witnesses.apply(best).get(0);
    for (List<Claim> work : works) {
      List<Claim> own = witnesses.apply(work);
      Claim witness = own.get(0);
      boolean lone =
          own.size() == 1
              && work.size() >= TOO_MANY_FOR_ONE_WITNESS
              && best.size() > 1
              && witness.kind() != Claim.Kind.AUTHORITY
              && witness.version().language().equals(anchor.version().language());
      if (lone) {
        block.nearMiss(witness, anchor, "One record gives both the same work identifier.");
      } else if (mayBeOne(witness, anchor)) {
        block.join(witness, anchor, "It has the same work identifier, " + identifier + ".");
      }
    }
  }

  /** An authority record does not say what nature its work has. */
  private static boolean mayBeOne(Claim a, Claim b) {
    return a.nature() == b.nature()
        ? a.nature().isNamedByTitle() || a.nature() == Nature.SERIAL
        : Stream.of(a, b)
                .anyMatch(
                    claim ->
                        claim.kind() == Claim.Kind.AUTHORITY || claim.nature() == Nature.DECLARED)
            && Stream.of(a, b)
                .allMatch(
                    claim -> claim.nature() != Nature.RETELLING && claim.nature() != Nature.STUDY);
  }
}
