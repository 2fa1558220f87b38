package org.stemma.web.identify.work;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stemma.index.Facet;
import org.stemma.model.Manifestation;
import org.stemma.model.Work;
import org.stemma.search.DateFacet;
import org.stemma.search.SearchState;
import org.stemma.search.YearRange;
import org.stemma.text.Folding;
import org.stemma.web.Wording;

/**
 * The editions that pass a reader's filters. The index applies most filters, so that they mean what
 * they meant in the search. Language, format, carrier and date are applied here, because the page
 * also counts their other values: with French chosen, it still shows "German 4".
 */
final class FilteredEditions {
  private final List<EditionOption> all;
  private final EditionListState narrowing;
  private final SearchState filters;
  private final List<EditionOption> candidates;

  /**
   * @param passing the ids of the editions that pass the filters left to the index, or null if
   *     there are no such filters
   */
  FilteredEditions(
      List<EditionOption> all, EditionListState narrowing, @Nullable Set<String> passing) {
    this.all = all;
    this.narrowing = narrowing;
    filters = narrowing.filters();
    List<String> words = Folding.words(narrowing.within());
    candidates =
        all.stream()
            .filter(
                option ->
                    passing == null
                        || option.group().records().stream()
                            .anyMatch(record -> passing.contains(record.id())))
            .filter(option -> option.collected() || !narrowing.onlyCollections())
            .filter(option -> option.mentions(words))
            .sorted(narrowing.order().comparator())
            .toList();
  }

  /** The filters other than language, format, carrier and date. */
  static SearchState leftToTheIndex(SearchState filters) {
    SearchState others = filters.withRange(DateFacet.PUBLISHED, YearRange.ANY);
    for (Facet facet : List.of(Facet.LANGUAGE, Facet.FORMAT, Facet.CARRIER)) {
      for (String value : filters.values(facet)) {
        others = others.without(facet, value);
      }
    }
    return others;
  }

  List<EditionOption> all() {
    return all;
  }

  EditionListState narrowing() {
    return narrowing;
  }

  /** The editions that pass, those that would suit the reader best first. */
  List<Manifestation> preferred(Wording words, Work work) {
    return EditionOption.records(
        VersionList.byVersion(words, work, chosen()).stream()
            .flatMap(List::stream)
            .sorted(comparing(EditionOption::collected))
            .toList());
  }

  List<EditionOption> chosen() {
    return candidates.stream()
        .filter(o -> onCarrier(o) && inLanguage(o) && inFormat(o) && inYears(o))
        .toList();
  }

  List<EditionOption> inAnyLanguage() {
    return candidates.stream().filter(o -> onCarrier(o) && inFormat(o) && inYears(o)).toList();
  }

  List<EditionOption> inAnyFormat() {
    return candidates.stream().filter(o -> onCarrier(o) && inLanguage(o) && inYears(o)).toList();
  }

  List<EditionOption> onAnyCarrier() {
    return candidates.stream().filter(o -> inLanguage(o) && inFormat(o) && inYears(o)).toList();
  }

  List<EditionOption> inAnyYear() {
    return candidates.stream().filter(o -> onCarrier(o) && inLanguage(o) && inFormat(o)).toList();
  }

  private boolean inLanguage(EditionOption option) {
    return anyOf(Facet.LANGUAGE, option.languages());
  }

  private boolean inFormat(EditionOption option) {
    return anyOf(Facet.FORMAT, option.formats());
  }

  private boolean onCarrier(EditionOption option) {
    return anyOf(Facet.CARRIER, option.carriers());
  }

  private boolean anyOf(Facet facet, List<String> values) {
    List<String> wanted = filters.values(facet);
    return wanted.isEmpty() || !Collections.disjoint(wanted, values);
  }

  private boolean inYears(EditionOption option) {
    YearRange range = filters.range(DateFacet.PUBLISHED);
    Integer year = option.year();
    return range.isAny()
        || (year != null
            && year >= requireNonNullElse(range.from(), year)
            && year <= requireNonNullElse(range.to(), year));
  }
}
