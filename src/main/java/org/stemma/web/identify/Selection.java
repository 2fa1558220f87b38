package org.stemma.web.identify;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.stemma.index.Facet;
import org.stemma.search.Catalogue;
import org.stemma.search.DateFacet;
import org.stemma.search.SearchState;
import org.stemma.search.YearRange;
import org.stemma.text.Folding;

/**
 * The offerings that pass a reader's narrowing. The index applies the filters, so that they mean
 * what they meant in the search. Language, format and date are applied here, since their other
 * values are counted.
 */
final class Selection {
  private final SearchState filters;
  private final List<Offering> candidates;

  Selection(Catalogue catalogue, String workId, List<Offering> all, Narrowing narrowing) {
    filters = narrowing.filters();
    SearchState others = filters.withRange(DateFacet.PUBLISHED, YearRange.ANY);
    for (Facet facet : List.of(Facet.LANGUAGE, Facet.FORMAT)) {
      for (String value : filters.values(facet)) {
        others = others.without(facet, value);
      }
    }
    Set<String> passing = others.hasFilters() ? catalogue.editionsPassing(workId, others) : null;
    List<String> words = Folding.words(narrowing.within());
    candidates =
        all.stream()
            .filter(offering -> passing == null || passing.contains(offering.edition().id()))
            .filter(offering -> offering.collected() || !narrowing.onlyCollections())
            .filter(offering -> offering.mentions(words))
            .sorted(narrowing.order().comparator())
            .toList();
  }

  List<Offering> chosen() {
    return candidates.stream().filter(o -> inLanguage(o) && inFormat(o) && inYears(o)).toList();
  }

  List<Offering> inAnyLanguage() {
    return candidates.stream().filter(o -> inFormat(o) && inYears(o)).toList();
  }

  List<Offering> inAnyFormat() {
    return candidates.stream().filter(o -> inLanguage(o) && inYears(o)).toList();
  }

  List<Offering> inAnyYear() {
    return candidates.stream().filter(o -> inLanguage(o) && inFormat(o)).toList();
  }

  private boolean inLanguage(Offering offering) {
    return anyOf(Facet.LANGUAGE, offering.languages());
  }

  private boolean inFormat(Offering offering) {
    return anyOf(Facet.FORMAT, offering.formats());
  }

  private boolean anyOf(Facet facet, List<String> values) {
    List<String> wanted = filters.values(facet);
    return wanted.isEmpty() || !Collections.disjoint(wanted, values);
  }

  private boolean inYears(Offering offering) {
    YearRange range = filters.range(DateFacet.PUBLISHED);
    Integer year = offering.year();
    return range.isAny()
        || (year != null
            && year >= requireNonNullElse(range.from(), year)
            && year <= requireNonNullElse(range.to(), year));
  }
}
