package org.stemma.search.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrDocumentList;
import org.stemma.index.DocumentType;
import org.stemma.index.Facet;
import org.stemma.index.FacetTerms;
import org.stemma.index.Fields;
import org.stemma.index.Keys;
import org.stemma.index.PackedRecord;
import org.stemma.model.Manifestation;
import org.stemma.model.RecordKey;
import org.stemma.search.ChangeSelection;
import org.stemma.search.EditionChange;
import org.stemma.search.Listing;
import org.stemma.search.Query;
import org.stemma.search.SearchLimitException;
import org.stemma.search.SearchState;
import org.stemma.search.Slice;
import org.stemma.search.Sort;
import org.stemma.search.StoredEdition;
import org.stemma.search.facets.CountingDomain;
import org.stemma.search.lookup.WorkFinder;
import org.stemma.search.query.CompiledSearch;
import org.stemma.search.query.QueryCompiler;
import org.stemma.search.request.FacetAnswer;
import org.stemma.search.request.Filters;
import org.stemma.search.request.Paging;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;
import org.stemma.search.request.StoredValues;
import org.stemma.solr.SolrConnection;
import org.stemma.source.SourceRecord;

/** Reads editions with their records. */
final class EditionFinder {
  private static final String[] STORED = {
    Fields.WORK_CARD, Fields.EDITION_CARD, Fields.EDITION, Fields.RECORD, Fields.BODY
  };
  private static final int MOST_WITH_ONE_NUMBER = 100;

  private final SolrConnection solr;
  private final WorkFinder works;

  EditionFinder(SolrConnection solr, WorkFinder works) {
    this.solr = solr;
    this.works = works;
  }

  List<StoredEdition> byIds(Collection<String> ids) {
    SearchLimitException.Limit.IDS.check(ids.size());
    Map<String, StoredEdition> found =
        unpack(SolrRequest.byKey(solr, DocumentType.HOME, Fields.KEY, ids, STORED));
    return ids.stream().distinct().map(found::get).filter(Objects::nonNull).toList();
  }

  List<StoredEdition> byKeys(String... keys) {
    SolrRequest request =
        new SolrRequest(solr)
            .query(
                SolrSyntax.all(
                    Arrays.stream(keys).map(k -> SolrSyntax.term(Fields.KEY, k)).toList()))
            .filter(DocumentType.HOME)
            .sort(Fields.EDITION_NUMBER + " asc");
    return List.copyOf(unpack(request.rows(0, MOST_WITH_ONE_NUMBER, STORED).documents()).values());
  }

  Slice<StoredEdition> matching(Query query, Sort sort, Paging paging) {
    QueryCompiler compiler = new QueryCompiler();
    SearchState state = SearchState.EMPTY.withListing(Listing.EDITION).withSort(sort);
    SolrDocumentList found =
        new CompiledSearch(state, compiler.compile(query, 0), compiler.sought())
            .select(new SolrRequest(solr))
            .rows(paging.offset(), paging.limit(), STORED)
            .documents();
    return new Slice<>(found.getNumFound(), List.copyOf(unpack(found).values()));
  }

  Slice<EditionChange> changes(ChangeSelection selection, String afterId, int limit) {
    SolrRequest request =
        new SolrRequest(solr)
            .query(SolrSyntax.between(Fields.EDITION_NUMBER, Keys.numberOf(afterId) + 1L, null))
            .filter(SolrSyntax.between(Fields.CHANGED, selection.from(), selection.until()));
    if (!selection.source().isEmpty()) {
      request.filter(SolrSyntax.term(Fields.KEY, Keys.source(selection.source())));
    }
    selection
        .format()
        .map(format -> Filters.having(Facet.FORMAT, format.code()))
        .ifPresent(
            format -> request.filter(SolrSyntax.any(List.of(format, DocumentType.GONE.query()))));
    return changes(request, Paging.limit(limit));
  }

  Optional<EditionChange> change(String id) {
    return SolrSyntax.isId(id)
        ? changes(new SolrRequest(solr).query(SolrSyntax.term(Fields.KEY, id)), 1).items().stream()
            .findFirst()
        : Optional.empty();
  }

  List<String> sources() {
    Map<String, Object> facet =
        CountingDomain.RESULTS.terms(FacetTerms.EDITION_CODES, FacetTerms.SOURCE, -1);
    FacetAnswer answer = FacetAnswer.of(new SolrRequest(solr).facets(Map.of("all", facet)).send());
    return answer.part("all").terms(FacetTerms.SOURCE).keySet().stream().sorted().toList();
  }

  private Slice<EditionChange> changes(SolrRequest request, int limit) {
    SolrDocumentList found =
        request
            .filter(SolrSyntax.any(List.of(DocumentType.HOME.query(), DocumentType.GONE.query())))
            .sort(Fields.EDITION_NUMBER + " asc")
            .rows(0, limit, String.join(",", STORED), Fields.EDITION_NUMBER, Fields.CHANGED)
            .documents();
    Map<String, StoredEdition> present =
        unpack(found.stream().filter(document -> document.containsKey(Fields.EDITION)).toList());
    List<EditionChange> changes = new ArrayList<>();
    for (SolrDocument document : found) {
      String id = "m" + document.get(Fields.EDITION_NUMBER);
      long changed = (Long) document.getFieldValue(Fields.CHANGED);
      StoredEdition edition = present.get(id);
      if (edition != null) {
        RecordKey record = edition.manifestation().record();
        changes.add(new EditionChange(id, record, changed, Optional.of(edition)));
      } else if (!document.containsKey(Fields.EDITION)) {
        RecordKey record = StoredValues.value(document, Fields.BODY, RecordKey.class);
        changes.add(new EditionChange(id, record, changed, Optional.empty()));
      }
    }
    return new Slice<>(found.getNumFound(), changes);
  }

  private Map<String, StoredEdition> unpack(List<SolrDocument> documents) {
    Map<String, StoredEdition> editions = new LinkedHashMap<>();
    for (WorkFinder.Pair pair : works.withWorks(documents)) {
      Manifestation edition =
          StoredValues.value(pair.document(), Fields.EDITION, Manifestation.class);
      Optional<SourceRecord> record =
          Optional.ofNullable((byte[]) pair.document().get(Fields.RECORD))
              .map(PackedRecord::unpack);
      editions.put(edition.id(), new StoredEdition(edition, pair.work().summary(), record));
    }
    return editions;
  }
}
