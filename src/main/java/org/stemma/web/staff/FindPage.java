package org.stemma.web.staff;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import org.stemma.staff.Dossier;
import org.stemma.staff.Proposal;
import org.stemma.staff.Workbench;

/** The search for something to edit, and for the other side of a decision. */
final class FindPage {
  private final Workbench workbench;

  FindPage(Workbench workbench) {
    this.workbench = workbench;
  }

  void show(StaffRequest request) {
    String query = request.parameter("q");
    DossierSearch finder =
        new DossierSearch(request, workbench, id -> request.urls().link(StaffPaths.edit(id)));
    request.render(
        request
            .page("find", request.words().text("staff.find.title"))
            .with("action", request.urls().link(StaffPaths.FIND))
            .with("fields", List.of())
            .with("query", query)
            .with("works", finder.find(query, "w"))
            .with("names", finder.find(query, "aspr")));
  }

  /** Until something is typed, searches for the name of the work or entity being edited. */
  void chooseOther(StaffRequest request, Proposal proposal) {
    Dossier subject = workbench.subjectOf(proposal);
    String query = request.parameter("q").isEmpty() ? likeness(subject) : request.parameter("q");
    List<DossierSearch.Found> found =
        new DossierSearch(
                request,
                workbench,
                id -> ProposalParameters.link(request.urls(), proposal.withOther(id)))
            .find(query, subject.id().substring(0, 1)).stream()
                .filter(other -> !other.id().equals(subject.id()))
                .toList();
    DossierView view = new DossierViews(request).of(subject);
    String relation = proposal.relation() == null ? "" : request.words().label(proposal.relation());
    request.render(
        request
            .page(
                "find",
                request
                    .words()
                    .text("staff.choose." + proposal.action().code(), view.title(), relation))
            .with("view", view)
            .with("action", request.urls().link(StaffPaths.CHANGE))
            .with("fields", StaffRequest.fields(ProposalParameters.parameters(proposal)))
            .with("query", query)
            .with("works", view.isWork() ? found : List.of())
            .with("names", view.isWork() ? List.of() : found));
  }

  private static String likeness(Dossier dossier) {
    String name =
        dossier instanceof Dossier.OfWork work
            ? work.block().work().title().main()
            : ((Dossier.OfEntity) dossier).entity().ref().filingName().replaceFirst(",.*", "");
    return Arrays.stream(name.split(" ")).limit(8).collect(joining(" "));
  }
}
