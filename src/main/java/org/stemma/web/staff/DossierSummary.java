package org.stemma.web.staff;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.function.Predicate;

/**
 * A short form of a {@link DossierView}, for pages that show two works or entities side by side.
 *
 * @param representative the representative version, where there is a choice; else empty
 * @param more how many rows are left out
 * @param ties the relationships that the other side lacks
 */
record DossierSummary(
    DossierView view,
    String href,
    String representative,
    List<Line> lines,
    int more,
    List<String> ties) {
  /** An edition or heading, marked if it is the one in question. */
  record Line(DossierView.Row row, boolean marked) {}

  /** The marked rows come first. */
  static DossierSummary of(
      DossierView view,
      String href,
      Predicate<DossierView.Row> marked,
      int most,
      List<String> ties) {
    List<Line> lines =
        view.rows().stream()
            .map(row -> new Line(row, marked.test(row)))
            .sorted(comparing(line -> !line.marked()))
            .toList();
    DossierView.Group first = view.groups().get(0);
    return new DossierSummary(
        view,
        href,
        view.groups().size() > 1 ? first.title() + " · " + first.heading() : "",
        lines.subList(0, Math.min(most, lines.size())),
        Math.max(0, lines.size() - most),
        ties);
  }
}
