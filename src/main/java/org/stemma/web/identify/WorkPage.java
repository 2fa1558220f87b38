package org.stemma.web.identify;

import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Set;
import org.stemma.index.Copies;
import org.stemma.index.WorkSummary;
import org.stemma.model.Attribute;
import org.stemma.model.Credit;
import org.stemma.model.Embodiment;
import org.stemma.model.Manifestation;
import org.stemma.model.Statement;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.web.AvailabilityLine;
import org.stemma.web.Cover;
import org.stemma.web.Covers;
import org.stemma.web.Obtainable;
import org.stemma.web.Page;

/** A work: what it is, then its versions and editions to choose from. */
final class WorkPage {
  private WorkPage() {}

  static void answer(Visit visit) {
    WorkBlock block = visit.catalogue().work(visit.id()).orElseThrow(NotFoundResponse::new);
    if (visit.redirectedTo(block.work().id(), "")) {
      return;
    }
    if (isOneEdition(block)) {
      EditionPage.ofWholeWork(visit, block);
      return;
    }
    Work work = block.work();
    List<Offering> offerings = Offering.of(block);
    EditionChooser chooser = EditionChooser.of(visit, block, offerings);
    List<Credit> makers = work.credits().stream().filter(Credits::isMaker).toList();
    List<String> kinds =
        List.of(WorkFacts.form(visit.words(), work), WorkFacts.date(visit.words(), block));
    Masthead head = Masthead.of(visit, kinds, work.title(), makers, cover(visit, work, offerings));
    String summary = Statement.first(work.statements(), Attribute.SUMMARY);
    Page page =
        new Page("identify/work", PageHead.title(work.title(), makers))
            .about(block)
            .about(new Obtainable(work.id(), chooser.preferred()))
            .with("head", head)
            .with("summaries", Summary.of(summary))
            .with("facts", WorkFacts.of(visit, work))
            .with("chooser", chooser)
            .with(
                "availability",
                AvailabilityLine.of(
                    visit.words(),
                    chooser.preferred().stream().map(Copies::of).reduce(Copies.NONE, Copies::plus),
                    chooser.preferred().stream().anyMatch(Manifestation::hasOnlineAccess)))
            .with("related", RelatedWorks.of(visit, work, Set.of()))
            .with("shelves", FurtherReading.of(visit, work, chooser.preferred()))
            .with("map", MapPage.address(visit, work.id()))
            .script("identify/editions.js");
    new PageHead(visit, work.id())
        .describe(page, summary, head.cover().image(), new SchemaOrg(visit).of(block));
    visit.render(page);
  }

  /** Most works are: their page is then simply that edition. */
  static boolean isOneEdition(WorkBlock block) {
    if (block.manifestations().size() != 1) {
      return false;
    }
    Embodiment first = block.manifestations().get(0).embodiments().get(0);
    return first.role() == Embodiment.Role.MAIN && first.workId().equals(block.work().id());
  }

  /** The design that the work has in results, with the picture of an edition that has one. */
  static Cover cover(Visit visit, Work work, List<Offering> offerings) {
    WorkSummary summary = visit.catalogue().summaries(List.of(work.id())).get(work.id());
    Covers covers = visit.site().covers();
    return summary != null
        ? covers.of(summary)
        : covers.of(
            work.title().name(),
            Credits.firstName(work.credits()),
            offerings.get(0).edition().description().formats().get(0));
  }
}
