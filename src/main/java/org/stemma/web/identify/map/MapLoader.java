package org.stemma.web.identify.map;

import io.javalin.http.NotFoundResponse;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.stemma.annotation.Internal;
import org.stemma.id.PublicId;
import org.stemma.index.WorkSummary;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Relation;
import org.stemma.model.Relationship;
import org.stemma.model.Work;
import org.stemma.search.Catalogue;
import org.stemma.web.Site;
import org.stemma.web.identify.entity.AgentWorksLoader;
import org.stemma.web.identify.page.PageRequest;

/** Reads the centre of a map and its open nodes, with what each is linked to. */
@Internal
public final class MapLoader {
  /** The most nodes of one branch that are read. Past that, a search lists them. */
  private static final int MOST = 100;

  private static final int COLLABORATORS = 8;

  private final Catalogue catalogue;
  private final AgentWorksLoader agentWorks;

  public MapLoader(Site site) {
    catalogue = site.catalogue();
    agentWorks = new AgentWorksLoader(site);
  }

  public MapData load(PageRequest request) {
    MapState asked = MapState.of(request, request.id());
    MapState state = asked.withKeys(current(asked.open()), current(asked.whole()));
    Locale locale = request.words().locale();
    MapData.Links centre = links(request.id(), state, locale).orElseThrow(NotFoundResponse::new);
    request.requireCurrent(centre.id(), "/map");
    Map<String, MapData.Links> open = new HashMap<>();
    for (String id : state.open()) {
      if (PageRequest.isId(id) && !id.equals(centre.id())) {
        links(id, state, locale).ifPresent(links -> open.put(id, links));
      }
    }
    return new MapData(state, centre, open);
  }

  /** Replaces merged ids in keys, which are an id or an id and a branch: "w12", "w12.has-part". */
  private Set<String> current(Set<String> keys) {
    Set<String> current = new TreeSet<>();
    for (String key : keys) {
      String id = key.split("\\.", 2)[0];
      current.add(catalogue.currentId(id) + key.substring(id.length()));
    }
    return current;
  }

  private Optional<MapData.Links> links(String id, MapState state, Locale locale) {
    return PublicId.is(PublicId.WORK, id)
        ? catalogue.work(id).map(block -> ofWork(block.work()))
        : catalogue.entity(id).map(agent -> ofAgent(agent, state, locale));
  }

  private MapData.Links ofWork(Work work) {
    Map<Relation, Map<String, WorkSummary>> held = new EnumMap<>(Relation.class);
    work.relationships().stream()
        .filter(link -> !link.targetId().isEmpty())
        .collect(Collectors.groupingBy(Relationship::relation))
        .forEach(
            (relation, links) ->
                held.put(
                    relation,
                    catalogue.summaries(
                        links.stream().map(Relationship::targetId).limit(MOST).toList())));
    return new MapData.WorkLinks(work, held);
  }

  private MapData.Links ofAgent(Entity agent, MapState state, Locale locale) {
    EntityRef ref = agent.ref();
    int most = most(ref.id(), state);
    return new MapData.AgentLinks(
        agent,
        catalogue.collaborators(ref.id(), COLLABORATORS),
        agentWorks.load(ref, most, locale),
        catalogue.worksAbout(ref, most),
        Catalogue.about(ref));
  }

  /**
   * How many works to read for a branch. A branch leaves out the nodes between it and the centre,
   * such as the work from which its author was opened, so one more is read for each open node.
   */
  private static int most(String id, MapState state) {
    return state.whole().stream().anyMatch(key -> key.startsWith(id + "."))
        ? MOST
        : MapTree.IN_VIEW + 1 + state.open().size();
  }
}
