package org.stemma.web.identify.work;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.stemma.index.Facet;
import org.stemma.model.Attribute;
import org.stemma.model.EditionDescription;
import org.stemma.model.Expression;
import org.stemma.model.Manifestation;
import org.stemma.model.Statement;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.text.Folding;
import org.stemma.web.Wording;
import org.stemma.web.identify.page.Credits;
import org.stemma.web.identify.page.DescriptionParts;
import org.stemma.web.identify.page.Fact;
import org.stemma.web.identify.page.FactList;
import org.stemma.web.identify.page.PageRequest;

/** What is said of a work as a whole. */
final class WorkFacts {
  private static final int MOST_TITLES = 5;
  private static final int MOST_SUBJECTS = 12;

  private WorkFacts() {}

  static List<Fact> of(PageRequest request, Work work) {
    Wording words = request.words();
    String familiar = familiarTitle(words, work);
    FactList facts = new FactList().add(words.text("work.in-your-language"), familiar);
    if (!work.originalLanguage().isEmpty()) {
      facts.add(words.label(Facet.ORIGINAL_LANGUAGE), words.language(work.originalLanguage()));
    }

    facts.addInline(words.text("work.origin"), work.origins().stream().map(request::link));
    facts.addInline(
        words.text("work.other-titles"), otherTitles(work, familiar).map(Fact.Value::of));
    work.credits().stream()
        .filter(credit -> !Credits.isMaker(credit))
        .forEach(
            credit ->
                facts.addInline(
                    words.label(credit.role()), Stream.of(request.link(credit.agent()))));
    work.statements().stream()
        .filter(
            statement ->
                statement.attribute() != Attribute.SUMMARY
                    && statement.attribute() != Attribute.FORM)
        .forEach(
            statement -> facts.add(words.label(statement.attribute()), Fact.Value.of(statement)));
    DescriptionParts.addSeries(request, facts, work.series());
    DescriptionParts.addSubjects(
        request, facts, work.subjects().stream().limit(MOST_SUBJECTS).toList());
    return facts.facts();
  }

  /** "Play", "Novel" or "Collection". */
  static String form(Wording words, Work work) {
    String form = Statement.first(work.statements(), Attribute.FORM);
    return form.isEmpty() && work.kind() != Work.Kind.SINGLE ? words.label(work.kind()) : form;
  }

  /**
   * The year of the work. Where it is only that of the oldest edition held, the text says so, lest
   * an ancient epic seem to have been written in 1917.
   */
  static String date(Wording words, WorkBlock block) {
    Integer year = block.work().year();
    List<EditionDescription> editions =
        block.manifestations().stream().map(Manifestation::description).toList();
    boolean imprintOnly =
        editions.stream()
                .map(EditionDescription::published)
                .anyMatch(published -> published != null && Objects.equals(year, published.from()))
            && editions.stream()
                .noneMatch(edition -> Objects.equals(year, edition.firstAppeared()));
    return imprintOnly ? words.text("work.earliest", words.year(year)) : words.year(year);
  }

  /** The title under which the reader is likely to know a work from another language. */
  private static String familiarTitle(Wording words, Work work) {
    return work.expressions().stream()
        .filter(
            version ->
                version.languages().equals(List.of(words.marcLanguage()))
                    && !work.originalLanguage().equals(words.marcLanguage()))
        .max(comparingInt(version -> version.manifestationIds().size()))
        .map(Expression::title)
        .filter(title -> !Folding.fold(title).contains(Folding.fold(work.title().filing())))
        .orElse("");
  }

  /** Leaves out titles that only lengthen or shorten one already said. */
  private static Stream<String> otherTitles(Work work, String familiar) {
    List<String> said =
        new ArrayList<>(
            List.of(
                Folding.fold(work.title().name()), Folding.fold(work.title().originalScript())));
    said.add(Folding.fold(familiar));
    said.removeIf(String::isEmpty);
    List<String> others = new ArrayList<>();
    for (String title : work.otherTitles()) {
      String folded = Folding.fold(title);
      if (others.size() < MOST_TITLES
          && said.stream().noneMatch(known -> known.contains(folded) || folded.contains(known))) {
        said.add(folded);
        others.add(title);
      }
    }
    return others.stream();
  }
}
