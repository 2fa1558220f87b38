package org.stemma.web.identify;

import static java.util.stream.Collectors.joining;

import io.javalin.http.NotFoundResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stemma.index.WorkSummary;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.Role;
import org.stemma.search.Catalogue;
import org.stemma.search.EntityCount;
import org.stemma.search.RoleWorks;
import org.stemma.search.SearchField;
import org.stemma.search.SearchState;
import org.stemma.search.Slice;
import org.stemma.web.Page;
import org.stemma.web.Wording;

/** A person, body, subject, place, period or series: who or what it is, and its works. */
final class EntityPage {
  private static final int MOST_NAMESAKES = 8;
  private static final int MOST_COLLABORATORS = 12;
  private static final int NAMES_IN_VIEW = 8;

  private EntityPage() {}

  static void answer(Visit visit) {
    Entity entity = visit.catalogue().entity(visit.id()).orElseThrow(NotFoundResponse::new);
    EntityRef ref = entity.ref();
    if (visit.redirectedTo(ref.id(), "")) {
      return;
    }
    Wording words = visit.words();
    String dates = EntityFacts.dates(ref);
    String description = EntityFacts.description(entity);
    List<EntityFacts.Name> names = EntityFacts.names(words, entity);
    int shown = Math.min(NAMES_IN_VIEW, names.size());
    Page page =
        new Page("identify/entity", dates.isEmpty() ? ref.name() : ref.name() + " (" + dates + ")")
            .about(entity)
            .with("kind", words.label(ref.kind()))
            .with("name", ref.name())
            .with("dates", dates)
            .with("summaries", Summary.of(description))
            .with("facts", EntityFacts.of(visit, entity))
            .with("names", names.subList(0, shown))
            .with("moreNames", names.subList(shown, names.size()))
            .with("namesakes", namesakes(visit, ref))
            .with("search", visit.urls().search(SearchState.of(ref.name())));
    if (ref.kind() == Heading.Kind.SERIES) {
      page.with("series", SeriesList.of(visit, ref));
    } else {
      page.with("shelves", shelves(visit, ref));
    }
    if (ref.kind().isAgent()) {
      page.with("map", MapPage.address(visit, ref.id()))
          .with("collaborators", collaborators(visit, ref));
    }
    if (ref.kind() == Heading.Kind.PLACE) {
      String bare = ref.name().replaceFirst("\\s*\\(.*\\)$", "");
      page.with(
          "published",
          visit.urls().search(SearchState.EMPTY.withText(SearchField.PLACE_NAME, bare)));
    }
    new PageHead(visit, ref.id()).describe(page, description, "", new SchemaOrg(visit).of(entity));
    visit.render(page);
  }

  private static List<CoverShelf> shelves(Visit visit, EntityRef entity) {
    Wording words = visit.words();
    List<CoverShelf> shelves = new ArrayList<>();
    if (entity.kind().isAgent()) {
      for (RoleWorks role : AgentWorks.of(visit, entity, 2 * CoverShelf.ROW)) {
        List<WorkSummary> works =
            role.works().stream()
                .limit(shelves.isEmpty() ? 2 * CoverShelf.ROW : CoverShelf.ROW)
                .toList();
        shelves.add(
            CoverShelf.of(
                visit,
                "as-" + role.role().code(),
                heading(words, entity, role.role()),
                new Slice<>(role.total(), works),
                role.all()));
      }
    }
    shelves.replaceAll(shelf -> shelf.without(entity));
    String heading =
        words.text(
            entity.kind().isAgent() || entity.kind() == Heading.Kind.TOPIC
                ? "entity.about"
                : "entity.works",
            entity.name());
    Slice<WorkSummary> about =
        visit.catalogue().worksAbout(entity, (shelves.isEmpty() ? 3 : 1) * CoverShelf.ROW);
    shelves.add(CoverShelf.of(visit, "about", heading, about, Catalogue.about(entity)));
    shelves.removeIf(shelf -> shelf.cards().isEmpty());
    return shelves;
  }

  private static String heading(Wording words, EntityRef agent, Role role) {
    return role == Role.CREATOR
        ? words.text("entity.by", agent.name())
        : Credits.capacity(words, role);
  }

  private static List<Choice> collaborators(Visit visit, EntityRef agent) {
    return visit.catalogue().collaborators(agent.id(), MOST_COLLABORATORS).stream()
        .map(
            other ->
                new Choice(
                    other.entity().name(),
                    visit.urls().of(other.entity().id()),
                    visit.words().text("count.works", other.works()),
                    false))
        .toList();
  }

  private static List<Fact.Value> namesakes(Visit visit, EntityRef entity) {
    List<EntityCount> others =
        visit.catalogue().namesakes(entity).stream()
            .filter(
                other ->
                    (other.entity().kind() == Heading.Kind.SERIES)
                        == (entity.kind() == Heading.Kind.SERIES))
            .limit(MOST_NAMESAKES)
            .toList();
    Map<String, Entity> known =
        others.isEmpty()
            ? Map.of()
            : visit
                .catalogue()
                .entities(others.stream().map(other -> other.entity().id()).toList());
    List<Fact.Value> namesakes = new ArrayList<>();
    for (EntityCount other : others) {
      EntityRef ref = other.entity();
      Entity whole = known.get(ref.id());
      String note =
          Stream.of(
                  ref.kind() == entity.kind() ? "" : visit.words().label(ref.kind()),
                  EntityFacts.dates(ref),
                  whole == null ? "" : EntityFacts.distinction(whole),
                  visit.words().text("count.works", other.works()))
              .filter(part -> !part.isEmpty())
              .collect(joining(" · "));
      namesakes.add(visit.link(ref).noting(note));
    }
    return namesakes;
  }
}
