package org.stemma.web.identify.map;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.index.WorkSummary;
import org.stemma.model.Credit;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Relation;
import org.stemma.model.Relationship;
import org.stemma.model.Role;
import org.stemma.model.Work;
import org.stemma.search.RoleWorks;
import org.stemma.search.Slice;
import org.stemma.web.Wording;
import org.stemma.web.identify.entity.EntityFacts;
import org.stemma.web.identify.page.Credits;
import org.stemma.web.identify.page.DescriptionParts;
import org.stemma.web.identify.page.PageRequest;

/** Turns the links of a work or an agent into labelled groups of nodes. */
final class Neighbours {

  private static final Set<Relation> UPSTREAM =
      EnumSet.of(
          Relation.ADAPTATION_OF,
          Relation.INSPIRED_BY,
          Relation.DERIVED_FROM,
          Relation.FOLLOWS,
          Relation.PART_OF,
          Relation.ABOUT,
          Relation.AGGREGATED_IN);

  /**
   * The neighbours in one relationship.
   *
   * @param rest where those past {@code nodes} are listed, or empty
   */
  record Group(
      String key,
      String label,
      RelationGroup relationGroup,
      boolean upstream,
      List<MapNode> nodes,
      long total,
      String rest) {
    /** A group of agents. The wide map draws them to the left of the centre. */
    static Group of(String key, String label, RelationGroup relationGroup, List<MapNode> agents) {
      return new Group(key, label, relationGroup, true, agents, agents.size(), "");
    }
  }

  /** A node and all that is next to it. */
  record Around(MapNode centre, List<Group> groups) {}

  private final PageRequest request;
  private final MapData data;
  private final Wording words;

  Neighbours(PageRequest request, MapData data) {
    this.data = data;
    this.request = request;
    words = request.words();
  }

  Around ofCentre() {
    return of(data.centre());
  }

  Optional<Around> ofOpen(String id) {
    return Optional.ofNullable(data.open().get(id)).map(this::of);
  }

  private Around of(MapData.Links links) {
    return links instanceof MapData.WorkLinks work
        ? ofWork(work)
        : ofAgent((MapData.AgentLinks) links);
  }

  private Around ofWork(MapData.WorkLinks found) {
    Work work = found.work();
    List<Group> groups = new ArrayList<>();
    groups.addAll(people(work.credits().stream()));
    Map<Relation, List<Relationship>> links =
        work.relationships().stream()
            .collect(
                Collectors.groupingBy(Relationship::relation, TreeMap::new, Collectors.toList()));
    links.forEach(
        (relation, all) ->
            groups.add(
                new Group(
                    relation.code(),
                    words.label(relation),
                    RelationGroup.of(relation),
                    UPSTREAM.contains(relation),
                    works(all, found.held().getOrDefault(relation, Map.of())),
                    all.size(),
                    "")));
    List<MapNode> subjects =
        work.subjects().stream()
            .filter(subject -> subject.kind().isAgent())
            .map(this::node)
            .toList();
    groups.add(
        Group.of("about-agent", words.label(Relation.ABOUT), RelationGroup.CRITICISM, subjects));
    groups.sort(comparing(Group::relationGroup));
    groups.addAll(
        people(work.expressions().stream().flatMap(version -> version.credits().stream())));
    String detail = Wording.dotted(Credits.firstName(work.credits()), words.year(work.year()));
    return new Around(
        MapNode.leaf(
            work.id(),
            MapNode.Kind.WORK,
            words.title(work).name(),
            detail,
            request.urls().of(work.id())),
        groups);
  }

  private Around ofAgent(MapData.AgentLinks found) {
    Entity agent = found.agent();
    EntityRef ref = agent.ref();
    List<Group> groups = new ArrayList<>();
    agent.related().stream()
        .filter(link -> link.target().kind().isAgent())
        .collect(
            Collectors.groupingBy(
                Entity.Related::relation,
                TreeMap::new,
                Collectors.mapping(link -> node(link.target()), Collectors.toList())))
        .forEach(
            (relation, others) ->
                groups.add(
                    Group.of(
                        relation.code(),
                        EntityFacts.label(words, ref, relation),
                        RelationGroup.PEOPLE,
                        others)));
    List<MapNode> collaborators =
        found.collaborators().stream().map(other -> node(other.entity())).toList();

    for (RoleWorks role : found.roles()) {
      List<MapNode> works = role.works().stream().map(this::node).toList();
      groups.add(
          new Group(
              role.role().code(),
              Credits.capacity(words, role.role()),
              RelationGroup.WORKS,
              false,
              works,
              role.total(),
              request.urls().search(role.all())));
    }
    Slice<WorkSummary> about = found.about();
    groups.add(
        new Group(
            Relation.SUBJECT_OF.code(),
            words.label(Relation.SUBJECT_OF),
            RelationGroup.CRITICISM,
            false,
            about.items().stream().map(this::node).toList(),
            about.total(),
            request.urls().search(found.allAbout())));
    groups.add(
        Group.of("with", words.text("entity.collaborators"), RelationGroup.PEOPLE, collaborators));
    return new Around(node(ref), groups);
  }

  private List<Group> people(Stream<Credit> credits) {
    Map<Role, List<MapNode>> roles = new EnumMap<>(Role.class);
    credits
        .distinct()
        .forEach(
            credit ->
                roles
                    .computeIfAbsent(credit.role(), role -> new ArrayList<>())
                    .add(node(credit.agent())));
    return roles.entrySet().stream()
        .map(
            e ->
                Group.of(
                    e.getKey().code(), words.label(e.getKey()), RelationGroup.PEOPLE, e.getValue()))
        .toList();
  }

  private List<MapNode> works(List<Relationship> links, Map<String, WorkSummary> held) {
    return links.stream()
        .sorted(comparing(link -> link.targetId().isEmpty()))
        .map(link -> node(link, held.get(link.targetId())))
        .toList();
  }

  private MapNode node(Relationship link, @Nullable WorkSummary held) {
    if (held != null) {
      return node(held);
    }
    return link.targetId().isEmpty()
        ? MapNode.leaf(
            "",
            MapNode.Kind.LACKING,
            link.title(),
            Wording.dotted(words.text("related.lacking"), link.creator()),
            "")
        : MapNode.leaf(
            link.targetId(),
            MapNode.Kind.WORK,
            link.title(),
            Wording.dotted(link.creator(), words.year(link.year())),
            request.urls().of(link.targetId()));
  }

  private MapNode node(WorkSummary work) {
    String detail =
        Wording.dotted(
            words.year(work.year()),
            DescriptionParts.formatUnlessBook(words, work),
            Credits.firstName(work.creators()));
    return MapNode.leaf(
        work.id(),
        MapNode.Kind.WORK,
        words.title(work).name(),
        detail,
        request.urls().of(work.id()));
  }

  private MapNode node(EntityRef agent) {
    return MapNode.leaf(
        agent.id(),
        MapNode.Kind.AGENT,
        agent.name(),
        DescriptionParts.dates(agent),
        request.urls().of(agent.id()));
  }
}
