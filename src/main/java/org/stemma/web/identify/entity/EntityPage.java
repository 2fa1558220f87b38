package org.stemma.web.identify.entity;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.index.WorkSummary;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.Role;
import org.stemma.search.EntityCount;
import org.stemma.search.RoleWorks;
import org.stemma.search.SearchField;
import org.stemma.search.SearchState;
import org.stemma.search.Slice;
import org.stemma.web.Page;
import org.stemma.web.Wording;
import org.stemma.web.identify.page.ChoiceLink;
import org.stemma.web.identify.page.CoverShelf;
import org.stemma.web.identify.page.Credits;
import org.stemma.web.identify.page.DescriptionParts;
import org.stemma.web.identify.page.Fact;
import org.stemma.web.identify.page.FoldedSummary;
import org.stemma.web.identify.page.PageMetadata;
import org.stemma.web.identify.page.PageRequest;
import org.stemma.web.identify.page.SchemaOrg;

/** A person, body, subject, place, period or series: who or what it is, and its works. */
@Internal
public final class EntityPage {

  private static final int NAMES_IN_VIEW = 8;

  private EntityPage() {}

  public static Page of(PageRequest request, EntityData data) {
    Entity entity = data.entity();
    EntityRef ref = entity.ref();
    Wording words = request.words();
    String dates = DescriptionParts.dates(ref);
    String description = EntityFacts.description(entity);
    List<EntityFacts.Name> names = EntityFacts.names(words, entity);
    int shown = Math.min(NAMES_IN_VIEW, names.size());
    Page page =
        new Page("identify/entity", dates.isEmpty() ? ref.name() : ref.name() + " (" + dates + ")")
            .about(entity)
            .with("kind", words.label(ref.kind()))
            .with("name", ref.name())
            .with("dates", dates)
            .with("summaries", FoldedSummary.of(description))
            .with("facts", EntityFacts.of(request, entity))
            .with("names", names.subList(0, shown))
            .with("moreNames", names.subList(shown, names.size()))
            .with("namesakes", namesakes(request, data))
            .with("search", request.urls().search(SearchState.of(ref.name())));
    data.series()
        .ifPresentOrElse(
            series -> page.with("series", SeriesList.of(request, ref, series, data.allWorks())),
            () -> page.with("shelves", shelves(request, data)));
    if (ref.kind().isAgent()) {
      page.with("map", request.mapAddress(ref.id()))
          .with("collaborators", collaborators(request, data.collaborators()));
    }
    if (ref.kind() == Heading.Kind.PLACE) {
      String bare = ref.name().replaceFirst("\\s*\\(.*\\)$", "");
      page.with(
          "published",
          request.urls().search(SearchState.EMPTY.withText(SearchField.PLACE_NAME, bare)));
    }
    new PageMetadata(request, ref.id())
        .describe(page, description, "", new SchemaOrg(request).of(entity));
    return page;
  }

  private static List<CoverShelf> shelves(PageRequest request, EntityData data) {
    EntityRef entity = data.entity().ref();
    Wording words = request.words();
    List<CoverShelf> shelves = new ArrayList<>();
    for (RoleWorks role : data.roles()) {
      List<WorkSummary> works =
          role.works().stream()
              .limit(shelves.isEmpty() ? 2 * CoverShelf.ROW : CoverShelf.ROW)
              .toList();
      shelves.add(
          CoverShelf.of(
              request,
              "as-" + role.role().code(),
              heading(words, entity, role.role()),
              new Slice<>(role.total(), works),
              role.all()));
    }
    shelves.replaceAll(shelf -> shelf.without(entity));
    String heading =
        words.text(
            entity.kind().isAgent() || entity.kind() == Heading.Kind.TOPIC
                ? "entity.about"
                : "entity.works",
            entity.name());

    shelves.add(CoverShelf.of(request, "about", heading, data.works(), data.allWorks()));
    shelves.removeIf(shelf -> shelf.cards().isEmpty());
    return shelves;
  }

  private static String heading(Wording words, EntityRef agent, Role role) {
    return role == Role.CREATOR
        ? words.text("entity.by", agent.name())
        : Credits.capacity(words, role);
  }

  /** The number of shared works is left out, because the link opens all of the other's works. */
  private static List<ChoiceLink> collaborators(
      PageRequest request, List<EntityCount> collaborators) {
    return collaborators.stream()
        .map(
            other ->
                ChoiceLink.of(other.entity().name(), request.urls().of(other.entity().id()), false))
        .toList();
  }

  private static List<Fact.Value> namesakes(PageRequest request, EntityData data) {
    EntityRef entity = data.entity().ref();
    List<Fact.Value> namesakes = new ArrayList<>();
    for (EntityCount other : data.namesakes()) {
      EntityRef ref = other.entity();
      Entity whole = data.namesakeDetails().get(ref.id());
      String note =
          Stream.of(
                  ref.kind() == entity.kind() ? "" : request.words().label(ref.kind()),
                  DescriptionParts.dates(ref),
                  whole == null ? "" : EntityFacts.distinction(whole),
                  request.words().text("count.works", other.works()))
              .filter(part -> !part.isEmpty())
              .collect(joining(" · "));
      namesakes.add(request.link(ref).noting(note));
    }
    return namesakes;
  }
}
