package org.stemma.search.facets;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stemma.annotation.Internal;
import org.stemma.index.Facet;
import org.stemma.index.Tokens;
import org.stemma.model.EntityRef;
import org.stemma.search.FacetValue;
import org.stemma.search.SearchLimitException;
import org.stemma.search.Slice;
import org.stemma.search.lookup.EntityFinder;
import org.stemma.search.query.Clause;
import org.stemma.search.query.CompiledSearch;
import org.stemma.search.request.FacetAnswer;
import org.stemma.search.request.Paging;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;
import org.stemma.search.request.WeightedField;
import org.stemma.settings.Labels;
import org.stemma.solr.SolrConnection;

/** The full list of one facet's values, which can be searched. */
@Internal
public final class FacetList {
  private static final int MOST_SEARCHED = 5000;

  private final SolrConnection solr;
  private final EntityFinder entities;
  private final Labels labels;

  public FacetList(SolrConnection solr, EntityFinder entities, Labels labels) {
    this.solr = solr;
    this.entities = entities;
    this.labels = labels;
  }

  public Slice<FacetValue> list(
      CompiledSearch search, Facet facet, String text, Paging paging, Locale reader) {
    SearchLimitException.Limit.LENGTH.check(text.length());
    List<String> starts = Tokens.of(text).stream().limit(EntityFinder.MOST_WORDS).toList();
    boolean searched = facet.ofEntities() && !starts.isEmpty();
    FacetCounter counting =
        new FacetCounter(searched ? narrowed(search, facet, starts) : search, request(), false);
    FacetCounter.Pending pending =
        counting.values(facet, searched ? MOST_SEARCHED : SearchLimitException.Limit.DEPTH.most());
    Map<String, Long> counts = pending.read(FacetAnswer.of(counting.send()));
    if (searched) {
      counts.keySet().retainAll(entities.beginning(starts, counts.keySet()));
    } else if (!starts.isEmpty()) {
      ValueLabels codes = new ValueLabels(labels, reader, Map.of());
      counts.keySet().removeIf(v -> !EntityFinder.begins(codes.label(facet, v) + " " + v, starts));
    }
    List<String> page = paging.of(ValueLabels.commonestFirst(counts));
    Map<String, EntityRef> named = facet.ofEntities() ? entities.refs(page) : Map.of();
    return new Slice<>(
        counts.size(),
        new ValueLabels(labels, reader, named).values(facet, page, counts, search.state()));
  }

  /** Every work with a value has the value's name in its text, so no count is changed. */
  private static CompiledSearch narrowed(CompiledSearch search, Facet facet, List<String> starts) {
    List<WeightedField> places =
        switch (facet) {
          case CREATOR -> List.of(WeightedField.CREATOR);
          case CONTRIBUTOR -> List.of(WeightedField.OTHER_NAME);
          case SERIES -> List.of(WeightedField.SERIES);
          default -> List.of(WeightedField.ABOUT, WeightedField.PLACE);
        };
    List<Clause> parts = new ArrayList<>(List.of(search.clause()));
    for (String start : starts) {
      parts.add(
          new Clause.Text(places.stream().map(p -> p.havingPrefix(start)).toList(), List.of()));
    }
    return new CompiledSearch(search.state(), new Clause.All(parts), search.sought());
  }

  private SolrRequest request() {
    return new SolrRequest(solr).query(SolrSyntax.NOTHING);
  }
}
