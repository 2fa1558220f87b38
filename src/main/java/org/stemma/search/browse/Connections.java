package org.stemma.search.browse;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.solr.client.solrj.response.GroupCommand;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.SolrDocumentList;
import org.stemma.annotation.Internal;
import org.stemma.index.DocumentType;
import org.stemma.index.Facet;
import org.stemma.index.FacetTerms;
import org.stemma.index.Fields;
import org.stemma.index.Keys;
import org.stemma.index.SeriesOrder;
import org.stemma.index.WorkCard;
import org.stemma.index.WorkSummary;
import org.stemma.model.EntityRef;
import org.stemma.model.Role;
import org.stemma.model.Work;
import org.stemma.search.EntityCount;
import org.stemma.search.RoleWorks;
import org.stemma.search.SearchState;
import org.stemma.search.SeriesPart;
import org.stemma.search.Slice;
import org.stemma.search.facets.CountingDomain;
import org.stemma.search.facets.ValueLabels;
import org.stemma.search.lookup.EntityFinder;
import org.stemma.search.lookup.WorkFinder;
import org.stemma.search.request.FacetAnswer;
import org.stemma.search.request.Filters;
import org.stemma.search.request.Paging;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;
import org.stemma.search.request.StoredValues;
import org.stemma.solr.SolrConnection;

/** The works and people that lead on from a work or an entity. */
@Internal
public final class Connections {
  private static final int LONGEST_SERIES = 2000;
  private static final int MOST_SUBJECTS = 30;
  private static final int SHARED_TOPIC = 1000;
  private static final int SHARED_OTHER = 300;
  private static final int BY_OTHERS = 100_000;

  private final SolrConnection solr;
  private final EntityFinder entities;
  private final WorkFinder works;

  public Connections(SolrConnection solr, EntityFinder entities, WorkFinder works) {
    this.solr = solr;
    this.entities = entities;
    this.works = works;
  }

  public List<RoleWorks> byRole(String agentId, int perRole) {
    if (!SolrSyntax.isId(agentId)) {
      return List.of();
    }
    Map<String, Role> roles = new LinkedHashMap<>();
    for (Role role : Role.values()) {
      roles.put(SolrSyntax.term(Fields.KEY, Keys.credit(agentId, role)), role);
    }
    QueryResponse response =
        foremost(SolrSyntax.term(Fields.KEY, agentId), roles.size())
            .set("group", "true")
            .set("group.query", roles.keySet().toArray(String[]::new))
            .set("group.limit", String.valueOf(Math.max(1, Paging.limit(perRole))))
            .send();
    List<RoleWorks> groups = new ArrayList<>();
    for (GroupCommand command : response.getGroupResponse().getValues()) {
      Role role = requireNonNull(roles.get(command.getName()));
      SolrDocumentList found = command.getValues().get(0).getResult();
      if (found.getNumFound() > 0) {
        List<WorkSummary> first = StoredValues.summaries(new Paging(0, perRole).of(found));
        SearchState all = SearchState.EMPTY.withAgent(agentId, role);
        groups.add(new RoleWorks(role, found.getNumFound(), first, all));
      }
    }
    groups.sort(comparing(RoleWorks::role));
    return groups;
  }

  /** What others have written about an agent comes before the agent's own works. */
  public Slice<WorkSummary> about(EntityRef entity, int limit) {
    String about = Filters.having(FacetTerms.about(entity.kind()), entity.id());
    String byOthers = SolrSyntax.except(about, Filters.having(Facet.CREATOR, entity.id()));
    String query =
        SolrSyntax.preferring(
            SolrSyntax.worth(0, about),
            List.of(SolrSyntax.valueOf(Fields.RANK), SolrSyntax.worth(BY_OTHERS, byOthers)));
    SolrDocumentList found =
        (entity.kind().isAgent()
                ? foremost(query, limit).sort("score desc")
                : foremost(about, limit))
            .documents();
    return new Slice<>(found.getNumFound(), StoredValues.summaries(found));
  }

