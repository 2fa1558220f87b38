package org.stemma.web.staff;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Map;
import org.stemma.staff.Preview;
import org.stemma.staff.Proposal;
import org.stemma.staff.Refusal;
import org.stemma.staff.Workbench;
import org.stemma.web.ReturnPath;

/** The preview of a decision or of its undoing, and the form that carries it out. */
final class ChangePage {
  private static final String BACK = "back";

  private final Workbench workbench;

  ChangePage(Workbench workbench) {
    this.workbench = workbench;
  }

  void preview(StaffRequest request) {
    Proposal proposal = ProposalParameters.parse(request.ctx().queryParamMap());
    if (proposal.lacksOther()) {
      new FindPage(workbench).chooseOther(request, proposal);
      return;
    }
    Preview preview = workbench.preview(proposal);
    String back = ReturnPath.checked(request.parameter(BACK), "");
    Map<String, List<String>> form = ProposalParameters.parameters(proposal);
    form.put("fingerprint", List.of(preview.fingerprint()));
    form.put(BACK, List.of(back));
    request.render(
        request
            .page(
                "preview", LogLine.action(request.words(), proposal.action(), proposal.relation()))
            .with("lede", request.words().text("staff.explain." + proposal.action().code()))
            .with("outcome", PreviewView.of(request, preview))
            .with("action", request.urls().link(StaffPaths.CHANGE))
            .with("fields", StaffRequest.fields(form))
            .with("button", request.words().label(proposal.action()))
            .with(
                "cancel",
                request.urls().link(back.isEmpty() ? StaffPaths.edit(proposal.id()) : back)));
  }

  void decide(StaffRequest request) {
    Context ctx = request.ctx();
    Proposal proposal = ProposalParameters.parse(ctx.formParamMap());
    long number =
        workbench.decide(
            proposal, requireNonNullElse(ctx.formParam("fingerprint"), ""), request.who());
    String result =
        workbench.concerned(workbench.entry(number).orElseThrow().decision()).stream()
            .findFirst()
            .map(dossier -> StaffPaths.edit(dossier.id()))
            .orElse(StaffPaths.LOG);
    request.redirect(
        request
            .urls()
            .link(
                ReturnPath.checked(ctx.formParam(BACK), result),
                LogLine.JUST_DONE,
                Long.toString(number)));
  }

  void previewUndo(StaffRequest request) {
    unlessBuiltOn(request, () -> showUndoing(request));
  }

  void undo(StaffRequest request) {
    unlessBuiltOn(request, () -> carryOutUndoing(request));
  }

  /** A refusal names the decision that is in the way, and leads to its undoing. */
  private void unlessBuiltOn(StaffRequest request, Runnable undoing) {
    try {
      undoing.run();
    } catch (Refusal refusal) {
      LogLine obstacle =
          LogLine.of(request, workbench.entry(refusal.obstacle()).orElseThrow(() -> refusal));
      request.ctx().status(409);
      request.render(
          request
              .page("refused", request.words().text("staff.refused"))
              .with("why", request.words().label(refusal.why()))
              .with("obstacle", obstacle)
              .with("back", request.urls().link(StaffPaths.LOG)));
    }
  }

  private void showUndoing(StaffRequest request) {
    long number = StaffRequest.number(request.ctx().pathParam("number"));
    LogLine line = LogLine.of(request, workbench.entry(number).orElseThrow(NotFoundResponse::new));
    request.render(
        request
            .page("preview", request.words().text("staff.undo.title", line.action()))
            .with("lede", line.summary() + " · " + line.made())
            .with("outcome", PreviewView.of(request, workbench.previewUndo(number)))
            .with("action", line.undoHref())
            .with("fields", List.of())
            .with("button", request.words().text("staff.undo"))
            .with("cancel", request.urls().link(StaffPaths.LOG)));
  }

  private void carryOutUndoing(StaffRequest request) {
    long number = StaffRequest.number(request.ctx().pathParam("number"));
    workbench.undo(number, request.who());
    request.redirect(request.urls().link(StaffPaths.LOG, LogLine.JUST_DONE, Long.toString(number)));
  }
}
