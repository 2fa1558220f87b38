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
record PreviewView(List<DossierSummary> before, List<DossierSummary> after, List<String> notes) {
  private static final int ROWS_SHOWN = 5;

  static PreviewView of(StaffRequest request, Preview preview) {
    DossierViews views = new DossierViews(request);
    Wording words = request.words();
    List<DossierView> before = preview.before().stream().map(views::of).toList();
    List<DossierView> after = preview.after().stream().map(views::of).toList();
    List<String> notes = new ArrayList<>();
    if (before.equals(after)) {
      notes.add(words.text("staff.preview.same"));
    }
    Map<String, Set<String>> homes = homes(after);
    for (DossierView gone : before) {
      if (after.stream().noneMatch(view -> view.id().equals(gone.id()))) {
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
    return new PreviewView(cards(before, after, true), cards(after, before, false), notes);
  }

  /**
   * Marks the editions or headings that the decision moves. A work or entity that the decision
   * would create has no page yet, so it gets no link.
   */
  private static List<DossierSummary> cards(
      List<DossierView> side, List<DossierView> otherSide, boolean linked) {
    Map<String, Set<String>> homes = homes(otherSide);
    Set<String> ties =
        otherSide.stream()
            .flatMap(view -> view.ties().stream())
            .map(DossierView.Tie::text)
            .collect(toSet());
    return side.stream()
        .map(
            view ->
                DossierSummary.of(
                    view,
                    linked ? view.href() : "",
                    row -> !homes.getOrDefault(row.pick(), Set.of()).contains(view.id()),
                    ROWS_SHOWN,
                    view.ties().stream()
                        .map(DossierView.Tie::text)
                        .filter(tie -> !ties.contains(tie))
                        .toList()))
        .toList();
  }

  private static Map<String, Set<String>> homes(List<DossierView> views) {
    Map<String, Set<String>> homes = new HashMap<>();
    views.forEach(
        view ->
            view.rows()
                .forEach(
                    row ->
                        homes.computeIfAbsent(row.pick(), pick -> new TreeSet<>()).add(view.id())));
    return homes;
  }
}
