package org.stemma.cluster;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import org.stemma.collect.DisjointSets;

/** Clusters claims into works. The result does not depend on their order. */
public final class Works {
  /**
   * The outcome. A claim that is in no cluster names something that the library does not hold.
   *
   * @param reasons why each claim is where it is, by anchor
   * @param editions for a reference that names one edition, by anchor, that edition's claim
   */
  public record Result(
      List<Cluster> works,
      Map<String, String> reasons,
      Map<String, Claim> editions,
      List<Suggestion<Claim>> suggestions) {}

  /**
   * The rules are listed, in the order in which they run, in META-INF/services. They depend on this
   * package, so naming their classes here would make a cycle.
   */
  private static final List<Rule> RULES =
      ServiceLoader.load(Rule.class, Rule.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  private Works() {}

  public static Result cluster(Collection<Claim> claims, Decisions decisions) {
    Result result =
        new Result(new ArrayList<>(), new HashMap<>(), new HashMap<>(), new ArrayList<>());
    for (List<Claim> block : Blocks.of(claims, decisions)) {
      if (block.stream().anyMatch(claim -> claim.kind().isFirm())) {
        clusterBlock(block, decisions, result);
      }
    }
    return result;
  }

  private static void clusterBlock(List<Claim> claims, Decisions decisions, Result result) {
    DisjointSets<Claim> byRules = new DisjointSets<>(claims);
    DecisionApplier<Claim> verdicts = new DecisionApplier<>(claims, byRules, decisions);
    Map<String, String> reasons = new HashMap<>();
    List<Suggestion<Claim>> suggestions = new ArrayList<>();
    for (List<Claim> part : Blocks.forRules(claims, verdicts)) {
      if (part.size() > 1) {
        Block block = applyRules(part, byRules, result);
        part.forEach(claim -> reasons.put(claim.anchor(), block.reason(claim)));
        suggestions.addAll(block.suggestions);
      }
    }
    Set<Object> known =
        claims.stream()
            .filter(claim -> claim.kind().isFirm())
            .map(byRules::groupOf)
            .collect(toSet());
    Set<String> placed = new HashSet<>();
    DisjointSets<Claim> groups =
        verdicts.enforce(
            claim -> claim.kind().embodies(),
            claim -> result.editions().get(claim.anchor()),
            (claim, action) -> {
              placed.add(claim.anchor());
              reasons.put(
                  claim.anchor(),
                  action == Decision.Action.MERGE
                      ? "Library staff merged it into this work."
                      : "Library staff placed it here.");
            });
    Set<Object> held = new HashSet<>();
    AuthorLanguages languages = new AuthorLanguages(claims);
    for (List<Claim> work : groups.all()) {
      if (work.stream()
          .anyMatch(
              claim ->
                  claim.kind().embodies()
                      && (known.contains(byRules.groupOf(claim))
                          || placed.contains(claim.anchor())))) {
        held.add(groups.groupOf(work.get(0)));
        result.works().add(WorkOutliner.of(work, decisions, languages));
        work.forEach(
            claim ->
                result.reasons().put(claim.anchor(), reasons.getOrDefault(claim.anchor(), "")));
      }
    }
    Set<List<Object>> asked = new HashSet<>();
    for (Suggestion<Claim> s : suggestions) {
      List<Object> pair = List.of(groups.groupOf(s.one()), groups.groupOf(s.other()));
      boolean open =
          switch (s.kind()) {
            case NEAR_MISS -> !groups.together(s.one(), s.other());
            case DOUBT -> groups.together(s.one(), s.other());
            case UNTRACED -> groups.size(s.one()) == byRules.size(s.one());
          };
      if (open && held.containsAll(pair) && !verdicts.answers(s) && asked.add(pair)) {
        result
            .suggestions()
            .add(
                new Suggestion<>(
                    s.kind(),
                    s.one(),
                    s.other(),
                    s.reason(),
                    groups.size(s.one())
                        + (s.kind() == Suggestion.Kind.NEAR_MISS ? groups.size(s.other()) : 0)));
      }
    }
  }

  private static Block applyRules(List<Claim> claims, DisjointSets<Claim> groups, Result result) {
    Block block =
        new Block(
            claims.stream().filter(claim -> claim.kind().isFirm()).toList(),
            claims.stream().filter(claim -> claim.kind() == Claim.Kind.POSSIBLE_PART).toList(),
            groups);
    Tally.by(block.claims, Claim::anchor).values().forEach(groups::forceAll);
    if (block.claims.size() > 1) {
      RULES.forEach(rule -> rule.apply(block));
    }
    attach(claims, block, result);
    return block;
  }

  /** References are looked up among the finished works, so that none can join two of them. */
  private static void attach(List<Claim> claims, Block block, Result result) {
    List<Claim> loose =
        claims.stream()
            .filter(claim -> !claim.kind().isFirm() && block.groups.size(claim) == 1)
            .toList();
    if (loose.isEmpty()) {
      return;
    }
    ReferenceLookup lookup = new ReferenceLookup(block.claims, block.groups);
    for (Claim claim : loose) {
      lookup
          .find(claim)
          .ifPresent(
              found -> {
                if (block.groups.join(claim, found.claim()) && found.edition()) {
                  result.editions().put(claim.anchor(), found.claim());
                }
              });
    }
  }
}
