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

  void show(StaffRequest request) {
    Workbench.Log log = workbench.log((request.pageNumber() - 1) * PAGE_SIZE, PAGE_SIZE);
    request.render(
        LogLine.announce(request, workbench, request.page("log", request.words().text("staff.log")))
            .with("lines", log.entries().stream().map(entry -> LogLine.of(request, entry)).toList())
            .with("review", request.urls().link(StaffPaths.review(Agenda.WORKS.code())))
            .with(
                "pages",
                Pagination.of(
                    request.pageNumber(),
                    (int) ((log.total() + PAGE_SIZE - 1) / PAGE_SIZE),
                    page -> request.urls().link(StaffPaths.LOG, "page", Integer.toString(page)))));
  }
}
