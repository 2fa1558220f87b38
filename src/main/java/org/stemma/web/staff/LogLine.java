package org.stemma.web.staff;

import org.jspecify.annotations.Nullable;
import org.stemma.cluster.Decision;
import org.stemma.model.Relation;
import org.stemma.staff.Workbench;
import org.stemma.store.DecisionLog;
import org.stemma.web.Page;
import org.stemma.web.Wording;

/**
 * A decision in words.
 *
 * @param undone by whom and when, or empty while it is in force
 */
record LogLine(
    long number, String action, String summary, String made, String undone, String undoHref) {
  /** The parameter that tells the next page which decision was just made or undone. */
  static final String JUST_DONE = "done";

  static LogLine of(StaffRequest request, DecisionLog.Entry entry) {
    return new LogLine(
        entry.id(),
        action(request.words(), entry.decision().action(), entry.decision().relation()),
        entry.summary(),
        entry.madeBy() + " · " + request.time(entry.madeAt()),
        entry.undoneBy().isEmpty()
            ? ""
            : request
                .words()
                .text("staff.log.undone", entry.undoneBy(), request.time(entry.undoneAt())),
        request.urls().link(StaffPaths.undo(entry.id())));
  }

  static String action(Wording words, Decision.Action action, @Nullable Relation relation) {
    return relation == null
        ? words.label(action)
        : words.text("staff.with-relation", words.label(action), words.label(relation));
  }

  /** Puts the decision that was just made or undone at the top of a page. */
  static Page announce(StaffRequest request, Workbench workbench, Page page) {
    return workbench
        .entry(StaffRequest.number(request.parameter(JUST_DONE)))
        .map(
            entry ->
                page.with("done", of(request, entry)).with("published", workbench.isPublished()))
        .orElse(page);
  }
}
