package org.stemma.cluster.rules;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Block;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Naming;
import org.stemma.cluster.Nature;
import org.stemma.cluster.Rule;
import org.stemma.cluster.Tally;
import org.stemma.cluster.signs.Kinship;

/**
 * Marks the volumes and sheets of a set, which share a title but are not one work, so that no later
 * rule joins them. Editions come one after another; volumes come side by side.
 */
@Internal
public final class SetRule implements Rule {
  private static final int YEARS_OF_A_SET = 3;
  private static final int NUMBERS_OF_A_SET = 3;

  @Override
  public void apply(Block block) {
    List<Claim> editions =
        block.claims.stream()
            .filter(
                claim ->
                    claim.kind() == Claim.Kind.MAIN
                        && claim.nature().followsTitle()
                        && claim.nature() != Nature.MUSIC
                        && claim.nature() != Nature.SERIAL
                        && !claim.naming().is(Naming.Sign.LITERARY)
                        && !claim.version().translated())
            .toList();
    List<Claim> controlled =
        editions.stream()
            .filter(claim -> claim.naming().work() != null && claim.nature() != Nature.FILM)
            .toList();
    Tally.by(controlled, claim -> claim.scope() + claim.naming().best().id())
        .forEach(
            (title, citing) -> {
              // A person's book may be retitled, but then some edition bears the title that is
              // cited.
              boolean retitled =
                  citing.get(0).isByPerson()
                      && block.claims.stream()
                          .anyMatch(
                              claim ->
                                  claim
                                          .naming()
                                          .own()
                                          .mainId()
                                          .equals(citing.get(0).naming().best().mainId())
                                      && (claim.naming().own().subtitle().isEmpty()
                                          || citing.stream()
                                              .allMatch(
                                                  other -> other.publication().mark().isEmpty())));
              if (citing.size() > 1 && differSideBySide(citing) && !retitled) {
                citing.forEach(
                    claim ->
                        block.distinguish(claim, "volume of " + title, claim.naming().own().id()));
              }
            });
    editions.forEach(claim -> stateReportNumbers(block, claim));
    Tally.by(editions, claim -> claim.scope() + claim.naming().own().id())
        .forEach(
            (title, namesakes) -> {
              List<Claim> numbered =
                  namesakes.stream()
                      .filter(claim -> !claim.publication().mark().isEmpty())
                      .toList();
              if (numbered.size() > 1
                  && Tally.by(numbered, claim -> Objects.toString(claim.publication().year()))
                      .values()
                      .stream()
                      .anyMatch(SetRule::areSeveralPieces)) {
                numbered.forEach(
                    claim ->
                        block.distinguish(claim, "piece of " + title, claim.publication().mark()));
              }
            });
  }

  /** Whether two in one language and from about the same time have titles of their own. */
  private static boolean differSideBySide(List<Claim> citing) {
    List<Claim> dated =
        citing.stream()
            .filter(claim -> claim.publication().year() != null)
            .sorted(
                Comparator.<Claim, String>comparing(claim -> claim.version().language())
                    .thenComparingInt(SetRule::year))
            .toList();
    return IntStream.range(1, dated.size())
        .anyMatch(
            i -> {
              Claim a = dated.get(i - 1);
              Claim b = dated.get(i);
              return a.version().language().equals(b.version().language())
                  && year(b) - year(a) <= YEARS_OF_A_SET
                  && !a.naming().own().agreesWith(b.naming().own());
            });
  }

  /** The print and online forms of one document may have two numbers, but have one extent. */
  private static boolean areSeveralPieces(List<Claim> ofOneYear) {
    long marks = ofOneYear.stream().map(claim -> claim.publication().mark()).distinct().count();
    IntSummaryStatistics pages =
        ofOneYear.stream()
            .mapToInt(claim -> claim.publication().pages())
            .filter(count -> count > 1)
            .summaryStatistics();
    return marks >= NUMBERS_OF_A_SET
        || (marks > 1
            && (ofOneYear.get(0).nature() == Nature.MAP
                || (pages.getCount() > 1 && pages.getMin() * 4 < pages.getMax() * 3)));
  }

  private static int year(Claim claim) {
    return requireNonNull(claim.publication().year());
  }

  /**
   * In a series of government reports, or of a body's, another number is another report, even under
   * one title.
   */
  private static void stateReportNumbers(Block block, Claim claim) {
    if (!claim.publication().mark().isEmpty() || (claim.creator() != null && !claim.isByPerson())) {
      for (String place : Kinship.SERIES.among(claim.publication().kinship())) {
        int number = place.lastIndexOf(Kinship.NUMBERED);
        block.groups.state(
            claim, "number in " + place.substring(0, number), place.substring(number));
      }
    }
  }
}
