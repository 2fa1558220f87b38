package org.stemma.web.identify.entity;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.index.Facet;
import org.stemma.model.EntityRef;
import org.stemma.model.Role;
import org.stemma.search.Catalogue;
import org.stemma.search.Hit;
import org.stemma.search.RoleWorks;
import org.stemma.search.SearchState;
import org.stemma.search.Slice;
import org.stemma.web.Site;

/** Reads an agent's works by role, the chief role first. */
@Internal
public final class AgentWorksLoader {
  private static final Set<Role> WRITING = EnumSet.of(Role.AUTHOR, Role.CREATOR);

  private final Catalogue catalogue;

  public AgentWorksLoader(Site site) {
    catalogue = site.catalogue();
  }

  public List<RoleWorks> load(EntityRef agent, int perRole, Locale locale) {
    List<RoleWorks> roles = new ArrayList<>(catalogue.worksByRole(agent.id(), perRole));
    // Whether a record says "author" or gives no role is an accident of cataloguing.
    if (roles.stream().filter(role -> WRITING.contains(role.role())).count() > 1) {
      roles.removeIf(role -> WRITING.contains(role.role()));
      SearchState all = SearchState.EMPTY.with(Facet.CREATOR, agent.id());
      Slice<Hit> hits = catalogue.hits(all.withSize(perRole), locale);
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
