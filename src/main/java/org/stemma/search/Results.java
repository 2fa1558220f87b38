package org.stemma.search;

import java.util.List;
import java.util.Optional;
import org.stemma.model.Coded;
import org.stemma.model.EntityRef;

/**
 * A page of results with all that is shown around it.
 *
 * @param total how many works, versions or editions match, whichever are listed
 * @param facets those that have values, in the order of {@link Facet}
 * @param chips every filter with its label
 * @param agent the one that {@link SearchState#agent} names
 * @param entities people and subjects whose name was searched for; on page 1 only
 * @param didYouMean the search with its spelling corrected, where that finds something
 * @param remedies where nothing matches, the nearest searches that find something
 */
public record Results(
    SearchState state,
    long total,
    List<Hit> hits,
    List<FacetCounts> facets,
    List<Histogram> histograms,
    List<Chip> chips,
    Optional<EntityRef> agent,
    List<EntityCount> entities,
    Optional<SearchState> didYouMean,
    List<Remedy> remedies) {

  /** A filter and its label, which is as in {@link FacetValue}. */
  public record Chip(Filter filter, String label) {}

  /**
   * A wider search.
   *
   * @param dropped the word, the filter's label or the years that are left out; empty for all
   *     filters
   */
  public record Remedy(Kind kind, String dropped, SearchState state, long total) {
    /** What is left out. */
    public enum Kind implements Coded {
      WORD,
      FILTER,
      ALL_FILTERS
    }
  }
}
