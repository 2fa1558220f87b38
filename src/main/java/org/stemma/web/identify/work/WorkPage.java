package org.stemma.web.identify.work;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.index.Copies;
import org.stemma.index.WorkSummary;
import org.stemma.model.Attribute;
import org.stemma.model.Credit;
import org.stemma.model.Manifestation;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.web.AvailabilityLine;
import org.stemma.web.Cover;
import org.stemma.web.Covers;
import org.stemma.web.Obtainable;
import org.stemma.web.Page;
import org.stemma.web.identify.page.Credits;
import org.stemma.web.identify.page.FoldedSummary;
import org.stemma.web.identify.page.PageMetadata;
import org.stemma.web.identify.page.PageRequest;
import org.stemma.web.identify.page.SchemaOrg;
import org.stemma.web.identify.page.TitleBlock;
import org.stemma.web.identify.related.FurtherReading;
import org.stemma.web.identify.related.RelatedWorks;

/** A work: what it is, then its versions and editions to choose from. */
@Internal
public final class WorkPage {
  private WorkPage() {}

  public static Page of(PageRequest request, WorkData data) {
    WorkBlock block = data.block();
    Work work = block.work();
    List<Manifestation> own =
        EditionOption.records(
            data.editions().all().stream().filter(option -> !option.collected()).toList());
    EditionChooser chooser = EditionChooser.of(request, block, data.editions());
    List<Credit> makers = work.credits().stream().filter(Credits::isMaker).toList();
    List<String> kinds =
        List.of(WorkFacts.form(request.words(), work), WorkFacts.date(request.words(), block));
    Title title = request.words().title(work);
    TitleBlock head =
        TitleBlock.of(request, kinds, title, makers, cover(request, block, data.summary()));
    String summary = Statement.first(work.statements(), Attribute.SUMMARY);
    Page page =
        new Page("identify/work", PageMetadata.title(title, makers))
            .about(block)
            .about(new Obtainable(work.id(), chooser.preferred()))
            .with("head", head)
            .with("summaries", FoldedSummary.of(summary))
            .with("facts", WorkFacts.of(request, work))
            .with("otherTitles", WorkFacts.otherTitles(request.words(), work))
            .with("chooser", chooser)
            .with(
                "availability",
                AvailabilityLine.of(
                    request.words(),
                    chooser.preferred().stream().map(Copies::of).reduce(Copies.NONE, Copies::plus),
                    chooser.preferred().stream().anyMatch(Manifestation::hasOnlineAccess)))
            .with("related", RelatedWorks.of(request, work, Set.of(), data.others().related()))
            .with("shelves", FurtherReading.of(request, work, data.others()))
            .with("map", request.mapAddress(work.id()))
            .script("identify/editions.js");
    new PageMetadata(request, work.id())
        .describe(page, summary, head.cover().image(), new SchemaOrg(request).of(work, own));
    return page;
  }

  /** The same cover as in the results, so that the reader recognises the work. */
  static Cover cover(PageRequest request, WorkBlock block, Optional<WorkSummary> summary) {
    Covers covers = request.covers();
    return summary
        .map(work -> covers.of(work, request.words()))
        .orElseGet(
            () ->
                covers.of(
                    request.words().title(block.work()).name(),
                    Credits.firstName(block.work().credits()),
                    EditionOption.of(block).get(0).edition().description().formats().get(0)));
  }
}
