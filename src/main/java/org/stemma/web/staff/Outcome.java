package org.stemma.web.staff;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.stemma.staff.Preview;
import org.stemma.web.Wording;

/** A preview in words: how things are, how they would be, and what else follows. */
record Outcome(List<Card> before, List<Card> after, List<String> notes) {
  private static final int ROWS_SHOWN = 5;

  static Outcome of(Visit visit, Preview preview) {
    Sheets sheets = new Sheets(visit);
    Wording words = visit.words();
    List<Sheet> before = preview.before().stream().map(sheets::of).toList();
    List<Sheet> after = preview.after().stream().map(sheets::of).toList();
    List<String> notes = new ArrayList<>();
    if (before.equals(after)) {
      notes.add(words.text("staff.preview.same"));
    }
    Map<String, Set<String>> homes = homes(after);
    for (Sheet gone : before) {
      if (after.stream().noneMatch(sheet -> sheet.id().equals(gone.id()))) {
        homes.getOrDefault(gone.rows().get(0).pick(), Set.of()).stream()
            .findFirst()
            .ifPresent(
                successor -> notes.add(words.text("staff.preview.redirect", gone.id(), successor)));
      }
    }
    if (preview.worksGained() != 0) {
      notes.add(
          words.text(
              preview.worksGained() > 0 ? "staff.preview.more-works" : "staff.preview.fewer-works",
              Math.abs(preview.worksGained())));
    }
    return new Outcome(cards(before, after, true), cards(after, before, false), notes);
  }

  /** Marks what the other side has elsewhere, or lacks. What does not exist yet is not linked. */
  private static List<Card> cards(List<Sheet> side, List<Sheet> otherSide, boolean linked) {
    Map<String, Set<String>> homes = homes(otherSide);
    Set<String> ties =
        otherSide.stream()
            .flatMap(sheet -> sheet.ties().stream())
            .map(Sheet.Tie::text)
            .collect(toSet());
    return side.stream()
        .map(
            sheet ->
                Card.of(
                    sheet,
                    linked ? sheet.href() : "",
                    row -> !homes.getOrDefault(row.pick(), Set.of()).contains(sheet.id()),
                    ROWS_SHOWN,
                    sheet.ties().stream()
                        .map(Sheet.Tie::text)
                        .filter(tie -> !ties.contains(tie))
                        .toList()))
        .toList();
  }

  private static Map<String, Set<String>> homes(List<Sheet> sheets) {
    Map<String, Set<String>> homes = new HashMap<>();
    sheets.forEach(
        sheet ->
            sheet
                .rows()
                .forEach(
                    row ->
                        homes
                            .computeIfAbsent(row.pick(), pick -> new TreeSet<>())
                            .add(sheet.id())));
    return homes;
  }
}
