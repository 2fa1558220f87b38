package org.stemma.web.find;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.index.Facet;
import org.stemma.model.Coded;
import org.stemma.search.DateFacet;
import org.stemma.search.FacetCounts;
import org.stemma.search.FacetValue;
import org.stemma.search.Histogram;
import org.stemma.search.Results;
import org.stemma.search.SearchState;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/** Arranges the facets beside the results. */
final class FacetPanels {
  private static final int VALUES_SHOWN = 6;
  private static final Set<Facet> OPEN =
      EnumSet.of(Facet.AVAILABILITY, Facet.FORMAT, Facet.LANGUAGE, Facet.CREATOR, Facet.SUBJECT);

  /** Worth offering even when every result has the value, since they pick editions within works. */
  private static final Set<Facet> PICKS_EDITIONS =
      EnumSet.of(
          Facet.AVAILABILITY, Facet.ONLINE, Facet.CONTRIBUTOR, Facet.ACCESSIBILITY, Facet.CARRIER);

  private static final List<Coded> ORDER =
      List.of(
          Facet.AVAILABILITY,
          Facet.FORMAT,
          Facet.CARRIER,
          Facet.CATEGORY,
          Facet.LANGUAGE,
          DateFacet.PUBLISHED,
          Facet.CREATOR,
          Facet.SUBJECT,
          Facet.BRANCH,
          Facet.GENRE,
          DateFacet.CREATED,
          Facet.ORIGINAL_LANGUAGE,
          Facet.CONTRIBUTOR,
          Facet.PLACE,
          Facet.PERIOD,
          Facet.SERIES,
          Facet.AUDIENCE,
          Facet.ACCESSIBILITY,
          Facet.CONTENT_TYPE,
          Facet.CLASSIFICATION);

  /** A list of values, with a link to the full list or none; or else a chart of dates. */
  record Panel(
      String code,
      String title,
      boolean open,
      List<Value> values,
      @Nullable String more,
      @Nullable DateChart chart) {}

  /**
   * @param href chooses the value, or takes it away where it is chosen
   * @param add widens the choice by this value, where others are chosen and any one is enough
   */
  record Value(
      String label,
      String dates,
      String count,
      boolean chosen,
      String href,
      @Nullable String add,
      @Nullable String exclude) {}

  private final Urls urls;
  private final Wording words;
  private final SearchState state;

  FacetPanels(Urls urls, Wording words, SearchState state) {
    this.urls = urls;
    this.words = words;
    this.state = state;
  }

  List<Panel> of(Results results) {
    Map<Coded, Panel> panels = new HashMap<>();
    for (FacetCounts counts : results.facets()) {
      if (narrows(counts, results.total())) {
        Facet heading = counts.facet() == Facet.ONLINE ? Facet.AVAILABILITY : counts.facet();
        panels.merge(heading, panel(heading, counts), FacetPanels::joined);
      }
    }
    for (Histogram histogram : results.histograms()) {
      DateFacet date = histogram.date();
      boolean chosen = !state.range(date).isAny();
      if (chosen || !histogram.bars().isEmpty()) {
        boolean open = chosen || (date == DateFacet.PUBLISHED && histogram.bars().size() > 1);
        panels.put(
            date,
            new Panel(
                date.code(),
                words.label(date),
                open,
                List.of(),
                null,
                DateChart.of(histogram, state, urls, words)));
      }
    }
    return ORDER.stream().filter(panels::containsKey).map(panels::get).toList();
  }

  Value value(Facet facet, FacetValue value) {
    String code = value.value();
    boolean widens = !value.chosen() && !facet.needsAll() && !state.values(facet).isEmpty();
    return new Value(
        words.facetValue(facet, code, value.label()),
        value.dates().replace('-', '–'),
        words.number(value.count()),
        value.chosen(),
        urls.search(value.chosen() ? state.without(facet, code) : state.choose(facet, code)),
        widens ? urls.search(state.with(facet, code)) : null,
        value.chosen() || widens ? null : urls.search(state.excluding(facet, code)));
  }

  private Panel panel(Facet heading, FacetCounts counts) {
    Facet facet = counts.facet();
    List<FacetValue> all = counts.values();
    // A link to one more value would take the room of that value.
    int room = !counts.more() && all.size() == VALUES_SHOWN + 1 ? all.size() : VALUES_SHOWN;
    List<Value> values =
        IntStream.range(0, all.size())
            .filter(i -> i < room || all.get(i).chosen())
            .mapToObj(i -> value(facet, all.get(i)))
            .toList();
    boolean more = counts.more() || values.size() < all.size();
    return new Panel(
        heading.code(),
        words.label(heading),
        OPEN.contains(heading)
            || !state.values(facet).isEmpty()
            || !state.exclusions(facet).isEmpty(),
        values,
        more ? urls.link(SearchLinks.FACETS + facet.code(), state.withPage(1).parameters()) : null,
        null);
  }

  private static boolean narrows(FacetCounts counts, long total) {
    List<FacetValue> values = counts.values();
    if (values.size() != 1) {
      return !values.isEmpty();
    }
    return values.get(0).chosen()
        || values.get(0).count() != total
        || PICKS_EDITIONS.contains(counts.facet());
  }

  private static Panel joined(Panel first, Panel second) {
    List<Value> values = Stream.concat(first.values().stream(), second.values().stream()).toList();
    return new Panel(first.code(), first.title(), true, values, null, null);
  }
}
