package org.stemma.web.staff;

import io.javalin.http.NotFoundResponse;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.cluster.Decision;
import org.stemma.model.Coded;
import org.stemma.staff.Agenda;
import org.stemma.staff.Proposal;
import org.stemma.staff.Workbench;
import org.stemma.web.Pagination;

/** The suggested merges and the doubtful works, each with its two answers. */
final class ReviewPage {
  private static final int PAGE_SIZE = 10;
  private static final int ROWS_SHOWN = 2;

  /** One of the lists, and how long it is. */
  record Pile(String text, String count, String href, boolean current) {}

  /** A question with the links to the previews of its answers. */
  record Case(String reason, List<DossierSummary> cards, List<StaffRequest.Tab> answers) {}

  private final Workbench workbench;

  ReviewPage(Workbench workbench) {
    this.workbench = workbench;
  }

  List<Pile> piles(StaffRequest request) {
    return Arrays.stream(Agenda.values())
        .map(
            agenda ->
                new Pile(
                    request.words().label(agenda),
                    request.words().number(workbench.count(agenda)),
                    request.urls().link(StaffPaths.review(agenda.code())),
                    request.ctx().path().equals(StaffPaths.review(agenda.code()))))
        .toList();
  }

  void show(StaffRequest request) {
    Agenda agenda =
        Coded.parse(Agenda.class, request.ctx().pathParam("agenda"))
            .orElseThrow(NotFoundResponse::new);
    String path = StaffPaths.review(agenda.code());
    int pages = (int) Math.max(1, (workbench.count(agenda) + PAGE_SIZE - 1) / PAGE_SIZE);
    int page = Math.min(request.pageNumber(), pages);
    String back = page == 1 ? path : path + "?page=" + page;
    request.render(
        LogLine.announce(request, workbench, request.page("review", request.words().label(agenda)))
            .with("lede", request.words().text("staff.review." + agenda.code()))
            .with("piles", piles(request))
            .with("explained", agenda == Agenda.DOUBTS)
            .with(
                "cases",
                workbench.questions(agenda, (page - 1) * PAGE_SIZE, PAGE_SIZE).stream()
                    .map(
                        question ->
                            switch (agenda) {
                              case WORKS, PEOPLE -> nearMiss(request, question, back);
                              case DOUBTS -> doubt(request, question, back, "staff.review.open");
                              case TRANSLATIONS ->
                                  doubt(request, question, back, "staff.review.trace");
                            })
                    .toList())
            .with("find", request.urls().link(StaffPaths.FIND))
            .with(
                "pages",
                Pagination.of(
                    page,
                    pages,
                    number -> request.urls().link(path, "page", Integer.toString(number)))));
  }

  private static Case nearMiss(StaffRequest request, Agenda.Question question, String back) {
    DossierViews views = new DossierViews(request);
    return new Case(
        question.reason(),
        Stream.of(question.one(), question.other())
            .map(side -> card(views, side, Set.of(side.pick())))
            .toList(),
        Stream.of(Decision.Action.MERGE, Decision.Action.KEEP_APART)
            .map(
                action ->
                    answer(
                        request,
                        ProposalParameters.of(
                            action, question.one().dossier().id(), question.other().dossier().id()),
                        back))
            .toList());
  }

  private static Case doubt(
      StaffRequest request, Agenda.Question question, String back, String openKey) {
    String id = question.one().dossier().id();
    return new Case(
        question.reason(),
        List.of(
            card(
                new DossierViews(request),
                question.one(),
                Set.copyOf(List.of(question.one().pick(), question.other().pick())))),
        List.of(
            answer(request, ProposalParameters.of(Decision.Action.CONFIRM, id, ""), back),
            new StaffRequest.Tab(
                request.words().text(openKey),
                request.urls().link(StaffPaths.edit(id), "pick", question.one().pick()),
                false)));
  }

  private static DossierSummary card(DossierViews views, Agenda.Side side, Set<String> picks) {
    DossierView view = views.of(side.dossier());
    return DossierSummary.of(
        view, view.href(), row -> picks.contains(row.pick()), ROWS_SHOWN, List.of());
  }

  private static StaffRequest.Tab answer(StaffRequest request, Proposal proposal, String back) {
    return new StaffRequest.Tab(
        request.words().label(proposal.action()),
        request
            .urls()
            .with(ProposalParameters.link(request.urls(), proposal), Map.of("back", List.of(back))),
        false);
  }
}
