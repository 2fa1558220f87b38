package org.stemma.web.find;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.stemma.model.Years;
import org.stemma.search.DateFacet;
import org.stemma.search.Histogram;
import org.stemma.search.SearchState;
import org.stemma.search.YearRange;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/**
 * A histogram whose bars are links, and the form that takes any range of years.
 *
 * @param viewBox of the SVG in which the bars are measured
 * @param first the year at the start of the axis, as {@code last} is at its end
 */
record DateChart(
    String viewBox,
    List<Bar> bars,
    String first,
    String last,
    End from,
    End to,
    List<SearchLinks.Hidden> carried) {
  private static final int SLOT = 10;
  private static final int HEIGHT = 100;
  private static final int LOWEST = 3;
  private static final int DECADE = 10;

  /** A long gap is drawn short, so that one stray date does not squeeze the rest. */
  private static final int WIDEST_GAP = 3;

  record Bar(int x, int y, int height, boolean chosen, String label, String href) {}

  /** One of the two fields of the form. */
  record End(String name, String value) {}

  static DateChart of(Histogram histogram, SearchState state, Urls urls, Wording words) {
    DateFacet date = histogram.date();
    YearRange range = state.range(date);
    List<Histogram.Bar> counts = histogram.bars();
    long most = counts.stream().mapToLong(Histogram.Bar::count).max().orElse(1);
    List<Bar> bars = new ArrayList<>();
    int slot = 0;
    for (int i = 0; i < counts.size(); i++) {
      Histogram.Bar bar = counts.get(i);
      slot += i == 0 ? 0 : Math.min(WIDEST_GAP, (bar.from() - counts.get(i - 1).to()) / DECADE);
      int height = (int) Math.max(LOWEST, HEIGHT * bar.count() / most);
      String label =
          words.text("find.years.bar", words.years(new Years(bar.from(), bar.to())), bar.count());
      String href = urls.search(state.withRange(date, new YearRange(bar.from(), bar.to())));
      bars.add(new Bar(slot++ * SLOT, HEIGHT - height, height, overlaps(bar, range), label, href));
    }
    return new DateChart(
        "0 0 " + slot * SLOT + " " + HEIGHT,
        bars,
        counts.isEmpty() ? "" : words.year(counts.get(0).from()),
        counts.isEmpty() ? "" : words.year(counts.get(counts.size() - 1).to()),
        start(date, state),
        end(date, state),
        SearchLinks.carrying(state.withRange(date, YearRange.ANY)));
  }

  static End start(DateFacet date, SearchState state) {
    return new End(date.code() + "-from", Objects.toString(state.range(date).from(), ""));
  }

  static End end(DateFacet date, SearchState state) {
    return new End(date.code() + "-to", Objects.toString(state.range(date).to(), ""));
  }

  private static boolean overlaps(Histogram.Bar bar, YearRange range) {
    return bar.to() >= requireNonNullElse(range.from(), Integer.MIN_VALUE)
        && bar.from() <= requireNonNullElse(range.to(), Integer.MAX_VALUE);
  }
}
