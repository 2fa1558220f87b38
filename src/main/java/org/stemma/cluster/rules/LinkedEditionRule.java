package org.stemma.cluster.rules;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Block;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Nature;
import org.stemma.cluster.Rule;
import org.stemma.cluster.Tally;
import org.stemma.cluster.TitleKey;

/** A record that links to another as its other edition, other form, original or translation. */
@Internal
public final class LinkedEditionRule implements Rule {
  private static final int SMALL = 2;

  @Override
  public void apply(Block block) {
    List<Claim> editions =
        block.claims.stream()
            .filter(claim -> claim.kind() == Claim.Kind.MAIN && claim.nature().followsTitle())
            .toList();
    Map<String, List<Claim>> byNumber =
        Tally.byEach(editions, claim -> claim.publication().numbers());
    // Many volumes that all link to the one record of their set are not one work.
    Map<String, List<Claim>> linking =
        Tally.byEach(editions, claim -> claim.publication().linked());
    linking.forEach(
        (number, sources) -> {
          List<Claim> targets = byNumber.getOrDefault(number, List.of());
          if (block.groups.among(targets).size() == 1) {
            boolean alike =
                sources.stream()
                        .map(claim -> claim.version().language() + claim.naming().own().id())
                        .distinct()
                        .count()
                    == sources.stream().map(claim -> claim.version().language()).distinct().count();
            sources.forEach(source -> link(block, source, targets.get(0), alike));
          }
        });
  }

  private static void link(Block block, Claim source, Claim target, boolean soleTitle) {
    if (source.nature() != target.nature() || block.groups.together(source, target)) {
      return;
    }
    TitleKey ours = source.naming().own();
    TitleKey theirs = target.naming().own();
    boolean mutual =
        !Collections.disjoint(target.publication().linked(), source.publication().numbers());
    boolean translation = !source.version().language().equals(target.version().language());
    boolean sameHands =
        source.agents().findAny().isEmpty()
            || source.agents().anyMatch(agent -> target.agents().anyMatch(agent::mayBe));
    boolean retitled =
        soleTitle
            && !ours.mainId().equals(theirs.mainId())
            && (mutual || sameHands)
            && (translation
                || (source.nature() != Nature.SERIAL
                    && (source.isByPerson() || mutual)
                    && Math.min(block.groups.size(source), block.groups.size(target))
                        <= (mutual ? Integer.MAX_VALUE : SMALL)));
    if (ours.id().equals(theirs.id())
        || (soleTitle
            && (ours.agreesWith(theirs)
                || (translation && ours.part().equals(theirs.part()) && sameHands)))
        || retitled) {
      block.join(source, target, "A record links these editions to each other.");
    } else {
      block.nearMiss(source, target, "A record links these editions, but their titles differ.");
    }
  }
}
