package org.stemma.search;

import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.model.Coded;

/**
 * The results of a search as the catalogue understood it.
 *
 * @param results their state is the search that was run, which says all that was read into the
 *     words
 * @param typed the search as it was asked for
 */
@Internal
public record Understood(Results results, SearchState typed, List<Change> changes) {
  /** What was read into the words. */
  public enum Change implements Coded {
    FILTERS,
    SPELLING,
    CLOSEST
  }

  /** The search for exactly what was typed. */
  public SearchState exactly() {
    return typed.withMatching(Matching.ALL);
  }
}
