package org.stemma.web.identify.edition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.stemma.annotation.Internal;
import org.stemma.model.Attribute;
import org.stemma.model.Manifestation;
import org.stemma.model.Title;
import org.stemma.web.AvailabilityLine;
import org.stemma.web.Cover;
import org.stemma.web.Page;
import org.stemma.web.Wording;
import org.stemma.web.identify.page.Fact;
import org.stemma.web.identify.page.FactList;
import org.stemma.web.identify.page.PageRequest;

/** Editions side by side. */
@Internal
public final class ComparisonPage {
  public static final int MOST = 6;

  /** The head of one edition's column. */
  record Column(
      String title,
      String href,
      String year,
      Cover cover,
      AvailabilityLine availability,
      String without) {}

  private ComparisonPage() {}

  public static Page of(PageRequest request, List<Manifestation> editions) {
    Wording words = request.words();
    List<Fact.Value> works =
        editions.stream()
            .map(edition -> edition.embodiments().get(0))
            .map(
                first ->
                    Fact.Value.link(
                        first.workTitle(), request.urls().of(first.workId()) + "#editions"))
            .distinct()
            .toList();
    Page page =
        new Page("identify/compare", words.text("compare.title")).with("trail", works).noIndex();
    if (editions.size() > 1) {
      page.with(
              "columns",
              editions.stream().map(edition -> column(request, edition, editions)).toList())
          .with(
              "comparison",
              EditionComparison.of(
                  editions.stream().map(edition -> facts(request, edition)).toList()));
    }
    return page;
  }

  private static Column column(
      PageRequest request, Manifestation edition, List<Manifestation> all) {
    List<String> others =
        all.stream().map(Manifestation::id).filter(id -> !id.equals(edition.id())).toList();
    return new Column(
        edition.description().title().name(),
        request.urls().of(edition.id()),
        request.words().years(edition.description().published()),
        EditionLabels.cover(request, edition),
        EditionLabels.availability(request.words(), edition),
        others.size() > 1 ? request.urls().link("/compare", Map.of("edition", others)) : "");
  }

  private static List<Fact> facts(PageRequest request, Manifestation edition) {
    Wording words = request.words();
    List<Fact> facts =
        new ArrayList<>(
            new FactList()
                .add(words.label(Title.Kind.PROPER), Fact.Value.of(edition.description().title()))
                .facts());
    facts.addAll(EditionFacts.of(request, edition));
    facts.addAll(
        new FactList()
            .addInline(
                words.label(Attribute.CONTENTS),
                TableOfContents.of(request.urls(), edition, part -> "").stream())
            .facts());
    return facts;
  }
}
