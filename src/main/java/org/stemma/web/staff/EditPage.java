package org.stemma.web.staff;

import io.javalin.http.NotFoundResponse;
import java.util.Set;
import org.stemma.cluster.Decision;
import org.stemma.id.PublicId;
import org.stemma.staff.Proposal;
import org.stemma.staff.Workbench;

/** One work with the reason for each of its editions, or one entity with its headings. */
final class EditPage {
  /** An option of a select. */
  record Choice(String value, String text) {}

  private final Workbench workbench;

  EditPage(Workbench workbench) {
    this.workbench = workbench;
  }

  void show(Visit visit) {
    String asked = visit.ctx().pathParam("id");
    String id =
        PublicId.is(PublicId.VERSION, asked)
            ? visit
                .site()
                .catalogue()
                .workOfExpression(asked)
                .map(block -> block.work().id())
                .orElse(asked)
            : asked;
    Sheet sheet = new Sheets(visit).of(workbench.dossier(id).orElseThrow(NotFoundResponse::new));
    if (!sheet.id().equals(asked)) {
      visit.redirect(
          visit
              .urls()
              .link(
                  Addresses.edit(sheet.id()),
                  "pick",
                  PublicId.is(PublicId.EDITION, asked) ? asked : ""));
      return;
    }
    visit.render(
        LogLine.announce(visit, workbench, visit.page("edit", sheet.title()))
            .with("sheet", sheet)
            .with("several", sheet.rows().size() > 1)
            .with("picked", Set.copyOf(visit.ctx().queryParams("pick")))
            .with("change", visit.urls().link(Addresses.CHANGE))
            .with(
                "merge",
                Proposals.link(visit.urls(), Proposals.of(Decision.Action.MERGE, sheet.id(), "")))
            .with(
                "relations",
                Proposal.relationsOf(sheet.id()).stream()
                    .map(relation -> new Choice(relation.code(), visit.words().label(relation)))
                    .toList()));
  }
}
