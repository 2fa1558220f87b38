package org.stemma.cluster.rules;

import static java.util.Comparator.comparingInt;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Block;
import org.stemma.cluster.Claim;
import org.stemma.cluster.IdentifierKeys;
import org.stemma.cluster.Naming;
import org.stemma.cluster.Nature;
import org.stemma.cluster.Rule;
import org.stemma.cluster.Tally;

/**
 * The same ISBN, ISSN or control number, where the titles agree: sets and errors share them too.
 */
@Internal
public final class SharedNumberRule implements Rule {
  @Override
  public void apply(Block block) {
    List<Claim> editions =
        block.claims.stream()
            .filter(claim -> claim.kind() == Claim.Kind.MAIN && claim.nature().followsTitle())
            .toList();
    Tally.byEach(editions, claim -> claim.publication().numbers())
        .forEach(
            (number, sharing) -> {
              if (sharing.size() > 1) {
                String reason =
                    "It has the same title and "
                        + (number.startsWith(IdentifierKeys.ISBN)
                            ? "ISBN"
                            : number.startsWith(IdentifierKeys.ISSN) ? "ISSN" : "control number")
                        + ".";
                // An ISSN on a book is that of its series.
                sharing.removeIf(
                    claim ->
                        number.startsWith(IdentifierKeys.ISSN) && claim.nature() != Nature.SERIAL);
                Tally.by(sharing, claim -> kind(claim.nature()) + claim.naming().own().bareId())
                    .values()
                    .forEach(same -> join(block, same, reason));
              }
            });
  }

  /** One record of a book may say that it is retold while another does not. */
  private static String kind(Nature nature) {
    return (nature == Nature.STUDY ? Nature.TEXT : nature).name();
  }

  private static void join(Block block, List<Claim> same, String reason) {
    Collection<List<Claim>> bySubtitle =
        Tally.by(same, claim -> claim.naming().own().id()).values();
    Claim fullest =
        Collections.max(same, comparingInt(claim -> claim.naming().own().subtitle().length()));
    boolean agree =
        same.stream().allMatch(claim -> claim.naming().own().agreesWith(fullest.naming().own()));
    for (List<Claim> titled : agree ? List.of(same) : bySubtitle) {
      // The chapters of one e-book share its ISBN, and several may be called "Introduction".
      boolean generic = titled.get(0).naming().is(Naming.Sign.GENERIC);
      Tally.by(titled, claim -> generic ? claim.scope() : "")
          .values()
          .forEach(claims -> block.joinAll(claims, reason));
    }
  }
}
