package org.stemma.web.identify;

import io.javalin.http.NotFoundResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

/** An edition with its full description. It is also the page of a work that has no other. */
final class EditionPage {
  private static final int MOST_IN_TRAIL = 3;
  private static final int MOST_IN_BYLINE = 10;

  private EditionPage() {}

  static void answer(Visit visit) {
    StoredEdition stored = visit.catalogue().edition(visit.id()).orElseThrow(NotFoundResponse::new);
    Manifestation edition = stored.manifestation();
    if (stored.work().editions() == 1) {
      Optional<WorkBlock> block =
          visit.catalogue().work(stored.work().id()).filter(WorkPage::isOneEdition);
      if (block.isPresent()) {
        render(visit, block.get(), stored);
        return;
      }
    }
    Embodiment first = edition.embodiments().get(0);
    boolean ofOneWork = first.role() == Embodiment.Role.MAIN;
    Page page = page(visit, stored, edition.id(), ofOneWork ? stored.work().summary() : "");
    page.with("trail", trail(visit, edition));
    if (ofOneWork) {
      page.with("map", MapPage.address(visit, first.workId()))
          .with(
              "others",
              Choice.of(
                  visit.words().text("edition.others", stored.work().editions()),
                  visit.urls().of(first.workId()) + "#editions",
                  false))
          .with("version", visit.urls().of(first.expressionId()));
    }
    visit.render(page);
  }

  static void ofWholeWork(Visit visit, WorkBlock block) {
    String id = block.manifestations().get(0).id();
    render(visit, block, visit.catalogue().edition(id).orElseThrow(NotFoundResponse::new));
  }

  private static void render(Visit visit, WorkBlock block, StoredEdition stored) {
    Work work = block.work();
    Manifestation edition = stored.manifestation();
    Set<String> contained =
        edition.embodiments().stream().map(Embodiment::workId).collect(Collectors.toSet());
    Page page =
        work.kind() == Work.Kind.OBJECT
            ? ObjectPage.of(visit, block, edition)
            : page(visit, stored, work.id(), Statement.first(work.statements(), Attribute.SUMMARY))
                .with("origin", origin(visit, work, edition));
    visit.render(
        page.about(block)
            .with("related", RelatedWorks.of(visit, work, contained))
            .with("shelves", FurtherReading.of(visit, work, List.of(edition)))
            .with("map", MapPage.address(visit, work.id())));
  }

  private static Page page(
      Visit visit, StoredEdition stored, String canonicalId, String workSummary) {
    Wording words = visit.words();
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
    List<String> kinds = new ArrayList<>(EditionRow.formats(words, description));
    description.languages().stream().limit(2).map(words::language).forEach(kinds::add);
    kinds.add(words.years(description.published()));
    Stream.of(Trait.FOR_CHILDREN, Trait.FOR_TEENS, Trait.FOR_SPECIALISTS)
        .filter(description::has)
        .map(words::label)
        .forEach(kinds::add);
    Cover cover = cover(visit, edition);
    List<Summary> summaries = Summary.of(description.statements());
    String year =
        canonicalId.equals(edition.id()) && description.published() != null
            ? " (" + words.years(description.published()) + ")"
            : "";
    Page page =
        new Page("identify/edition", PageHead.title(description.title(), makers) + year)
            .about(edition)
            .about(new Obtainable(visit.id(), List.of(edition)))
            .with("head", Masthead.of(visit, kinds, description.title(), byline, cover))
            .with("summaries", summaries.isEmpty() ? Summary.of(workSummary) : summaries)
            .with(
                "language",
                description.languages().size() == 1
                    ? Languages.tag(description.languages().get(0))
                    : null)
            .with("facts", EditionFacts.of(visit, edition))
            .with("contents", Contents.of(visit.urls(), edition))
            .with("marc", MarcPage.isMarc(stored) ? visit.urls().of(edition.id()) + "/marc" : null);
    String summary =
        summaries.isEmpty() ? description.first(Attribute.PUBLICATION) : summaries.get(0).start();
    new PageHead(visit, canonicalId)
        .describe(page, summary, cover.image(), new SchemaOrg(visit).of(edition, canonicalId));
    return page;
  }

  static Cover cover(Visit visit, Manifestation edition) {
    EditionDescription description = edition.description();
    return visit
        .site()
        .covers()
        .of(
            description.title().name(),
            edition.embodiments().get(0).creator(),
            description.formats().get(0),
            description.identifiers(),
            edition.links());
  }

  /** What the work's own page would have said, where the edition does not say the same. */
  private static List<Fact> origin(Visit visit, Work work, Manifestation edition) {
    Wording words = visit.words();
    FactList facts = new FactList();
    String title = Folding.fold(work.title().name());
    if (edition.description().titles().stream()
        .noneMatch(own -> Folding.fold(own.name()).contains(title))) {
      facts.add(words.label(Title.Kind.UNIFORM), Fact.Value.of(work.title()));
    }
    Years published = edition.description().published();
    if (published == null || !Objects.equals(work.year(), published.from())) {
      facts.add(words.label(DateFacet.CREATED), words.year(work.year()));
    }
    return facts
        .addInline(words.text("work.origin"), work.origins().stream().map(visit::link))
        .facts();
  }

  private static List<Fact.Value> trail(Visit visit, Manifestation edition) {
    List<Embodiment> embodiments = edition.embodiments();
    int works = embodiments.get(0).role() == Embodiment.Role.MAIN ? 1 : MOST_IN_TRAIL;
    return embodiments.stream()
        .map(part -> Fact.Value.link(part.workTitle(), visit.urls().of(part.workId())))
        .distinct()
        .limit(works)
        .toList();
  }
}
