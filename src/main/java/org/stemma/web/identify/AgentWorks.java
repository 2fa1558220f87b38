package org.stemma.web.identify;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.stemma.index.Facet;
import org.stemma.model.EntityRef;
import org.stemma.model.Role;
import org.stemma.search.Hit;
import org.stemma.search.RoleWorks;
import org.stemma.search.SearchState;
import org.stemma.search.Slice;

/** An agent's works by role, the chief role first. */
final class AgentWorks {
  private static final Set<Role> WRITING = EnumSet.of(Role.AUTHOR, Role.CREATOR);

  private AgentWorks() {}

  static List<RoleWorks> of(Visit visit, EntityRef agent, int perRole) {
    List<RoleWorks> roles = new ArrayList<>(visit.catalogue().worksByRole(agent.id(), perRole));
    // Whether a record says "author" or gives no role is an accident of cataloguing.
    if (roles.stream().filter(role -> WRITING.contains(role.role())).count() > 1) {
      roles.removeIf(role -> WRITING.contains(role.role()));
      SearchState all = SearchState.EMPTY.with(Facet.CREATOR, agent.id());
      Slice<Hit> hits = visit.catalogue().hits(all.withSize(perRole), visit.words().locale());
      roles.add(
          new RoleWorks(
              Role.CREATOR, hits.total(), hits.items().stream().map(Hit::work).toList(), all));
    }
    roles.sort(
        comparing((RoleWorks role) -> role.role() == Role.CONTRIBUTOR)
            .thenComparing(role -> -role.total()));
    return roles;
  }
}
