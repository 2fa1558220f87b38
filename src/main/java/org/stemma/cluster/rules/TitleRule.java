package org.stemma.cluster.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Block;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Naming;
import org.stemma.cluster.Nature;
import org.stemma.cluster.Rule;
import org.stemma.cluster.Tally;
import org.stemma.cluster.TitleKey;
import org.stemma.collect.DisjointSets;
import org.stemma.model.Title;

/**
 * Same creator, same nature, same title. A record with a uniform or original title goes to that
 * title and votes for it; records with the same title and no such evidence follow the vote. Each
 * record has one place and each title follows at most one other, so no record bridges two works.
 */
@Internal
public final class TitleRule implements Rule {
  private static final int SHORTEST_TITLE_OF_A_BODY = 3;

  @Override
  public void apply(Block block) {
    List<Claim> titled =
        block.claims.stream().filter(claim -> claim.nature().followsTitle()).toList();
    for (List<Claim> scope : Tally.by(titled, Claim::scope).values()) {
      if (scope.size() > 1) {
        apply(block, scope);
      }
    }
  }

  private static void apply(Block block, List<Claim> scope) {
    TitleForms forms = new TitleForms(scope.get(0).isByPerson() ? scope : List.of());
    Map<String, Ballot> ballots = new LinkedHashMap<>();
    Function<TitleKey, Ballot> ballot = key -> ballots.computeIfAbsent(forms.id(key), Ballot::new);
    for (Claim claim : scope) {
      cast(claim, ballot);
    }
    List<Ballot> all = List.copyOf(ballots.values());
    DisjointSets<Ballot> titles = new DisjointSets<>(all);
    for (Ballot title : all) {
      Optional<Ballot> leader = title.leader(block);
      if (title.isUnanswered()) {
        leader = title.guess(block, key -> Optional.ofNullable(ballots.get(forms.id(key))));
      }
      leader.ifPresent(other -> titles.force(title, other));
    }
    for (List<Ballot> work : titles.all()) {
      List<Claim> members = new ArrayList<>();
      work.forEach(title -> members.addAll(title.controlled(block)));
      boolean established = !members.isEmpty();
      work.forEach(
          title ->
              title.silent().stream()
                  .filter(claim -> isEnough(claim, established))
                  .forEach(members::add));
      block.joinAll(
          members,
          members.isEmpty() || members.get(0).creator() == null
              ? "It has the same uniform title."
              : "It has the same creator and title.");
    }
  }

  private static void cast(Claim claim, Function<TitleKey, Ballot> ballot) {
    Naming naming = claim.naming();
    boolean generic = naming.is(Naming.Sign.GENERIC);
    if (naming.work() == null || !isNamedByWorkTitle(claim)) {
      if (!generic) {
        ballot.apply(naming.own()).addSilent(claim);
      }
      return;
    }
    Ballot work = ballot.apply(naming.work());
    Ballot own = generic ? work : ballot.apply(naming.own());
    work.addCiting(claim, own);
    // A translation or an entry that only repeats its own title says nothing about the original.
    if (!own.equals(work) || (claim.kind() != Claim.Kind.PART && !claim.version().translated())) {
      own.addVote(claim, work);
    }
    naming.synonyms().stream()
        .map(ballot)
        .filter(other -> !other.equals(own) && !other.equals(work))
        .forEach(other -> other.addVote(claim, work));
  }

  /** A retelling carries the uniform title of what it retells; a film's must have its qualifier. */
  static boolean isNamedByWorkTitle(Claim claim) {
    Title title = claim.naming().bestTitle();
    if (claim.nature() == Nature.SERIAL
        || (claim.nature() == Nature.FILM && claim.creator() == null)) {
      return title.kind() == Title.Kind.UNIFORM && title.main().endsWith(")");
    }
    return claim.nature().isNamedByTitle();
  }

  /** Whether its title alone places a claim that has no uniform title. */
  private static boolean isEnough(Claim claim, boolean established) {
    if (!claim.nature().isNamedByTitle()) {
      return false;
    }
    if (claim.creator() == null) {
      return established && claim.nature() == Nature.TEXT;
    }
    return claim.isByPerson()
        || established
        || claim.nature() == Nature.MUSIC
        || claim.naming().own().wordCount() >= SHORTEST_TITLE_OF_A_BODY;
  }
}
