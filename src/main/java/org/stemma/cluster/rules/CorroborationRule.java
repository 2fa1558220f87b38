package org.stemma.cluster.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Agent;
import org.stemma.cluster.Block;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Naming;
import org.stemma.cluster.Nature;
import org.stemma.cluster.Publication;
import org.stemma.cluster.Rule;
import org.stemma.cluster.Tally;
import org.stemma.model.Role;
import org.stemma.model.Title;

/**
 * Where a title alone proves nothing ("Poems", "Annual report", a film, a retelling, a book with no
 * creator), the same title joins claims only with further evidence.
 */
@Internal
public final class CorroborationRule implements Rule {
  private record Evidence(String key, String reason) {}

  private static final int MOST_CAST = 12;

  @Override
  public void apply(Block block) {
    List<Claim> titled =
        block.claims.stream().filter(claim -> claim.nature().followsTitle()).toList();
    for (List<Claim> namesakes : Tally.byEach(titled, CorroborationRule::titles).values()) {
      if (block.groups.among(namesakes).size() > 1) {
        String title = "uniform title for " + namesakes.get(0).naming().own().id();
        namesakes.stream()
            .filter(
                claim ->
                    claim.naming().work() != null
                        && claim.naming().bestTitle().kind() == Title.Kind.UNIFORM
                        && TitleRule.isNamedByWorkTitle(claim))
            .forEach(claim -> block.groups.state(claim, title, claim.naming().best().id()));
        Tally.byEach(namesakes, CorroborationRule::evidence)
            .forEach(
                (evidence, same) ->
                    block.joinAll(same, "It has the same title and " + evidence.reason() + "."));
        suggest(block, namesakes);
      }
    }
  }

  private static List<String> titles(Claim claim) {
    return Stream.of(claim.naming().own(), claim.naming().best())
        .map(title -> claim.scope() + title.id())
        .distinct()
        .toList();
  }

  private static void suggest(Block block, List<Claim> namesakes) {
    List<List<Claim>> works =
        block.groups.among(
            namesakes.stream().filter(claim -> claim.kind() == Claim.Kind.MAIN).toList());
    // One author has many "Plays", but seldom two "Five tales".
    Claim first = namesakes.get(0);
    boolean counted = first.isByPerson() && first.naming().own().main().matches("\\d+ .*");
    if (works.size() > 1 && (works.size() == 2 || counted) && first.nature() != Nature.SERIAL) {
      works
          .subList(1, works.size())
          .forEach(
              other ->
                  block.nearMiss(
                      works.get(0).get(0),
                      other.get(0),
                      "They have the same title, but nothing else shows that they are one work."));
    }
  }

  private static Collection<Evidence> evidence(Claim claim) {
    Publication edition = claim.publication();
    Set<Evidence> found = new LinkedHashSet<>();
    if (claim.kind() == Claim.Kind.MAIN
        && edition.year() != null
        && !edition.publisher().isEmpty()
        && (edition.pages() > 1
            || claim.nature() == Nature.FILM
            || claim.nature() == Nature.SERIAL)) {
      boolean issuer = claim.nature() != Nature.SERIAL || claim.agents().findAny().isPresent();
      if (issuer && (claim.creator() != null || !claim.naming().is(Naming.Sign.GENERIC))) {
        String agents =
            claim.nature() == Nature.SERIAL
                ? claim.agents().map(Agent::entity).sorted().toList().toString()
                : "";
        found.add(
            new Evidence(
                edition.publisher() + edition.year() + " " + edition.pages() + agents,
                "publisher, year and extent"));
      }
    }
    if (claim.nature() == Nature.SERIAL) {
      return found;
    }
    if (edition.contents() != 0) {
      found.add(new Evidence("" + edition.contents(), "contents"));
    }
    if (claim.isByPerson() && edition.pages() > 1 && !edition.publisher().isEmpty()) {
      found.add(
          new Evidence(
              edition.publisher() + " " + edition.pages(), "creator, publisher and extent"));
    }
    if (claim.nature() == Nature.FILM) {
      found.addAll(castAndCrew(claim));
    } else if (claim.isByPerson()
        || (claim.creator() == null && !claim.naming().is(Naming.Sign.GENERIC))) {
      Stream.concat(claim.others().stream(), claim.version().makers().stream())
          .filter(
              agent ->
                  agent.role() != Role.SOURCE_AUTHOR
                      && (agent.person()
                          || (claim.creator() == null && claim.naming().own().wordCount() > 2)))
          .filter(
              agent ->
                  claim.creator() != null
                      || claim.nature() != Nature.RETELLING
                      || agent.role() != Role.CONTRIBUTOR)
          .forEach(
              agent -> found.add(new Evidence(agent.key(), "credits " + agent.name() + " too")));
    }
    return found;
  }

  /** Remakes share the novelist, so it takes the director or two other people. */
  private static List<Evidence> castAndCrew(Claim film) {
    List<Evidence> found = new ArrayList<>();
    List<Agent> people =
        film.others().stream()
            .filter(
                agent ->
                    agent.person()
                        && agent.role() != Role.SOURCE_AUTHOR
                        && agent.role() != Role.AUTHOR)
            .toList();
    people.stream()
        .filter(agent -> agent.role() == Role.DIRECTOR)
        .forEach(agent -> found.add(new Evidence(agent.key(), "director")));
    List<String> keys =
        people.stream().map(Agent::key).distinct().limit(MOST_CAST).sorted().toList();
    for (int i = 0; i < keys.size(); i++) {
      for (String other : keys.subList(i + 1, keys.size())) {
        found.add(new Evidence(keys.get(i) + "," + other, "cast and crew"));
      }
    }
    return found;
  }
}
