package org.stemma.web.api.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.index.Facet;
import org.stemma.search.DateFacet;
import org.stemma.search.FacetCounts;
import org.stemma.search.Histogram;
import org.stemma.search.Hit;
import org.stemma.search.Results;
import org.stemma.search.SearchState;
import org.stemma.search.Understood;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("A page of results with what is shown around it.")
@Internal
public record ResultsJson(
    @Doc("How many results there are in all.") long total,
    @Doc("This page. Listed by version or edition, a work comes once for each.")
        List<HitJson> works,
    @Doc("The selected and the commonest values of each facet, by its name.")
        Map<String, List<FacetValueJson>> facets,
    @Doc("Results by date, under created and published: decades from 1800, centuries before.")
        Map<String, List<TimeSpanJson>> dates,
    @Doc("Agents and subjects whose name was searched for. On the first page only.")
        List<EntityCountJson> entities,
    @Doc("The words of q respelled, where that finds more.") @Nullable String didYouMean,
    @Doc("Where nothing is found, the nearest searches that find something.")
        List<WiderSearchJson> wider,
    @Doc("The address of the next page, if there is one.") @Nullable String next,
    @Doc("The same search on the page for readers.") String url,
    @Doc("With match=best, what was read into the words, if anything was.")
        @Nullable UnderstoodJson understood) {
  @Doc("How a search was changed.")
  record UnderstoodJson(
      @Doc("Words taken as filters, a corrected spelling, or the closest matches.")
          List<Understood.Change> changes,
      @Doc("The words that were searched for.") String q,
      @Doc("The address of the search that was run.") String search) {}

  /** These results, saying how their search was understood. */
  public ResultsJson as(Call call, Understood how) {
    SearchState run = how.results().state();
    return how.changes().isEmpty()
        ? this
        : new ResultsJson(
            total,
            works,
            facets,
            dates,
            entities,
            didYouMean,
            wider,
            next,
            url,
            new UnderstoodJson(how.changes(), run.query(), call.search(run)));
  }

  @Doc("The results that fall within some years.")
  record TimeSpanJson(
      @Doc("The first year.") int from,
      @Doc("The last year.") int to,
      @Doc("How many results.") long count) {}

  @Doc("A search with something left out.")
  record WiderSearchJson(
      @Doc("What is left out.") Results.Remedy.Kind without,
      @Doc("The word, or the label of the filter.") @Nullable String dropped,
      @JsonUnwrapped SearchLinkJson link) {}

  public static ResultsJson of(Call call, Results results) {
    Map<String, List<FacetValueJson>> facets = new LinkedHashMap<>();
    Arrays.stream(Facet.values()).forEach(facet -> facets.put(facet.code(), List.of()));
    for (FacetCounts counts : results.facets()) {
      facets.put(
          counts.facet().code(),
          counts.values().stream()
              .map(value -> FacetValueJson.of(call, counts.facet(), value))
              .toList());
    }
    Map<String, List<TimeSpanJson>> dates = new LinkedHashMap<>();
    Arrays.stream(DateFacet.values()).forEach(date -> dates.put(date.code(), List.of()));
    for (Histogram histogram : results.histograms()) {
      dates.put(
          histogram.date().code(),
          histogram.bars().stream()
              .map(bar -> new TimeSpanJson(bar.from(), bar.to(), bar.count()))
              .toList());
    }
    List<WiderSearchJson> wider =
        results.remedies().stream()
            .map(
                one ->
                    new WiderSearchJson(
                        one.kind(),
                        Call.given(one.dropped()),
                        new SearchLinkJson(one.total(), call.search(one.state()))))
            .toList();
    return new ResultsJson(
        results.total(),
        call.each(results.hits(), HitJson::of),
        facets,
        dates,
        call.each(results.entities(), EntityCountJson::of),
        results.didYouMean().map(SearchState::query).orElse(null),
        wider,
        call.nextPage(results.total()),
        page(call),
        null);
  }

  /** The results with nothing around them. */
  public static ResultsJson bare(Call call, long total, List<Hit> hits, @Nullable String next) {
    return new ResultsJson(
        total,
        call.each(hits, HitJson::of),
        Map.of(),
        Map.of(),
        List.of(),
        null,
        List.of(),
        next,
        page(call),
        null);
  }

  private static String page(Call call) {
    return call.absolute(call.site().urls().search(call.state()));
  }
}
