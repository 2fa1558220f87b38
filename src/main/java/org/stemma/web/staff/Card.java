package org.stemma.web.staff;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.function.Predicate;

/**
 * A sheet in brief, for setting beside another.
 *
 * @param representative the representative version, where there is a choice; else empty
 * @param more how many rows are left out
 * @param ties the relationships that the other side lacks
 */
record Card(
    Sheet sheet,
    String href,
    String representative,
    List<Line> lines,
    int more,
    List<String> ties) {
  /** An edition or heading, marked if it is the one in question. */
  record Line(Sheet.Row row, boolean marked) {}

  /** The marked rows come first. */
  static Card of(
      Sheet sheet, String href, Predicate<Sheet.Row> marked, int most, List<String> ties) {
    List<Line> lines =
        sheet.rows().stream()
            .map(row -> new Line(row, marked.test(row)))
            .sorted(comparing(line -> !line.marked()))
            .toList();
    Sheet.Group first = sheet.groups().get(0);
    return new Card(
        sheet,
        href,
        sheet.groups().size() > 1 ? first.title() + " · " + first.heading() : "",
        lines.subList(0, Math.min(most, lines.size())),
        Math.max(0, lines.size() - most),
        ties);
  }
}
