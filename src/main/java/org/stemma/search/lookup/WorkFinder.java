package org.stemma.search.lookup;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrDocumentList;
import org.stemma.annotation.Internal;
import org.stemma.index.DocumentType;
import org.stemma.index.EditionCard;
import org.stemma.index.Fields;
import org.stemma.index.WorkCard;
import org.stemma.model.Manifestation;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.search.SearchLimitException;
import org.stemma.search.SearchState;
import org.stemma.search.Slice;
import org.stemma.search.request.Filters;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;
import org.stemma.search.request.StoredValues;
import org.stemma.solr.SolrConnection;

/** Looks works up. */
@Internal
public final class WorkFinder {

  /** An edition and its work. */
  public record Pair(WorkCard work, EditionCard edition, SolrDocument document) {}

  private final SolrConnection solr;
  private final EntityFinder entities;

  public WorkFinder(SolrConnection solr, EntityFinder entities) {
    this.solr = solr;
    this.entities = entities;
  }

  public Map<String, WorkCard> cards(Collection<String> ids) {
    Map<String, WorkCard> cards = new HashMap<>();
    SolrRequest.byKey(solr, DocumentType.WORK, Fields.ID, ids, Fields.ID, Fields.WORK_CARD)
        .forEach(work -> cards.put(StoredValues.id(work), StoredValues.work(work)));
    return cards;
  }

  /** Finds the work of each edition, whose document must have been read with both cards. */
  public List<Pair> withWorks(List<SolrDocument> editions) {
    List<EditionCard> own = editions.stream().map(StoredValues::edition).toList();
    Map<String, WorkCard> cards =
        cards(
            IntStream.range(0, own.size())
                .filter(i -> !editions.get(i).containsKey(Fields.WORK_CARD))
                .mapToObj(i -> own.get(i).summary().workId())
                .toList());
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      SolrDocument document = editions.get(i);
      WorkCard work =
          document.containsKey(Fields.WORK_CARD)
              ? StoredValues.work(document)
              : cards.get(own.get(i).summary().workId());
      if (work != null) {
        pairs.add(new Pair(work, own.get(i), document));
      }
    }
    return pairs;
  }

  public Optional<WorkBlock> block(String id) {
    if (!SolrSyntax.isId(id)) {
      return Optional.empty();
    }
    List<SolrDocument> documents =
        inBlock(id)
            .query(SolrSyntax.any(List.of(DocumentType.WORK.query(), DocumentType.HOME.query())))
            .all(Fields.BODY, Fields.EDITION);
    return documents.stream()
        .filter(document -> document.containsKey(Fields.BODY))
        .findFirst()
        .map(root -> block(StoredValues.value(root, Fields.BODY, Work.class), documents));
  }

  public Optional<String> idOfVersion(String versionId) {
    return SolrSyntax.isId(versionId)
        ? new SolrRequest(solr)
                .query(SolrSyntax.term(Fields.KEY, versionId))
                .filter(DocumentType.EDITION)
                .rows(0, 1, Fields.EDITION_CARD)
                .documents()
                .stream()
                .findFirst()
                .map(edition -> StoredValues.edition(edition).summary().workId())
        : Optional.empty();
  }

  public Set<String> editionsPassing(String id, SearchState state) {
    if (!SolrSyntax.isId(id)) {
      return Set.of();
    }
    SearchLimitException.Limit.FILTERS.check(state.filters().size());
    SolrRequest request = inBlock(id).filter(DocumentType.EDITION);
    new Filters(state.editionFilters()).onEditions().forEach(request::filter);
    return request.all(Fields.EDITION_CARD).stream()
        .map(edition -> StoredValues.edition(edition).summary().id())
        .collect(toSet());
  }

  public Slice<String> ids(int offset, int limit) {
    SolrDocumentList found =
        new SolrRequest(solr)
            .filter(DocumentType.WORK)
            .sort()
            .rows(offset, limit, Fields.ID)
            .documents();
    return new Slice<>(found.getNumFound(), found.stream().map(StoredValues::id).toList());
  }

  private SolrRequest inBlock(String id) {
    return new SolrRequest(solr).among(Fields.ROOT, List.of(id));
  }

  /** A collection is stored once, in the block of its first work, and is fetched from there. */
  private WorkBlock block(Work work, List<SolrDocument> documents) {
    Set<String> ids = new LinkedHashSet<>();
    work.expressions().forEach(version -> ids.addAll(version.manifestationIds()));
    Map<String, Manifestation> editions = new HashMap<>();
    addEditions(documents, editions);
    List<String> elsewhere = ids.stream().filter(id -> !editions.containsKey(id)).toList();
    addEditions(
        SolrRequest.byKey(solr, DocumentType.HOME, Fields.KEY, elsewhere, Fields.EDITION),
        editions);
    List<Manifestation> inOrder = ids.stream().map(editions::get).filter(Objects::nonNull).toList();
    return new WorkBlock(work, inOrder, entities.whole(WorkBlock.entityIds(work, inOrder)));
  }

  private static void addEditions(List<SolrDocument> documents, Map<String, Manifestation> all) {
    documents.stream()
        .filter(document -> document.containsKey(Fields.EDITION))
        .map(document -> StoredValues.value(document, Fields.EDITION, Manifestation.class))
        .forEach(edition -> all.put(edition.id(), edition));
  }
}
