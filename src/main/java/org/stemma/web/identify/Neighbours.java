package org.stemma.web.identify;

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
import org.stemma.search.Catalogue;
import org.stemma.search.RoleWorks;
import org.stemma.search.Slice;
import org.stemma.web.Wording;

/** Reads from the catalogue what lies next to a work or an agent. */
final class Neighbours {
  /** The most nodes of one branch that are read. Past that, a search lists them. */
  private static final int MOST = 100;

  private static final int COLLABORATORS = 8;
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
      Strand strand,
      boolean upstream,
      List<MapNode> nodes,
      long total,
      String rest) {
    /** Agents, who stand before the centre. */
    static Group of(String key, String label, Strand strand, List<MapNode> agents) {
      return new Group(key, label, strand, true, agents, agents.size(), "");
    }
  }

  /** A node and all that is next to it. */
  record Around(MapNode centre, List<Group> groups) {}

  private final Visit visit;
  private final MapState state;
  private final Wording words;

  Neighbours(Visit visit, MapState state) {
    this.state = state;
    this.visit = visit;
    words = visit.words();
  }

  Optional<Around> of(String id) {
    return id.startsWith("w")
        ? visit.catalogue().work(id).map(block -> of(block.work()))
        : visit.catalogue().entity(id).map(this::of);
  }

  private Around of(Work work) {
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
                    Strand.of(relation),
                    UPSTREAM.contains(relation),
                    works(all),
                    all.size(),
                    "")));
    List<MapNode> subjects =
        work.subjects().stream()
            .filter(subject -> subject.kind().isAgent())
            .map(this::node)
            .toList();
    groups.add(Group.of("about-agent", words.label(Relation.ABOUT), Strand.CRITICISM, subjects));
    groups.sort(comparing(Group::strand));
    groups.addAll(
        people(work.expressions().stream().flatMap(version -> version.credits().stream())));
    String detail = Wording.dotted(Credits.firstName(work.credits()), words.year(work.year()));
    return new Around(
        MapNode.leaf(
            work.id(), MapNode.Kind.WORK, work.title().name(), detail, visit.urls().of(work.id())),
        groups);
  }

  private Around of(Entity agent) {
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
                        Strand.PEOPLE,
                        others)));
    List<MapNode> collaborators =
        visit.catalogue().collaborators(ref.id(), COLLABORATORS).stream()
            .map(other -> node(other.entity()))
            .toList();

    for (RoleWorks role : AgentWorks.of(visit, ref, most(ref.id()))) {
      List<MapNode> works = role.works().stream().map(this::node).toList();
      groups.add(
          new Group(
              role.role().code(),
              Credits.capacity(words, role.role()),
              Strand.WORKS,
              false,
              works,
              role.total(),
              visit.urls().search(role.all())));
    }
    Slice<WorkSummary> about = visit.catalogue().worksAbout(ref, most(ref.id()));
    groups.add(
        new Group(
            Relation.SUBJECT_OF.code(),
            words.label(Relation.SUBJECT_OF),
            Strand.CRITICISM,
            false,
            about.items().stream().map(this::node).toList(),
            about.total(),
            visit.urls().search(Catalogue.about(ref))));
    groups.add(Group.of("with", words.text("entity.collaborators"), Strand.PEOPLE, collaborators));
    return new Around(node(ref), groups);
  }

  /** Enough to fill a folded branch even when the way back is left out of it. */
  private int most(String id) {
    return state.whole().stream().anyMatch(key -> key.startsWith(id + "."))
        ? MOST
        : MapTree.IN_VIEW + 1 + state.open().size();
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
        .map(e -> Group.of(e.getKey().code(), words.label(e.getKey()), Strand.PEOPLE, e.getValue()))
        .toList();
  }

  private List<MapNode> works(List<Relationship> links) {
    List<String> ids =
        links.stream().map(Relationship::targetId).filter(id -> !id.isEmpty()).limit(MOST).toList();
    Map<String, WorkSummary> held = ids.isEmpty() ? Map.of() : visit.catalogue().summaries(ids);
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
            visit.urls().of(link.targetId()));
  }

  private MapNode node(WorkSummary work) {
    String detail =
        Wording.dotted(
            words.year(work.year()),
            RelatedWorks.kind(words, work),
            Credits.firstName(work.creators()));
    return MapNode.leaf(
        work.id(), MapNode.Kind.WORK, work.title().name(), detail, visit.urls().of(work.id()));
  }

  private MapNode node(EntityRef agent) {
    return MapNode.leaf(
        agent.id(),
        MapNode.Kind.AGENT,
        agent.name(),
        EntityFacts.dates(agent),
        visit.urls().of(agent.id()));
  }
}
