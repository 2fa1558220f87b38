package org.stemma.cluster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stemma.annotation.Internal;
import org.stemma.collect.DisjointSets;
import org.stemma.model.Title;

/**
 * The claims of one block that help to form works, while the rules join them. It keeps the reason
 * for each join.
 */
@Internal
public final class Block {
  public final List<Claim> claims;

  /** Lines of contents, which make no work, but may be found to be of one. */
  public final List<Claim> possibleParts;

  public final DisjointSets<Claim> groups;
  final List<Suggestion<Claim>> suggestions = new ArrayList<>();
  private final Map<String, String> reasons = new HashMap<>();
  private final Map<String, String> distinctions = new HashMap<>();

  Block(List<Claim> claims, List<Claim> possibleParts, DisjointSets<Claim> groups) {
    this.possibleParts = possibleParts;
    this.claims = claims;
    this.groups = groups;
    for (Claim claim : claims) {
      Agent creator = claim.creator();
      if (creator != null && !creator.born().isEmpty()) {
        groups.state(claim, "born " + creator.key(), creator.born());
      }
    }
  }

  /** Joins the two unless something keeps them apart. The first reason that a claim gets stands. */
  public boolean join(Claim claim, Claim to, String reason) {
    if (!groups.join(claim, to)) {
      return false;
    }
    explain(claim, reason);
    explain(to, reason);
    return true;
  }

  /**
   * Joins claims that share some evidence. If staff keep two of them apart, each other claim joins
   * the first of those that it is allowed to join.
   */
  public void joinAll(List<Claim> same, String reason) {
    if (distinctions.isEmpty()) {
      joinAlike(same, reason);
    } else {
      Tally.by(same, claim -> distinctions.getOrDefault(claim.anchor(), ""))
          .values()
          .forEach(alike -> joinAlike(alike, reason));
    }
  }

  /**
   * Keeps the claim from joining any claim with another value for the same fact, such as a map
   * sheet with other coordinates.
   */
  public void distinguish(Claim claim, String fact, String value) {
    groups.state(claim, fact, value);
    distinctions.merge(claim.anchor(), value, String::concat);
  }

  private void joinAlike(List<Claim> same, String reason) {
    List<Claim> leaders = new ArrayList<>(1);
    for (Claim claim : same) {
      if (leaders.stream()
          .noneMatch(leader -> groups.together(claim, leader) || join(claim, leader, reason))) {
        leaders.add(claim);
      }
    }
  }

  public void explain(Claim claim, String reason) {
    reasons.putIfAbsent(claim.anchor(), reason);
  }

  String reason(Claim claim) {
    return reasons.getOrDefault(claim.anchor(), "");
  }

  public void nearMiss(Claim one, Claim other, String reason) {
    suggestions.add(new Suggestion<>(Suggestion.Kind.NEAR_MISS, one, other, reason, 0));
  }

  public void doubt(Claim one, Claim other, String reason) {
    suggestions.add(new Suggestion<>(Suggestion.Kind.DOUBT, one, other, reason, 0));
  }

  public void untraced(Claim translation, String reason) {
    suggestions.add(
        new Suggestion<>(Suggestion.Kind.UNTRACED, translation, translation, reason, 0));
  }

  public static String quoted(Title title) {
    return "“" + title.name() + "”";
  }
}
