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
  record Case(String reason, List<Card> cards, List<Visit.Tab> answers) {}

  private final Workbench workbench;

  ReviewPage(Workbench workbench) {
    this.workbench = workbench;
  }

  List<Pile> piles(Visit visit) {
    return Arrays.stream(Agenda.values())
        .map(
            agenda ->
                new Pile(
                    visit.words().label(agenda),
                    visit.words().number(workbench.count(agenda)),
                    visit.urls().link(Addresses.review(agenda.code())),
                    visit.ctx().path().equals(Addresses.review(agenda.code()))))
        .toList();
  }

  void show(Visit visit) {
    Agenda agenda =
        Coded.parse(Agenda.class, visit.ctx().pathParam("agenda"))
            .orElseThrow(NotFoundResponse::new);
    String path = Addresses.review(agenda.code());
    int pages = (int) Math.max(1, (workbench.count(agenda) + PAGE_SIZE - 1) / PAGE_SIZE);
    int page = Math.min(visit.pageNumber(), pages);
    String back = page == 1 ? path : path + "?page=" + page;
    visit.render(
        LogLine.announce(visit, workbench, visit.page("review", visit.words().label(agenda)))
            .with("lede", visit.words().text("staff.review." + agenda.code()))
            .with("piles", piles(visit))
            .with("explained", agenda == Agenda.DOUBTS)
            .with(
                "cases",
                workbench.questions(agenda, (page - 1) * PAGE_SIZE, PAGE_SIZE).stream()
                    .map(
                        question ->
                            agenda == Agenda.DOUBTS
                                ? doubt(visit, question, back)
                                : nearMiss(visit, question, back))
                    .toList())
            .with("find", visit.urls().link(Addresses.FIND))
            .with(
                "pages",
                Pagination.of(
                    page,
                    pages,
                    number -> visit.urls().link(path, "page", Integer.toString(number)))));
  }

  private static Case nearMiss(Visit visit, Agenda.Question question, String back) {
    Sheets sheets = new Sheets(visit);
    return new Case(
        question.reason(),
        Stream.of(question.one(), question.other())
            .map(side -> card(sheets, side, Set.of(side.pick())))
            .toList(),
        Stream.of(Decision.Action.MERGE, Decision.Action.KEEP_APART)
            .map(
                action ->
                    answer(
                        visit,
                        Proposals.of(
                            action, question.one().dossier().id(), question.other().dossier().id()),
                        back))
            .toList());
  }

  private static Case doubt(Visit visit, Agenda.Question question, String back) {
    String id = question.one().dossier().id();
    return new Case(
        question.reason(),
        List.of(
            card(
                new Sheets(visit),
                question.one(),
                Set.copyOf(List.of(question.one().pick(), question.other().pick())))),
        List.of(
            answer(visit, Proposals.of(Decision.Action.CONFIRM, id, ""), back),
            new Visit.Tab(
                visit.words().text("staff.review.open"),
                visit.urls().link(Addresses.edit(id), "pick", question.one().pick()),
                false)));
  }

  private static Card card(Sheets sheets, Agenda.Side side, Set<String> picks) {
    Sheet sheet = sheets.of(side.dossier());
    return Card.of(sheet, sheet.href(), row -> picks.contains(row.pick()), ROWS_SHOWN, List.of());
  }

  private static Visit.Tab answer(Visit visit, Proposal proposal, String back) {
    return new Visit.Tab(
        visit.words().label(proposal.action()),
        visit.urls().with(Proposals.link(visit.urls(), proposal), Map.of("back", List.of(back))),
        false);
  }
}
