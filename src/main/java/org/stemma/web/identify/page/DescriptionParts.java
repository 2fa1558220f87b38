package org.stemma.web.identify.page;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.index.Facet;
import org.stemma.index.WorkSummary;
import org.stemma.model.Classification;
import org.stemma.model.EntityRef;
import org.stemma.model.Format;
import org.stemma.model.Heading;
import org.stemma.model.Relationship;
import org.stemma.model.SeriesPlace;
import org.stemma.search.SearchField;
import org.stemma.search.SearchState;
import org.stemma.web.Wording;

/** Lines and phrases that the descriptions of works, editions and entities have in common. */
@Internal
public final class DescriptionParts {
  private DescriptionParts() {}

  /** A class number, linked to all that is classed there. */
  public static Fact.Value classNumber(PageRequest request, Classification classification) {
    SearchState search =
        SearchState.EMPTY.withText(SearchField.CLASS_NUMBER, classification.number());
    return Fact.Value.link(classification.number(), request.urls().search(search))
        .noting(
            classification.scheme() == Classification.Scheme.OTHER
                ? ""
                : request.words().label(classification.scheme()));
  }

  public static void addSeries(PageRequest request, FactList facts, List<SeriesPlace> series) {
    series.forEach(
        place ->
            facts.add(
                request.words().label(Facet.SERIES),
                request
                    .link(place.series())
                    .noting(seriesNumber(request.words(), place.number()))));
  }

  public static void addSubjects(PageRequest request, FactList facts, List<EntityRef> subjects) {
    Map<Boolean, List<EntityRef>> genres =
        subjects.stream()
            .collect(Collectors.partitioningBy(subject -> subject.kind() == Heading.Kind.GENRE));
    facts.addInline(
        request.words().text("work.subjects"),
        genres.getOrDefault(false, List.of()).stream().map(request::link));
    facts.addInline(
        request.words().label(Facet.GENRE),
        genres.getOrDefault(true, List.of()).stream().map(request::link));
  }

  /** A bare number gets a word: "No. 2". */
  public static String seriesNumber(Wording words, String number) {
    return number.matches("\\d+") ? words.text("series.number", number) : number;
  }

  public static Fact.Value relatedWork(PageRequest request, Relationship link) {
    String href = link.targetId().isEmpty() ? "" : request.urls().of(link.targetId());
    String note =
        Stream.of(link.creator(), request.words().year(link.year()))
            .filter(part -> !part.isEmpty())
            .collect(joining(", "));
    return Fact.Value.link(link.title(), href).noting(note);
  }

  /** Says the format only of a work that is no book, such as a film of the same title. */
  public static String formatUnlessBook(Wording words, WorkSummary work) {
    return work.formats().isEmpty() || work.formats().contains(Format.BOOK)
        ? ""
        : words.label(work.formats().get(0));
  }

  /** Life dates as a reader writes them: "1828–1906". */
  public static String dates(EntityRef entity) {
    return entity.dates().replace('-', '–');
  }

  public static boolean isAddress(String identifier) {
    return identifier.startsWith("http://") || identifier.startsWith("https://");
  }
}
