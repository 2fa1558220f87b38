package org.stemma.search;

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
import org.stemma.index.DocumentType;
import org.stemma.index.Facet;
import org.stemma.index.Fields;
import org.stemma.settings.Labels;
import org.stemma.solr.SolrConnection;

/** Gathers the material for the home page. That of a large catalogue is kept for a short while. */
final class Showcases {
  private static final int WORKS = 12;
  private static final int VALUES = 16;
  private static final int LARGE = 10_000;

  private final SolrConnection solr;
  private final EntityFinder entities;
  private final Labels labels;
  private final Cache<Locale, Showcase> recent =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofSeconds(30)).maximumSize(16).build();

  Showcases(SolrConnection solr, EntityFinder entities, Labels labels) {
    this.solr = solr;
    this.entities = entities;
    this.labels = labels;
  }

  Showcase of(Locale reader) {
    Showcase showcase = recent.get(reader, this::gather);
    if (showcase.works() < LARGE) {
      recent.invalidate(reader);
    }
    return showcase;
  }

  private Showcase gather(Locale reader) {
    Search newest = Search.of(SearchState.EMPTY.withSort(Sort.ADDED), entities);
    Request request = newest.select(new Request(solr)).rows(0, WORKS, Fields.WORK_CARD);
    Counting counting = new Counting(newest, request, true);
    Map<Facet, Counting.Pending> pending = new EnumMap<>(Facet.class);
    for (Facet facet : List.of(Facet.SUBJECT, Facet.CREATOR, Facet.FORMAT)) {
      pending.put(facet, counting.values(facet, VALUES));
    }
    QueryResponse response = counting.send();
    Function<Facet, List<FacetValue>> values =
        facet -> {
          Map<String, Long> counts = requireNonNull(pending.get(facet)).read(Counts.of(response));
          return new ValueLabels(labels, reader, entities.refs(counts.keySet()))
              .values(facet, ValueLabels.commonestFirst(counts), counts, SearchState.EMPTY);
        };
    SolrDocumentList manyVersions =
        new Request(solr)
            .filter(DocumentType.MANY_VERSIONS)
            .sort(Search.down(Fields.RANK))
            .rows(0, WORKS, Fields.WORK_CARD)
            .documents();
    return new Showcase(
        response.getResults().getNumFound(),
        new Request(solr).filter(DocumentType.HOME).documents().getNumFound(),
        Stored.summaries(response.getResults()),
        Stored.summaries(manyVersions),
        values.apply(Facet.SUBJECT),
        values.apply(Facet.CREATOR),
        values.apply(Facet.FORMAT));
  }
}
