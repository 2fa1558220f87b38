package org.stemma.search;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.SolrDocumentList;
import org.stemma.index.Facet;
import org.stemma.index.FacetTerms;

/** The facets and histograms beside a page of results. */
final class FacetPanel {
  static final int SHOWN = 10;

  private final SearchState state;
  private final Map<Facet, Map<String, Long>> values = new EnumMap<>(Facet.class);
  private final Map<DateFacet, Map<String, Long>> bars = new EnumMap<>(DateFacet.class);
  private final SolrDocumentList results;

  /** Sends the request for results, with the counting added to it. */
  FacetPanel(Search search, Request request) {
    state = search.state();
    Counting counting = new Counting(search, request, true);
    Map<Facet, Counting.Pending> facets = new EnumMap<>(Facet.class);
    Map<DateFacet, Counting.Pending> dates = new EnumMap<>(DateFacet.class);
    for (Facet facet : Facet.values()) {
      facets.put(facet, counting.values(facet, SHOWN + 1));
    }
    for (DateFacet date : DateFacet.values()) {
      dates.put(date, counting.bars(date));
    }
    QueryResponse response = counting.send();
    Counts answer = Counts.of(response);
    facets.forEach((facet, pending) -> values.put(facet, pending.read(answer)));
    dates.forEach((date, pending) -> bars.put(date, pending.read(answer)));
    results = response.getResults();
  }

  SolrDocumentList results() {
    return results;
  }

  /** Those that need a label, the commonest of each facet first. */
  Set<String> entityIds() {
    Set<String> ids = new LinkedHashSet<>();
    values.keySet().stream().filter(Facet::ofEntities).forEach(facet -> ids.addAll(shown(facet)));
    state.filters().stream().filter(f -> f.facet().ofEntities()).forEach(f -> ids.add(f.value()));
    return ids;
  }

  List<FacetCounts> facets(ValueLabels labels) {
    List<FacetCounts> facets = new ArrayList<>();
    values.forEach(
        (facet, counts) -> {
          List<String> shown = shown(facet);
          List<FacetValue> labelled = labels.values(facet, shown, counts, state);
          if (!labelled.isEmpty()) {
            facets.add(new FacetCounts(facet, labelled, !shown.containsAll(counts.keySet())));
          }
        });
    return facets;
  }

  List<Histogram> histograms() {
    List<Histogram> histograms = new ArrayList<>();
    bars.forEach(
        (date, counts) -> {
          List<Histogram.Bar> inOrder =
              counts.entrySet().stream()
                  .map(bar -> bar(Integer.parseInt(bar.getKey()), bar.getValue()))
                  .sorted(comparingInt(Histogram.Bar::from))
                  .toList();
          if (!inOrder.isEmpty()) {
            histograms.add(new Histogram(date, inOrder));
          }
        });
    return histograms;
  }

  private static Histogram.Bar bar(int from, long count) {
    return new Histogram.Bar(from, from + FacetTerms.barWidth(from) - 1, count);
  }

  private List<String> shown(Facet facet) {
    List<String> all = ValueLabels.commonestFirst(values.getOrDefault(facet, Map.of()));
    Set<String> shown = new LinkedHashSet<>(all.subList(0, Math.min(all.size(), SHOWN)));
    shown.addAll(state.values(facet));
    return List.copyOf(shown);
  }
}
