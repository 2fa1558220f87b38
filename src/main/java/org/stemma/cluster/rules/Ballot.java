package org.stemma.cluster.rules;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stemma.cluster.Block;
import org.stemma.cluster.Claim;
import org.stemma.cluster.TitleKey;
import org.stemma.model.Title;

/**
 * The evidence on which work one title means, among the records of one creator. A record titled "A
 * doll's house" with the uniform title "Et dukkehjem" votes that the first title means the second.
 * Records titled "A doll's house" with no uniform title are silent, and follow a clear vote.
 */
final class Ballot {
  /**
   * A record that gives this ballot's title as its uniform or original title. {@code own} is the
   * ballot of the title on its title page.
   */
  record Citation(Claim claim, Ballot own) {}

  private static final int CLEAR_MAJORITY = 3;
  private static final int SILENT_PER_VOTE = 5;

  private final String id;
  private final List<Claim> silent = new ArrayList<>();
  private final List<Citation> citations = new ArrayList<>();
  private final Map<Ballot, List<Claim>> votes = new LinkedHashMap<>();
  private final List<Claim> strays = new ArrayList<>();

  Ballot(String id) {
    this.id = id;
  }

  void addSilent(Claim claim) {
    silent.add(claim);
  }

  void addCiting(Claim claim, Ballot own) {
    citations.add(new Citation(claim, own));
  }

  void addVote(Claim claim, Ballot work) {
    votes.computeIfAbsent(work, w -> new ArrayList<>()).add(claim);
  }

  /**
   * Whether no record ties this title to a work, either by voting or by citing it from another
   * title.
   */
  boolean isUnanswered() {
    return votes.isEmpty() && citedByOthers() == 0;
  }

  /**
   * The claims that evidence places under this title: those that give it as their uniform or
   * original title, and those that bear it and whose own uniform title was outvoted.
   */
  List<Claim> controlled(Block block) {
    List<Claim> claims = new ArrayList<>(strays);
    for (Citation citation : citations) {
      Claim claim = citation.claim();
      if (!citation.own().strays.contains(claim)) {
        claims.add(claim);
        if (!citation.own().equals(this)) {
          Title title = claim.naming().bestTitle();
          block.explain(
              claim,
              "Its "
                  + (title.kind() == Title.Kind.UNIFORM ? "uniform" : "original")
                  + " title is "
                  + Block.quoted(title)
                  + ".");
        }
      }
    }
    return claims;
  }

  List<Claim> silent() {
    return silent;
  }

  /** The title that this one stands for, if the vote is clear and safe. */
  Optional<Ballot> leader(Block block) {
    Ballot best = votes.keySet().stream().max(comparingInt(this::weight)).orElse(this);
    int all = votes.keySet().stream().mapToInt(this::weight).sum();
    if (votes.isEmpty()) {
      return Optional.empty();
    }
    boolean clear = weight(best) * 2 > all;
    boolean follows = clear && !best.equals(this) && isSafe(best);
    votes.forEach(
        (work, voters) -> {
          if (!work.equals(this) && !(follows && work.equals(best))) {
            dissent(
                block, work, voters, clear && (follows || best.equals(this)) ? weight(best) : 0);
          }
        });
    if (!follows) {
      return Optional.empty();
    }
    Claim witness = requireNonNull(votes.get(best)).get(0);
    String reason =
        (witness.kind() == Claim.Kind.AUTHORITY ? "An authority record" : "Another record")
            + " ties this title to "
            + Block.quoted(witness.naming().bestTitle())
            + ".";
    silent.forEach(claim -> block.explain(claim, reason));
    if (weight(best) == 1 && !silent.isEmpty() && sharesLanguageWith(best) && !resembles(best)) {
      block.doubt(silent.get(0), witness, "Only one record ties these two titles together.");
    }
    return Optional.of(best);
  }

