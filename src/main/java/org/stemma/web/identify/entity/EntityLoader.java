package org.stemma.web.identify.entity;

import static java.util.stream.Collectors.toMap;

import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stemma.annotation.Internal;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.Manifestation;
import org.stemma.search.Catalogue;
import org.stemma.search.EntityCount;
import org.stemma.search.RoleWorks;
import org.stemma.search.SeriesPart;
import org.stemma.search.Slice;
import org.stemma.search.StoredEdition;
import org.stemma.web.Site;
import org.stemma.web.identify.page.CoverShelf;
import org.stemma.web.identify.page.PageOfList;
import org.stemma.web.identify.page.PageRequest;

/** Reads what the page of an agent, subject, place, period or series shows. */
@Internal
public final class EntityLoader {
  private static final int MOST_NAMESAKES = 8;
  private static final int MOST_COLLABORATORS = 12;
  private static final int PARTS_A_PAGE = 50;

  private final Catalogue catalogue;
  private final AgentWorksLoader agentWorks;

  public EntityLoader(Site site) {
    catalogue = site.catalogue();
    agentWorks = new AgentWorksLoader(site);
  }

  public EntityData load(PageRequest request) {
    Entity entity = catalogue.entity(request.id()).orElseThrow(NotFoundResponse::new);
    EntityRef ref = entity.ref();
    request.requireCurrent(ref.id(), "");
    boolean agent = ref.kind().isAgent();
    List<EntityCount> namesakes = namesakes(ref);
    List<RoleWorks> roles =
        agent ? agentWorks.load(ref, 2 * CoverShelf.ROW, request.words().locale()) : List.of();
    return new EntityData(
        entity,
        namesakes,
        namesakes.isEmpty()
            ? Map.of()
            : catalogue.entities(namesakes.stream().map(other -> other.entity().id()).toList()),
        roles,
        agent ? catalogue.collaborators(ref.id(), MOST_COLLABORATORS) : List.of(),
        isSeries(ref)
            ? new Slice<>(0, List.of())
            : catalogue.worksAbout(ref, (roles.isEmpty() ? 3 : 1) * CoverShelf.ROW),
        Catalogue.about(ref),
        isSeries(ref) ? Optional.of(series(ref, request.page())) : Optional.empty());
  }

  private List<EntityCount> namesakes(EntityRef entity) {
    return catalogue.namesakes(entity).stream()
        .filter(other -> isSeries(other.entity()) == isSeries(entity))
        .limit(MOST_NAMESAKES)
        .toList();
  }

  /** Only the first answer tells how many pages there are, so one past the end takes a second. */
  private EntityData.Series series(EntityRef series, int page) {
    int offset = (page - 1) * PARTS_A_PAGE;
    Slice<SeriesPart> parts = catalogue.series(series.id(), offset, PARTS_A_PAGE);
    PageOfList paging = PageOfList.of(page, parts.total(), PARTS_A_PAGE);
    if (paging.offset() != offset) {
      parts = catalogue.series(series.id(), paging.offset(), PARTS_A_PAGE);
    }
    List<String> ids =
        parts.items().stream().flatMap(part -> part.editionIds().stream()).distinct().toList();
    Map<String, Manifestation> editions =
        ids.isEmpty()
            ? Map.of()
            : catalogue.editions(ids).stream()
                .map(StoredEdition::manifestation)
                .collect(toMap(Manifestation::id, edition -> edition));
    return new EntityData.Series(parts, editions, paging);
  }

  private static boolean isSeries(EntityRef entity) {
    return entity.kind() == Heading.Kind.SERIES;
  }
}
