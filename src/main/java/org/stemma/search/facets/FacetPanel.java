package org.stemma.search.facets;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.SolrDocumentList;
import org.stemma.annotation.Internal;
import org.stemma.concurrent.BackgroundFuture;
import org.stemma.index.Facet;
import org.stemma.index.FacetTerms;
import org.stemma.search.DateFacet;
import org.stemma.search.FacetCounts;
import org.stemma.search.FacetValue;
import org.stemma.search.Histogram;
import org.stemma.search.SearchState;
import org.stemma.search.query.CompiledSearch;
import org.stemma.search.request.FacetAnswer;
import org.stemma.search.request.Filters;
import org.stemma.search.request.SolrRequest;

/** The facets and histograms beside a page of results. */
@Internal
public final class FacetPanel {
  static final int SHOWN = 10;

  private final SearchState state;
  private final Map<Facet, Map<String, Long>> values = new EnumMap<>(Facet.class);
  private final Map<DateFacet, Map<String, Long>> bars = new EnumMap<>(DateFacet.class);
  private final FacetCounter withResults;
  private final FacetCounter apart;
  private final Map<FacetCounter, List<Consumer<FacetAnswer>>> readers = new HashMap<>();

  /**
   * Shares the counting between the request for results and a second one, so that two cores work on
   * a large result.
   */
  public FacetPanel(CompiledSearch search, SolrRequest results, SolrRequest second) {
    state = search.state();
    withResults = new FacetCounter(search, results, true);
    apart = new FacetCounter(search, second, false);
    boolean editionsApart = new Filters(state).concernEditions();
    for (Facet facet : Facet.values()) {
      FacetCounter counting =
          (editionsApart ? facet.ofEditions() : facet.ofEntities()) ? apart : withResults;
      FacetCounter.Pending pending = counting.values(facet, SHOWN + 1);
      onAnswer(counting, answer -> values.put(facet, pending.read(answer)));
    }
    for (DateFacet date : DateFacet.values()) {
      FacetCounter counting = editionsApart && date == DateFacet.PUBLISHED ? apart : withResults;
      FacetCounter.Pending pending = counting.bars(date);
      onAnswer(counting, answer -> bars.put(date, pending.read(answer)));
    }
  }

  /** Sends both requests, and uses the results while the second is still being answered. */
  public <T> T send(Function<SolrDocumentList, T> use) {
    BackgroundFuture<QueryResponse> second = new BackgroundFuture<>(apart::send);
    QueryResponse first = withResults.send();
    T used = use.apply(first.getResults());
    read(withResults, first);
    read(apart, second.answer());
    return used;
  }

  private void onAnswer(FacetCounter counting, Consumer<FacetAnswer> reader) {
    readers.computeIfAbsent(counting, unused -> new ArrayList<>()).add(reader);
  }

  private void read(FacetCounter counting, QueryResponse response) {
    FacetAnswer answer = FacetAnswer.of(response);
    readers.getOrDefault(counting, List.of()).forEach(reader -> reader.accept(answer));
  }

  /** Those that need a label, the commonest of each facet first. */
  public Set<String> entityIds() {
    Set<String> ids = new LinkedHashSet<>();
    values.keySet().stream().filter(Facet::ofEntities).forEach(facet -> ids.addAll(shown(facet)));
    state.filters().stream().filter(f -> f.facet().ofEntities()).forEach(f -> ids.add(f.value()));
    return ids;
  }

  public List<FacetCounts> facets(ValueLabels labels) {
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

  public List<Histogram> histograms() {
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
