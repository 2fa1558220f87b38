package org.stemma.cluster.rules;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Block;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Naming;
import org.stemma.cluster.Rule;
import org.stemma.cluster.Tally;
import org.stemma.model.ContentType;

/**
 * The physical volumes of one edition, such as "vol. 2" of a novel, are editions of the whole work.
 */
@Internal
public final class VolumeRule implements Rule {
  private static final int YEARS_OF_AN_EDITION = 2;
  private static final String REASON =
      "It is one of the volumes that an edition of this work came in.";

  @Override
  public void apply(Block block) {
    List<Claim> volumes =
        block.claims.stream()
            .filter(
                claim ->
                    claim.naming().volume() != null
                        && (claim.isByPerson() || claim.version().content() != ContentType.TEXT))
            .toList();
    if (volumes.isEmpty()) {
      return;
    }
    Map<String, List<Claim>> byTitle =
        Tally.byEach(
            block.claims.stream().filter(claim -> claim.naming().own().part().isEmpty()).toList(),
            claim ->
                claim.naming().keys().stream()
                    .map(key -> claim.scope() + key.id())
                    .distinct()
                    .toList());
    for (List<Claim> set :
        Tally.by(
                volumes,
                claim ->
                    claim.scope()
                        + volume(claim).wholes().get(0).id()
                        + " "
                        + claim.publication().publisher()
                        + " "
                        + claim.version().content())
            .values()) {
      if (set.stream().anyMatch(claim -> volume(claim).physical())
          && set.stream().noneMatch(claim -> volume(claim).named())
          && isOneEdition(set)) {
        List<List<Claim>> wholes =
            block.groups.among(
                set.stream()
                    .flatMap(
                        claim ->
                            volume(claim).wholes().stream()
                                .flatMap(
                                    key ->
                                        byTitle
                                            .getOrDefault(claim.scope() + key.id(), List.of())
                                            .stream()))
                    .toList());
        if (wholes.size() == 1) {
          set.forEach(claim -> join(block, claim, wholes.get(0).get(0)));
        } else {
          set.forEach(claim -> join(block, claim, set.get(0)));
        }
      }
    }
  }

  private static void join(Block block, Claim volume, Claim whole) {
    if (block.groups.join(volume, whole)) {
      block.explain(volume, REASON);
    }
  }

  /** Volumes that come years apart are sequels, unless each is only reprinted. */
  private static boolean isOneEdition(List<Claim> set) {
    IntSummaryStatistics years =
        Tally.by(set, claim -> volume(claim).number()).values().stream()
            .flatMap(
                same ->
                    same.stream()
                        .flatMap(claim -> Stream.ofNullable(claim.publication().year()))
                        .min(naturalOrder())
                        .stream())
            .mapToInt(year -> year)
            .summaryStatistics();
    return years.getCount() == 0 || years.getMax() - years.getMin() <= YEARS_OF_AN_EDITION;
  }

  private static Naming.Volume volume(Claim claim) {
    return requireNonNull(claim.naming().volume());
  }
}