  /**
   * Handles records that voted for a losing work. If they are clearly outvoted, their uniform title
   * is taken for a mistake and they stay with the title that they bear. Otherwise they go to the
   * work that they name.
   */
  private void dissent(Block block, Ballot work, List<Claim> voters, int against) {
    boolean outvoted =
        !resembles(work)
            && (against >= CLEAR_MAJORITY * weight(work)
                || ((weight(work) == 1 || work.isKnownOnlyThrough(this))
                    && citedByOthers() + weight(this) > 0
                    && sharesLanguageWith(work))
                || (work.isKnownOnlyThrough(this)
                    && citedByOthers() > 0
                    && voters.stream()
                        .allMatch(
                            claim -> claim.naming().bestTitle().kind() == Title.Kind.ORIGINAL)));
    List<Claim> bearing =
        work.citations.stream()
            .filter(citation -> citation.own().equals(this))
            .map(Citation::claim)
            .toList();
    Optional<Claim> peer =
        Stream.concat(silent.stream(), citations.stream().map(Citation::claim)).findFirst();
    if (outvoted) {
      for (Claim claim : bearing) {
        strays.add(claim);
        block.explain(
            claim,
            "Other records with this title outweigh its own claim to be "
                + Block.quoted(claim.naming().bestTitle())
                + ".");
        block.doubt(
            claim,
            claim,
            "Its record calls it "
                + Block.quoted(claim.naming().bestTitle())
                + ", but other records with its title do not.");
      }
    } else if (peer.isPresent() && !resembles(work)) {
      block.nearMiss(
          peer.get(),
          voters.get(0),
          "A record ties these titles together, but too few bear it out.");
    }
  }

  /**
   * Whether the silent records may follow the vote. A title in the work's own language, or one that
   * other records cite as a work, may well be another work, and so needs more votes than a
   * translated title does.
   */
  private boolean isSafe(Ballot work) {
    int cited = citedByOthers();
    if (cited == 0 && !sharesLanguageWith(work)) {
      return true;
    }
    List<Claim> voters = requireNonNull(votes.get(work));
    if (voters.stream().anyMatch(claim -> claim.kind() == Claim.Kind.AUTHORITY)) {
      return true;
    }
    boolean inWords =
        voters.stream().anyMatch(claim -> claim.naming().bestTitle().kind() == Title.Kind.ORIGINAL);
    if (cited == 0
        && (inWords || work.id.contains(id))
        && silent.size() <= weight(work) * SILENT_PER_VOTE) {
      return true;
    }
    return weight(work) > 1
        ? weight(work) * SILENT_PER_VOTE >= silent.size() + cited
        : silent.size() + cited <= 1;
  }

  /**
   * The creator's one other title that this title contains or is parallel to, as "The annotated
   * Emma" contains "Emma". Empty if there are none or several.
   */
  Optional<Ballot> guess(Block block, Function<TitleKey, Optional<Ballot>> known) {
    List<Ballot> named =
        silent.stream()
            .flatMap(claim -> claim.naming().guesses().stream())
            .flatMap(key -> known.apply(key).stream())
            .filter(other -> !other.equals(this))
            .distinct()
            .toList();
    if (named.size() == 2 && named.get(0).isOfParts() != named.get(1).isOfParts()) {
      // A volume gives both its own title and its set's.
      named = named.stream().filter(other -> !other.isOfParts()).toList();
    }
    if (named.size() != 1) {
      return Optional.empty();
    }
    silent.forEach(
        claim ->
            block.explain(
                claim,
                "Its title holds, or is parallel to, the title of this work by the same creator."));
    return Optional.of(named.get(0));
  }

  private boolean isOfParts() {
    return Stream.concat(silent.stream(), citations.stream().map(Citation::claim))
            .filter(claim -> claim.publication().parts() > 1)
            .count()
        > 1;
  }

  private int weight(Ballot work) {
    return (int) votes.getOrDefault(work, List.of()).stream().map(Claim::record).distinct().count()
        + (votes.getOrDefault(work, List.of()).stream()
                .anyMatch(claim -> claim.kind() == Claim.Kind.AUTHORITY)
            ? CLEAR_MAJORITY
            : 0);
  }

  private int citedByOthers() {
    return (int) citations.stream().filter(citation -> !citation.own().equals(this)).count();
  }

  private boolean isKnownOnlyThrough(Ballot other) {
    return citations.stream().allMatch(citation -> citation.own().equals(other));
  }

  private boolean resembles(Ballot other) {
    return id.contains(other.id) || other.id.contains(id);
  }

  /**
   * Whether untranslated editions of both titles are in one language, or nothing says otherwise.
   */
  private boolean sharesLanguageWith(Ballot work) {
    Set<String> theirs =
        Stream.concat(
                Stream.concat(
                        work.silent.stream(), work.votes.getOrDefault(work, List.of()).stream())
                    .filter(claim -> !claim.version().translated())
                    .map(claim -> claim.version().language()),
                work.citations.stream()
                    .map(citation -> citation.claim().version().originalLanguage()))
            .filter(language -> !language.isEmpty())
            .collect(toSet());
    return silent.stream()
        .anyMatch(
            claim -> !claim.version().translated() && theirs.contains(claim.version().language()));
  }
}
