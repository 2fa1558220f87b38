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

  void show(StaffRequest request) {
    String asked = request.ctx().pathParam("id");
    String id =
        PublicId.is(PublicId.VERSION, asked)
            ? request
                .site()
                .catalogue()
                .workOfExpression(asked)
                .map(block -> block.work().id())
                .orElse(asked)
            : asked;
    DossierView view =
        new DossierViews(request).of(workbench.dossier(id).orElseThrow(NotFoundResponse::new));
    if (!view.id().equals(asked)) {
      request.redirect(
          request
              .urls()
              .link(
                  StaffPaths.edit(view.id()),
                  "pick",
                  PublicId.is(PublicId.EDITION, asked) ? asked : ""));
      return;
    }
    request.render(
        LogLine.announce(request, workbench, request.page("edit", view.title()))
            .with("view", view)
            .with("several", view.rows().size() > 1)
            .with("picked", Set.copyOf(request.ctx().queryParams("pick")))
            .with("change", request.urls().link(StaffPaths.CHANGE))
            .with(
                "merge",
                ProposalParameters.link(
                    request.urls(), ProposalParameters.of(Decision.Action.MERGE, view.id(), "")))
            .with(
                "relations",
                Proposal.relationsOf(view.id()).stream()
                    .map(relation -> new Choice(relation.code(), request.words().label(relation)))
                    .toList()));
  }
}
