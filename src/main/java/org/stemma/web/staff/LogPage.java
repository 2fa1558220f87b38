package org.stemma.web.staff;

import org.stemma.staff.Agenda;
import org.stemma.staff.Workbench;
import org.stemma.web.Pagination;

/** Every decision, the latest first. */
final class LogPage {
  private static final int PAGE_SIZE = 25;

  private final Workbench workbench;

  LogPage(Workbench workbench) {
    this.workbench = workbench;
  }

  void show(Visit visit) {
    Workbench.Log log = workbench.log((visit.pageNumber() - 1) * PAGE_SIZE, PAGE_SIZE);
    visit.render(
        LogLine.announce(visit, workbench, visit.page("log", visit.words().text("staff.log")))
            .with("lines", log.entries().stream().map(entry -> LogLine.of(visit, entry)).toList())
            .with("review", visit.urls().link(Addresses.review(Agenda.WORKS.code())))
            .with(
                "pages",
                Pagination.of(
                    visit.pageNumber(),
                    (int) ((log.total() + PAGE_SIZE - 1) / PAGE_SIZE),
                    page -> visit.urls().link(Addresses.LOG, "page", Integer.toString(page)))));
  }
}
