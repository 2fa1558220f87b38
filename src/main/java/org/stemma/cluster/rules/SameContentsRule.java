package org.stemma.cluster.rules;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Block;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Rule;
import org.stemma.cluster.Tally;

/** One person's collections of the same three or more works are one, whatever they are called. */
@Internal
public final class SameContentsRule implements Rule {
  private static final int FEWEST_WORKS = 3;

  @Override
  public void apply(Block block) {
    Map<String, List<Claim>> parts =
        Tally.by(
            block.claims.stream().filter(claim -> claim.kind() == Claim.Kind.PART).toList(),
            Claim::record);
    Map<List<Object>, List<Claim>> collections = new LinkedHashMap<>();
    for (Claim claim : block.claims) {
      List<Claim> own =
          claim.kind() == Claim.Kind.MAIN && claim.isTextByPerson()
              ? parts.getOrDefault(claim.record(), List.of())
              : List.of();
      // An anthology's other authors are in other blocks, so its contents cannot be seen whole.
      if (own.size() >= FEWEST_WORKS
          && own.size() == claim.publication().parts()
          && own.stream().allMatch(part -> part.scope().equals(claim.scope()))) {
        collections
            .computeIfAbsent(
                List.of(claim.scope(), own.stream().map(block.groups::groupOf).collect(toSet())),
                key -> new ArrayList<>())
            .add(claim);
      }
    }
    collections
        .values()
        .forEach(
            same -> {
              // An omnibus that is named after its first novel may be grouped with that novel.
              // Joining it to other omnibuses would then merge the novel with them too.
              List<Claim> whole =
                  same.size() < 2
                      ? List.of()
                      : block.groups.among(same).stream()
                          .map(work -> work.get(0))
                          .filter(claim -> isMostlyCollections(block, claim))
                          .toList();
              block.joinAll(whole, "It has the same creator, and holds the same works.");
            });
  }

  private static boolean isMostlyCollections(Block block, Claim member) {
    List<Claim> editions =
        block.claims.stream()
            .filter(
                claim -> claim.kind() == Claim.Kind.MAIN && block.groups.together(claim, member))
            .toList();
    return editions.stream().filter(claim -> claim.publication().parts() > 1).count() * 2
        >= editions.size();
  }
}
