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

  void preview(Visit visit) {
    Proposal proposal = Proposals.parse(visit.ctx().queryParamMap());
    if (proposal.lacksOther()) {
      new FindPage(workbench).chooseOther(visit, proposal);
      return;
    }
    Preview preview = workbench.preview(proposal);
    String back = ReturnPath.checked(visit.parameter(BACK), "");
    Map<String, List<String>> form = Proposals.parameters(proposal);
    form.put("fingerprint", List.of(preview.fingerprint()));
    form.put(BACK, List.of(back));
    visit.render(
        visit
            .page("preview", LogLine.action(visit.words(), proposal.action(), proposal.relation()))
            .with("lede", visit.words().text("staff.explain." + proposal.action().code()))
            .with("outcome", Outcome.of(visit, preview))
            .with("action", visit.urls().link(Addresses.CHANGE))
            .with("fields", Visit.fields(form))
            .with("button", visit.words().label(proposal.action()))
            .with(
                "cancel",
                visit.urls().link(back.isEmpty() ? Addresses.edit(proposal.id()) : back)));
  }

  void decide(Visit visit) {
    Context ctx = visit.ctx();
    Proposal proposal = Proposals.parse(ctx.formParamMap());
    long number =
        workbench.decide(
            proposal, requireNonNullElse(ctx.formParam("fingerprint"), ""), visit.who());
    String result =
        workbench.concerned(workbench.entry(number).orElseThrow().decision()).stream()
            .findFirst()
            .map(dossier -> Addresses.edit(dossier.id()))
            .orElse(Addresses.LOG);
    visit.redirect(
        visit
            .urls()
            .link(
                ReturnPath.checked(ctx.formParam(BACK), result),
                LogLine.JUST_DONE,
                Long.toString(number)));
  }

  void previewUndo(Visit visit) {
    unlessBuiltOn(visit, () -> showUndoing(visit));
  }

  void undo(Visit visit) {
    unlessBuiltOn(visit, () -> carryOutUndoing(visit));
  }

  /** A refusal names the decision that is in the way, and leads to its undoing. */
  private void unlessBuiltOn(Visit visit, Runnable undoing) {
    try {
      undoing.run();
    } catch (Refusal refusal) {
      LogLine obstacle =
          LogLine.of(visit, workbench.entry(refusal.obstacle()).orElseThrow(() -> refusal));
      visit.ctx().status(409);
      visit.render(
          visit
              .page("refused", visit.words().text("staff.refused"))
              .with("why", visit.words().label(refusal.why()))
              .with("obstacle", obstacle)
              .with("back", visit.urls().link(Addresses.LOG)));
    }
  }

  private void showUndoing(Visit visit) {
    long number = Visit.number(visit.ctx().pathParam("number"));
    LogLine line = LogLine.of(visit, workbench.entry(number).orElseThrow(NotFoundResponse::new));
    visit.render(
        visit
            .page("preview", visit.words().text("staff.undo.title", line.action()))
            .with("lede", line.summary() + " · " + line.made())
            .with("outcome", Outcome.of(visit, workbench.previewUndo(number)))
            .with("action", line.undoHref())
            .with("fields", List.of())
            .with("button", visit.words().text("staff.undo"))
            .with("cancel", visit.urls().link(Addresses.LOG)));
  }

  private void carryOutUndoing(Visit visit) {
    long number = Visit.number(visit.ctx().pathParam("number"));
    workbench.undo(number, visit.who());
    visit.redirect(visit.urls().link(Addresses.LOG, LogLine.JUST_DONE, Long.toString(number)));
  }
}
