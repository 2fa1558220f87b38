package org.stemma.cluster.rules;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Agent;
import org.stemma.cluster.Block;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Naming;
import org.stemma.cluster.Nature;
import org.stemma.cluster.Rule;
import org.stemma.cluster.Tally;
import org.stemma.model.Role;

/**
 * The same distinctive title, under another main entry or none: a name that could not be tied to
 * one person, a pseudonym, co-authors in another order, or the author as an added entry.
 */
@Internal
public final class SharedAuthorRule implements Rule {
  private static final Set<Role> AUTHORS =
      EnumSet.of(
          Role.AUTHOR,
          Role.CREATOR,
          Role.COMPOSER,
          Role.CONTRIBUTOR,
          Role.EDITOR,
          Role.COMPILER,
          Role.DIRECTOR);

  @Override
  public void apply(Block block) {
    List<Claim> titled =
        block.claims.stream()
            .filter(
                claim ->
                    claim.nature().followsTitle()
                        && claim.nature().isNamedByTitle()
                        && (claim.naming().work() != null
                            || !claim.naming().is(Naming.Sign.GENERIC)))
            .toList();
    for (List<Claim> alike : Tally.byEach(titled, SharedAuthorRule::keys).values()) {
      if (block.groups.among(alike).size() == 1) {
        continue;
      }
      List<Claim> kinds =
          Tally.by(alike, claim -> claim.scope() + claim.others()).values().stream()
              .map(same -> same.get(0))
              .toList();
      List<Claim> authored = kinds.stream().filter(Claim::isByPerson).toList();
      for (Claim claim : kinds) {
        List<List<Claim>> fitting =
            block.groups.among(
                authored.stream()
                    .filter(other -> !other.scope().equals(claim.scope()) && fits(claim, other))
                    .toList());
        if (fitting.size() == 1) {
          Claim other = fitting.get(0).get(0);
          alike.stream()
              .filter(
                  same ->
                      same.scope().equals(claim.scope()) && same.others().equals(claim.others()))
              .forEach(
                  same ->
                      block.join(
                          same,
                          other,
                          "It has the same title, and credits "
                              + requireNonNull(other.creator()).name()
                              + " too."));
        }
      }
    }
  }

  private static Collection<String> keys(Claim claim) {
    String title = claim.nature() + claim.naming().best().id() + "|";
    return claim
        .agents()
        .filter(Agent::person)
        .flatMap(Agent::keys)
        .map(name -> title + name)
        .distinct()
        .toList();
  }

  private static boolean fits(Claim claim, Claim authored) {
    Agent author = requireNonNull(authored.creator());
    Agent own = claim.creator();
    if (own != null && own.mayBe(author)) {
      return true;
    }
    // A reteller's record credits the author, but the author's never credits the reteller.
    return credits(claim, author) && (own == null || !own.person() || credits(authored, own));
  }

  private static boolean credits(Claim claim, Agent agent) {
    return claim.others().stream()
        .anyMatch(
            other ->
                other.mayBe(agent)
                    && AUTHORS.contains(other.role())
                    && (claim.nature() != Nature.FILM || other.role() == Role.DIRECTOR));
  }
}
