package org.stemma.search;

import java.util.List;

/** Results by date, in order: decades from 1800 and centuries before. Empty bars are left out. */
public record Histogram(DateFacet date, List<Bar> bars) {
  /** How many results {@link SearchState#withRange} gives for these years. */
  public record Bar(int from, int to, long count) {}
}
