package org.stemma.rdf.describe;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.model.Contribution;
import org.stemma.model.Heading;
import org.stemma.model.Level;
import org.stemma.model.Role;
import org.stemma.rdf.crosswalk.Resource;
import org.stemma.rdf.crosswalk.RoleTerms;
import org.stemma.rdf.graph.Namespaces;

/** The agents of a work, version, edition or object, each in its roles. */
final class RdfAgents {
  private RdfAgents() {}

  /** Those whose role the source names. One that is not known here becomes {@code unknown}. */
  static List<Contribution> inRoles(Resource owner, Role unknown, String... facts) {
    List<Contribution> found = new ArrayList<>();
    for (Resource agent : owner.all(facts)) {
      Heading heading = RdfHeadings.agent(agent);
      agent.detail("role").stream()
          .flatMap(role -> role(role).stream())
          .findFirst()
          .ifPresent(role -> found.add(new Contribution(heading, role, false)));
    }
    return withOthers(found, owner, unknown, facts);
  }

  /** The known agents, then those of the facts who are not among them, in the given role. */
  static List<Contribution> withOthers(
      List<Contribution> known, Resource owner, Role role, String... facts) {
    Set<Heading> named = known.stream().map(Contribution::agent).collect(toSet());
    Stream<Contribution> others =
        owner.all(facts).stream()
            .filter(
                agent ->
                    agent.all("any.category").stream().noneMatch(c -> c.isOneOf("term:branch")))
            .map(RdfHeadings::agent)
            .filter(agent -> !named.contains(agent))
            .map(agent -> new Contribution(agent, role, false));
    return Stream.concat(known.stream(), others)
        .filter(c -> !c.agent().name().isEmpty() || !c.agent().identifiers().isEmpty())
        .distinct()
        .toList();
  }

  /** Puts the main creator first: the one whose name starts the access point, else the first. */
  static List<Contribution> withPrimary(List<Contribution> all, String accessPoint) {
    List<Contribution> creators = all.stream().filter(c -> c.role().level() == Level.WORK).toList();
    Optional<Contribution> main =
        creators.stream()
            .filter(c -> accessPoint.startsWith(c.agent().name() + ". "))
            .min(
                comparingInt((Contribution c) -> -c.agent().name().length())
                    .thenComparing(Contribution::role))
            .or(() -> creators.stream().findFirst());
    return Stream.concat(
            main.stream().map(c -> new Contribution(c.agent(), c.role(), true)),
            all.stream().filter(c -> !main.equals(Optional.of(c))))
        .distinct()
        .toList();
  }

  private static Optional<Role> role(Resource role) {
    return RoleTerms.named(Namespaces.localName(role.term(), "relator").orElseGet(role::text))
        .or(() -> RoleTerms.named(role.term().localName()));
  }
}
