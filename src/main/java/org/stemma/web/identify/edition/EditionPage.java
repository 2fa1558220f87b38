package org.stemma.web.identify.edition;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.index.EditionGroup;
import org.stemma.model.Attribute;
import org.stemma.model.Credit;
import org.stemma.model.EditionDescription;
import org.stemma.model.Embodiment;
import org.stemma.model.Level;
import org.stemma.model.Manifestation;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.model.Years;
import org.stemma.search.DateFacet;
import org.stemma.search.StoredEdition;
import org.stemma.text.Folding;
import org.stemma.text.Languages;
import org.stemma.web.Cover;
import org.stemma.web.Obtainable;
import org.stemma.web.Page;
import org.stemma.web.Wording;
import org.stemma.web.identify.page.ChoiceLink;
import org.stemma.web.identify.page.Credits;
import org.stemma.web.identify.page.Fact;
import org.stemma.web.identify.page.FactList;
import org.stemma.web.identify.page.FoldedSummary;
import org.stemma.web.identify.page.PageMetadata;
import org.stemma.web.identify.page.PageRequest;
import org.stemma.web.identify.page.SchemaOrg;
import org.stemma.web.identify.page.TitleBlock;
import org.stemma.web.identify.related.FurtherReading;
import org.stemma.web.identify.related.RelatedWorks;

/** An edition with its full description. It is also the page of a work that has no other. */
@Internal
public final class EditionPage {
  private static final int MOST_IN_TRAIL = 3;
  private static final int MOST_IN_BYLINE = 10;

  private EditionPage() {}

  public static Page of(PageRequest request, EditionData data) {
    return data.wholeWork()
        .map(work -> ofWholeWork(request, work, data))
        .orElseGet(() -> amongOthers(request, data));
  }

  private static Page amongOthers(PageRequest request, EditionData data) {
    StoredEdition stored = data.stored();
    Manifestation edition = stored.manifestation();
    Embodiment first = edition.embodiments().get(0);
    boolean ofOneWork = first.role() == Embodiment.Role.MAIN;
    Page page = page(request, data, edition.id(), ofOneWork ? stored.work().summary() : "");
    page.with("trail", trail(request, data))
        .with("records", RecordLinks.of(request, data.group(), edition.id()));
    if (ofOneWork) {
      page.with("map", request.mapAddress(first.workId()))
          .with(
              "others",
              ChoiceLink.of(
                  request.words().text("edition.others", stored.work().distinctEditions()),
                  request.urls().of(first.workId()) + "#editions",
                  false))
          .with("version", request.urls().of(first.expressionId()));
    }
    return page;
  }

  private static Page ofWholeWork(
      PageRequest request, EditionData.WholeWork whole, EditionData data) {
    WorkBlock block = whole.block();
    Work work = block.work();
    Manifestation edition = data.stored().manifestation();

    Page page =
        work.kind() == Work.Kind.OBJECT
            ? ObjectPage.of(request, block, edition)
            : page(request, data, work.id(), Statement.first(work.statements(), Attribute.SUMMARY))
                .with("origin", origin(request, work, edition));
    return page.about(block)
        .with(
            "related", RelatedWorks.of(request, work, whole.contained(), whole.others().related()))
        .with("shelves", FurtherReading.of(request, work, whole.others()))
        .with("map", request.mapAddress(work.id()));
  }

  private static Page page(
      PageRequest request, EditionData data, String canonicalId, String workSummary) {
    StoredEdition stored = data.stored();
    Wording words = request.words();
    Manifestation edition = stored.manifestation();
    EditionDescription description = edition.description();
    List<Credit> makers = edition.credits().stream().filter(Credits::isMaker).toList();
    List<Credit> byline =
        Stream.concat(
                makers.stream(),
                edition.credits().stream()
                    .filter(
                        credit ->
                            credit.role().level() == Level.EXPRESSION
                                || Credits.isAugmenter(credit))
                    .limit(MOST_IN_BYLINE))
            .toList();
    List<String> kinds = new ArrayList<>(EditionLabels.formats(words, description));
    description.languages().stream().limit(2).map(words::language).forEach(kinds::add);
    String date = words.years(description.published());
    kinds.add(date);
    Stream.of(Trait.FOR_CHILDREN, Trait.FOR_TEENS, Trait.FOR_SPECIALISTS)
        .filter(description::has)
        .map(words::label)
        .forEach(kinds::add);
    Cover cover = EditionLabels.cover(request, edition);
    List<FoldedSummary> summaries = FoldedSummary.of(description.statements());
    String year = canonicalId.equals(edition.id()) && !date.isEmpty() ? " (" + date + ")" : "";
    Page page =
        new Page("identify/edition", PageMetadata.title(description.title(), makers) + year)
            .about(edition)
            .about(new Obtainable(request.id(), withDuplicates(edition, data.group())))
            .with("head", TitleBlock.of(request, kinds, description.title(), byline, cover))
            .with("summaries", summaries.isEmpty() ? FoldedSummary.of(workSummary) : summaries)
            .with(
                "language",
                description.languages().size() == 1
                    ? Languages.tag(description.languages().get(0))
                    : null)
            .with("facts", EditionFacts.of(request, edition))
            .with(
                "contents",
                TableOfContents.of(request.urls(), edition, part -> data.workTitle(words, part)))
            .with(
                "marc", MarcPage.isMarc(stored) ? request.urls().of(edition.id()) + "/marc" : null);
    String summary =
        summaries.isEmpty() ? description.first(Attribute.PUBLICATION) : summaries.get(0).start();
    new PageMetadata(request, canonicalId)
        .describe(page, summary, cover.image(), new SchemaOrg(request).of(edition, canonicalId));
    return page;
  }

  /** What the work's own page would have said, where the edition does not say the same. */
  private static List<Fact> origin(PageRequest request, Work work, Manifestation edition) {
    Wording words = request.words();
    FactList facts = new FactList();
    String title = Folding.fold(work.title().name());
    if (edition.description().titles().stream()
        .noneMatch(own -> Folding.fold(own.name()).contains(title))) {
      facts.add(words.label(Title.Kind.UNIFORM), Fact.Value.of(work.title()));
    }
    Years published = edition.description().published();
    if (published == null || !Objects.equals(work.year(), published.knownYear())) {
      facts.add(words.label(DateFacet.CREATED), words.year(work.year()));
    }
    return facts
        .addInline(words.text("work.origin"), work.origins().stream().map(request::link))
        .facts();
  }

  private static List<Fact.Value> trail(PageRequest request, EditionData data) {
    List<Embodiment> embodiments = data.stored().manifestation().embodiments();
    int works = embodiments.get(0).role() == Embodiment.Role.MAIN ? 1 : MOST_IN_TRAIL;
    return embodiments.stream()
        .map(
            part ->
                Fact.Value.link(
                    data.workTitle(request.words(), part), request.urls().of(part.workId())))
        .distinct()
        .limit(works)
        .toList();
  }

  /** The copies of an edition may hang on several records of it. Other volumes are other things. */
  private static List<Manifestation> withDuplicates(Manifestation edition, EditionGroup group) {
    return Stream.concat(
            Stream.of(edition),
            group.records().stream()
                .filter(
                    other ->
                        !other.id().equals(edition.id())
                            && EditionGroup.volume(other).equals(EditionGroup.volume(edition))))
        .toList();
  }
}
