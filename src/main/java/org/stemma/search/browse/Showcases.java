package org.stemma.search.browse;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.SolrDocumentList;
import org.stemma.annotation.Internal;
import org.stemma.index.DocumentType;
import org.stemma.index.Facet;
import org.stemma.index.Fields;
import org.stemma.search.FacetValue;
import org.stemma.search.SearchState;
import org.stemma.search.Showcase;
import org.stemma.search.Sort;
import org.stemma.search.facets.FacetCounter;
import org.stemma.search.facets.ValueLabels;
import org.stemma.search.lookup.EntityFinder;
import org.stemma.search.query.CompiledSearch;
import org.stemma.search.request.FacetAnswer;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;
import org.stemma.search.request.StoredValues;
import org.stemma.settings.Labels;
import org.stemma.solr.SolrConnection;

/** Gathers the material for the home page. That of a large catalogue is kept for a short while. */
@Internal
public final class Showcases {
  private static final int WORKS = 12;
  private static final int VALUES = 16;
  private static final int LARGE = 10_000;

  private final SolrConnection solr;
  private final EntityFinder entities;
  private final Labels labels;
  private final Cache<Locale, Showcase> recent =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofSeconds(30)).maximumSize(16).build();

  public Showcases(SolrConnection solr, EntityFinder entities, Labels labels) {
    this.solr = solr;
    this.entities = entities;
    this.labels = labels;
  }

  public Showcase of(Locale reader) {
    Showcase showcase = recent.get(reader, this::gather);
    if (showcase.works() < LARGE) {
      recent.invalidate(reader);
    }
    return showcase;
  }

  private Showcase gather(Locale reader) {
    CompiledSearch newest = CompiledSearch.of(SearchState.EMPTY.withSort(Sort.ADDED), entities);
    SolrRequest request = newest.select(new SolrRequest(solr)).rows(0, WORKS, Fields.WORK_CARD);
    FacetCounter counting = new FacetCounter(newest, request, true);
    Map<Facet, FacetCounter.Pending> pending = new EnumMap<>(Facet.class);
    for (Facet facet : List.of(Facet.SUBJECT, Facet.CREATOR, Facet.FORMAT)) {
      pending.put(facet, counting.values(facet, VALUES));
    }
    QueryResponse response = counting.send();
    Function<Facet, List<FacetValue>> values =
        facet -> {
          Map<String, Long> counts =
              requireNonNull(pending.get(facet)).read(FacetAnswer.of(response));
          return new ValueLabels(labels, reader, entities.refs(counts.keySet()))
              .values(facet, ValueLabels.commonestFirst(counts), counts, SearchState.EMPTY);
        };
    SolrDocumentList manyVersions =
        new SolrRequest(solr)
            .filter(DocumentType.MANY_VERSIONS)
            .sort(SolrSyntax.down(Fields.RANK))
            .rows(0, WORKS, Fields.WORK_CARD)
            .documents();
    return new Showcase(
        response.getResults().getNumFound(),
        new SolrRequest(solr).filter(DocumentType.HOME).documents().getNumFound(),
        StoredValues.summaries(response.getResults()),
        StoredValues.summaries(manyVersions),
        values.apply(Facet.SUBJECT),
        values.apply(Facet.CREATOR),
        values.apply(Facet.FORMAT));
  }
}
