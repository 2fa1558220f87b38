package org.stemma.web.identify.work;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.stemma.model.Years;
import org.stemma.search.DateFacet;
import org.stemma.search.SearchState;
import org.stemma.search.YearRange;
import org.stemma.web.Wording;

/** Editions counted over time, in few enough steps that each can be pressed on a phone. */
record Timeline(List<Step> steps) {
  static final int MOST_STEPS = 12;
  private static final int TALLEST = 64;
  private static final int TALLEST_EDITION = 16;
  private static final int LOWEST = 3;
  private static final int[] LENGTHS = {1, 2, 5, 10, 20, 25, 50, 100, 200, 500, 1000, 2000};

  /** Some years, both ends included, and the height of their bar. */
  record Step(int from, int to, int count, int height) {}

  /** A step as it is drawn. One without editions has no link. */
  record Bar(
      String label, String description, String href, int count, int height, boolean chosen) {}

  /** Has no steps unless the years differ. */
  static Timeline of(List<Integer> years) {
    IntSummaryStatistics span = years.stream().mapToInt(year -> year).summaryStatistics();
    if (years.isEmpty() || span.getMin() == span.getMax()) {
      return new Timeline(List.of());
    }
    int length =
        Arrays.stream(LENGTHS)
            .filter(
                n -> Math.floorDiv(span.getMax(), n) - Math.floorDiv(span.getMin(), n) < MOST_STEPS)
            .findFirst()
            .orElseThrow();
    int first = Math.floorDiv(span.getMin(), length);
    int[] counts = new int[Math.floorDiv(span.getMax(), length) - first + 1];
    years.forEach(year -> counts[Math.floorDiv(year, length) - first]++);
    double unit =
        Math.min(TALLEST_EDITION, (double) TALLEST / Arrays.stream(counts).max().orElseThrow());
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < counts.length; i++) {
      int from = (first + i) * length;
      int height = counts[i] == 0 ? 0 : Math.max(LOWEST, (int) Math.round(counts[i] * unit));
      steps.add(new Step(from, from + length - 1, counts[i], height));
    }
    return new Timeline(steps);
  }

  List<Bar> bars(Wording words, EditionListState narrowing) {
    return steps.stream().map(step -> bar(words, narrowing, step)).toList();
  }

  private static Bar bar(Wording words, EditionListState narrowing, Step step) {
    YearRange range = new YearRange(step.from(), step.to());
    boolean chosen = range.equals(narrowing.filters().range(DateFacet.PUBLISHED));
    SearchState next =
        narrowing.filters().withRange(DateFacet.PUBLISHED, chosen ? YearRange.ANY : range);
    return new Bar(
        words.year(step.from()),
        words.years(new Years(step.from(), step.to()))
            + ": "
            + words.text("count.editions", step.count()),
        step.count() == 0 ? "" : narrowing.with(next).href(),
        step.count(),
        step.height(),
        chosen);
  }
}
