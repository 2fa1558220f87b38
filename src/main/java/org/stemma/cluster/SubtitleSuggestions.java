package org.stemma.cluster;

import java.util.List;

/** Asks staff about two works of one person that differ only in a subtitle. */
final class SubtitleSuggestions implements Rule {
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
