package org.stemma.cluster.rules;

import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Block;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Naming;
import org.stemma.cluster.Rule;
import org.stemma.cluster.Tally;

/** Asks staff about two works of one person that differ only in a subtitle. */
@Internal
public final class SubtitleSuggestions implements Rule {
  @Override
  public void apply(Block block) {
    List<Claim> editions =
        block.claims.stream()
            .filter(
                claim ->
                    claim.kind() == Claim.Kind.MAIN
                        && claim.isByPerson()
                        && !claim.naming().is(Naming.Sign.GENERIC))
            .toList();
    for (List<Claim> family :
        Tally.by(editions, claim -> claim.scope() + claim.naming().own().bareId()).values()) {
      family.stream()
          .filter(claim -> claim.naming().own().subtitle().isEmpty())
          .findFirst()
          .ifPresent(
              plain ->
                  block.groups.among(family).stream()
                      .map(work -> work.get(0))
                      .filter(claim -> !claim.naming().own().subtitle().isEmpty())
                      .forEach(
                          claim ->
                              block.nearMiss(
                                  claim,
                                  plain,
                                  "They have the same creator and title, but one has a subtitle.")));
    }
  }
}
