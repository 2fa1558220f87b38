package org.stemma.web.identify.map;

import java.util.List;
import java.util.Map;
import org.stemma.index.WorkSummary;
import org.stemma.model.Entity;
import org.stemma.model.Relation;
import org.stemma.model.Work;
import org.stemma.search.EntityCount;
import org.stemma.search.RoleWorks;
import org.stemma.search.SearchState;
import org.stemma.search.Slice;

/**
 * What a map shows.
 *
 * @param open the links of the nodes that the reader has opened, by id
 */
record MapData(MapState state, Links centre, Map<String, Links> open) {
  /** A work or an agent, with what it is linked to. */
  sealed interface Links {
    String id();
  }

  /** A work, with those of its related works that the library holds, by relation and id. */
  record WorkLinks(Work work, Map<Relation, Map<String, WorkSummary>> held) implements Links {
    @Override
    public String id() {
      return work.id();
    }
  }

  /** An agent, with the works by and about it, and the search for all of the latter. */
  record AgentLinks(
      Entity agent,
      List<EntityCount> collaborators,
      List<RoleWorks> roles,
      Slice<WorkSummary> about,
      SearchState allAbout)
      implements Links {
    @Override
    public String id() {
      return agent.ref().id();
    }
  }
}
