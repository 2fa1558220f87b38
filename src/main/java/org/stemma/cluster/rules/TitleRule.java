package org.stemma.cluster.rules;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  private static final int FEWEST_NOVELS = 2;
  private static final int PLAYS_PER_MISCODED_NOVEL = 2;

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
    Set<String> alsoNovels = playsThatAreAlsoNovels(scope, forms);
    Set<TitleKey> ofNovels =
        scope.stream()
            .filter(
                claim ->
                    claim.isByPerson()
                        && claim.naming().is(Naming.Sign.LITERARY)
                        && !claim.naming().is(Naming.Sign.GENERIC))
            .map(claim -> claim.naming().own())
            .collect(toSet());
    for (Claim claim : scope) {
      boolean play =
          claim.naming().is(Naming.Sign.PLAY)
              && alsoNovels.contains(forms.id(claim.naming().best()));
      if (play) {
        block.distinguish(
            claim, "form of " + claim.scope() + forms.id(claim.naming().best()), "play");
      } else if (claim.naming().is(Naming.Sign.NOVEL)
          && alsoNovels.contains(forms.id(claim.naming().best()))) {
        block.groups.state(
            claim, "form of " + claim.scope() + forms.id(claim.naming().best()), "novel");
      }
      // One record may not say that it is fiction, where another with its title does.
      boolean generic =
          claim.naming().is(Naming.Sign.GENERIC) && !ofNovels.contains(claim.naming().own());
      cast(
          claim,
          generic,
          key -> ballots.computeIfAbsent(forms.id(key) + (play ? " (play)" : ""), Ballot::new));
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

  /** An author who turns a novel into a play of the same title has written two works. */
  private static Set<String> playsThatAreAlsoNovels(List<Claim> scope, TitleForms forms) {
    return Tally.by(scope, claim -> forms.id(claim.naming().best())).entrySet().stream()
        .filter(
            title -> {
              long novels =
                  title.getValue().stream()
                      .filter(claim -> claim.naming().is(Naming.Sign.NOVEL))
                      .count();
              long plays =
                  title.getValue().stream()
                      .filter(claim -> claim.naming().is(Naming.Sign.PLAY))
                      .count();
              return plays > 0
                  && novels >= FEWEST_NOVELS
                  && novels * PLAYS_PER_MISCODED_NOVEL > plays;
            })
        .map(Map.Entry::getKey)
        .collect(toSet());
  }

  private static void cast(Claim claim, boolean generic, Function<TitleKey, Ballot> ballot) {
    Naming naming = claim.naming();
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
