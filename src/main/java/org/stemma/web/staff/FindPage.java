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

  void show(Visit visit) {
    String query = visit.parameter("q");
    Finder finder = new Finder(visit, workbench, id -> visit.urls().link(Addresses.edit(id)));
    visit.render(
        visit
            .page("find", visit.words().text("staff.find.title"))
            .with("action", visit.urls().link(Addresses.FIND))
            .with("fields", List.of())
            .with("query", query)
            .with("works", finder.find(query, "w"))
            .with("names", finder.find(query, "aspr")));
  }

  /** Begins with the things that are named like the one in hand. */
  void chooseOther(Visit visit, Proposal proposal) {
    Dossier subject = workbench.subjectOf(proposal);
    String query = visit.parameter("q").isEmpty() ? likeness(subject) : visit.parameter("q");
    List<Finder.Found> found =
        new Finder(visit, workbench, id -> Proposals.link(visit.urls(), proposal.withOther(id)))
            .find(query, subject.id().substring(0, 1)).stream()
                .filter(other -> !other.id().equals(subject.id()))
                .toList();
    Sheet sheet = new Sheets(visit).of(subject);
    String relation = proposal.relation() == null ? "" : visit.words().label(proposal.relation());
    visit.render(
        visit
            .page(
                "find",
                visit
                    .words()
                    .text("staff.choose." + proposal.action().code(), sheet.title(), relation))
            .with("sheet", sheet)
            .with("action", visit.urls().link(Addresses.CHANGE))
            .with("fields", Visit.fields(Proposals.parameters(proposal)))
            .with("query", query)
            .with("works", sheet.isWork() ? found : List.of())
            .with("names", sheet.isWork() ? List.of() : found));
  }

  private static String likeness(Dossier dossier) {
    String name =
        dossier instanceof Dossier.OfWork work
            ? work.block().work().title().main()
            : ((Dossier.OfEntity) dossier).entity().ref().filingName().replaceFirst(",.*", "");
    return Arrays.stream(name.split(" ")).limit(8).collect(joining(" "));
  }
}