  /** A work's creators, and those who worked on the same edition as a contributor. */
  public List<EntityCount> collaborators(String agentId, int limit) {
    SolrRequest request =
        new SolrRequest(solr).query(tookPart(agentId)).filter(DocumentType.EDITION);
    CountingDomain byWork = new CountingDomain(List.of(), Fields.ROOT);
    List<Facet> parts = List.of(Facet.CREATOR, Facet.CONTRIBUTOR);
    Map<String, Object> facets = new HashMap<>();
    for (Facet part : parts) {
      facets.put(part.code(), byWork.terms(FacetTerms.field(part), "", Paging.limit(limit) + 1));
    }
    FacetAnswer answer = FacetAnswer.of(request.facets(facets).send());
    Map<String, Long> shared = new HashMap<>();
    for (Facet part : parts) {
      answer.part(part.code()).terms("").forEach((id, n) -> shared.merge(id, n, Long::sum));
    }
    shared.remove(agentId);
    List<String> closest = new Paging(0, limit).of(ValueLabels.commonestFirst(shared));
    Map<String, EntityRef> refs = entities.refs(closest);
    return closest.stream()
        .filter(refs::containsKey)
        .map(id -> new EntityCount(requireNonNull(refs.get(id)), shared.getOrDefault(id, 0L)))
        .toList();
  }

  public Slice<SeriesPart> series(String seriesId, int offset, int limit) {
    Paging paging = new Paging(offset, limit);
    Slice<SeriesOrder> places = places(seriesId, paging.offset(), paging.limit());
    return new Slice<>(places.total(), parts(places.items()));
  }

  public List<SeriesPart> nextInSeries(String seriesId, String workId, int limit) {
    return parts(
        places(seriesId, 0, LONGEST_SERIES).items().stream()
            .dropWhile(place -> !place.workId().equals(workId))
            .skip(1)
            .filter(place -> !place.number().isEmpty())
            .limit(Paging.limit(limit))
            .toList());
  }

  private Slice<SeriesOrder> places(String seriesId, int offset, int limit) {
    String prefix = SeriesOrder.prefix(seriesId);
    Map<String, Object> inOrder = CountingDomain.RESULTS.terms(Fields.SERIES_ORDER, prefix, limit);
    inOrder.putAll(Map.of("sort", "index asc", "offset", offset, "refine", false));
    QueryResponse response =
        foremost(Filters.having(Facet.SERIES, seriesId), 0).facets(Map.of("parts", inOrder)).send();
    List<SeriesOrder> places =
        FacetAnswer.of(response).part("parts").terms(prefix).keySet().stream()
            .map(SeriesOrder::parse)
            .toList();
    return new Slice<>(response.getResults().getNumFound(), places);
  }

  private List<SeriesPart> parts(List<SeriesOrder> places) {
    Map<String, WorkCard> cards = works.cards(places.stream().map(SeriesOrder::workId).toList());
    List<SeriesPart> parts = new ArrayList<>();
    for (SeriesOrder place : places) {
      WorkCard card = cards.get(place.workId());
      if (card != null) {
        parts.add(new SeriesPart(place.number(), card.summary(), place.editionIds()));
      }
    }
    return parts;
  }

  /** A shared place or genre alone makes no likeness, unless the work has no topic. */
  public List<WorkSummary> similar(Work work, int limit) {
    List<String> topics = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (EntityRef subject : new Paging(0, MOST_SUBJECTS).of(work.subjects())) {
      Facet facet = FacetTerms.about(subject.kind());
      boolean topic = facet == Facet.SUBJECT;
      (topic ? topics : others)
          .add(
              SolrSyntax.worth(
                  topic ? SHARED_TOPIC : SHARED_OTHER, Filters.having(facet, subject.id())));
    }
    List<String> bonuses = new ArrayList<>(topics.isEmpty() ? List.of() : others);
    bonuses.add(SolrSyntax.valueOf(Fields.RANK));
    String alike =
        SolrSyntax.preferring(SolrSyntax.any(topics.isEmpty() ? others : topics), bonuses);
    return StoredValues.summaries(
        foremost(besides(work, alike), limit).sort("score desc").documents());
  }

  public List<WorkSummary> moreByCreator(Work work, int limit) {
    if (work.credits().isEmpty()) {
      return List.of();
    }
    String byCreator = Filters.having(Facet.CREATOR, work.credits().get(0).agent().id());
    return StoredValues.summaries(foremost(besides(work, byCreator), limit).documents());
  }

  private static String tookPart(String agentId) {
    return SolrSyntax.any(
        List.of(
            Filters.having(Facet.CREATOR, agentId), Filters.having(Facet.CONTRIBUTOR, agentId)));
  }

  private static String besides(Work work, String query) {
    return SolrSyntax.except(query, SolrSyntax.term(Fields.ID, work.id()));
  }

  private SolrRequest foremost(String query, int limit) {
    return new SolrRequest(solr)
        .query(query)
        .filter(DocumentType.WORK)
        .sort(SolrSyntax.down(Fields.RANK))
        .rows(0, Paging.limit(limit), Fields.WORK_CARD);
  }
}
