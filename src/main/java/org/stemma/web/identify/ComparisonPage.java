package org.stemma.web.identify;

import io.javalin.http.BadRequestResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.stemma.model.Attribute;
import org.stemma.model.Manifestation;
import org.stemma.model.Title;
import org.stemma.search.StoredEdition;
import org.stemma.web.AvailabilityLine;
import org.stemma.web.Cover;
import org.stemma.web.Page;
import org.stemma.web.Wording;

/** Editions side by side. */
final class ComparisonPage {
  static final int MOST = 6;

  /** The head of one edition's column. */
  record Column(
      String title,
      String href,
      String year,
      Cover cover,
      AvailabilityLine availability,
      String without) {}

  private ComparisonPage() {}

  static void answer(Visit visit) {
    Wording words = visit.words();
    List<String> ids =
        visit.ctx().queryParams("edition").stream().filter(Visit::isId).distinct().toList();
    if (ids.size() > MOST) {
      throw new BadRequestResponse(words.text("compare.too-many", MOST));
    }
    List<Manifestation> editions =
        ids.isEmpty()
            ? List.of()
            : visit.catalogue().editions(ids).stream().map(StoredEdition::manifestation).toList();
    List<Fact.Value> works =
        editions.stream()
            .map(edition -> edition.embodiments().get(0))
            .map(
                first ->
                    Fact.Value.link(
                        first.workTitle(), visit.urls().of(first.workId()) + "#editions"))
            .distinct()
            .toList();
    Page page =
        new Page("identify/compare", words.text("compare.title")).with("trail", works).noIndex();
    if (editions.size() > 1) {
      page.with(
              "columns",
              editions.stream().map(edition -> column(visit, edition, editions)).toList())
          .with(
              "comparison",
              Comparison.of(editions.stream().map(edition -> facts(visit, edition)).toList()));
    }
    visit.render(page);
  }

  private static Column column(Visit visit, Manifestation edition, List<Manifestation> all) {
    List<String> others =
        all.stream().map(Manifestation::id).filter(id -> !id.equals(edition.id())).toList();
    return new Column(
        edition.description().title().name(),
        visit.urls().of(edition.id()),
        visit.words().years(edition.description().published()),
        EditionPage.cover(visit, edition),
        EditionRow.availability(visit.words(), edition),
        others.size() > 1 ? visit.urls().link("/compare", Map.of("edition", others)) : "");
  }

  private static List<Fact> facts(Visit visit, Manifestation edition) {
    Wording words = visit.words();
    List<Fact> facts =
        new ArrayList<>(
            new FactList()
                .add(words.label(Title.Kind.PROPER), Fact.Value.of(edition.description().title()))
                .facts());
    facts.addAll(EditionFacts.of(visit, edition));
    facts.addAll(
        new FactList()
            .addInline(words.label(Attribute.CONTENTS), Contents.of(visit.urls(), edition).stream())
            .facts());
    return facts;
  }
}
