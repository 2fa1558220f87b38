package org.stemma.cluster.rules;

import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Block;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Naming;
import org.stemma.cluster.Rule;
import org.stemma.cluster.Tally;
import org.stemma.text.Folding;

/** One cataloguer's subtitle is part of another's title: "Old rivals : and other papers". */
@Internal
public final class RunOnTitleRule implements Rule {
  private static final int FEWEST_WORDS = 3;

  @Override
  public void apply(Block block) {
    List<Claim> editions =
        block.claims.stream()
            .filter(
                claim ->
                    claim.kind() == Claim.Kind.MAIN
                        && claim.isTextByPerson()
                        && !claim.naming().is(Naming.Sign.GENERIC)
                        && claim.naming().own().part().isEmpty())
            .toList();
    Tally.by(editions, claim -> List.of(claim.scope(), wording(claim))).values().stream()
        .filter(
            same ->
                Folding.words(wording(same.get(0))).size() >= FEWEST_WORDS
                    && same.stream().map(claim -> claim.naming().own().mainId()).distinct().count()
                        > 1)
        .forEach(
            same ->
                block.joinAll(
                    same.stream()
                        .filter(
                            claim ->
                                claim.naming().work() == null
                                    || claim
                                        .naming()
                                        .best()
                                        .mainId()
                                        .equals(claim.naming().own().mainId()))
                        .toList(),
                    "It has the same creator and title."));
  }

  private static String wording(Claim claim) {
    return Folding.fold(claim.naming().shown().full().replace("&", " and "));
  }
}
