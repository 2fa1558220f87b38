package org.stemma.cite;

import static java.util.Comparator.comparing;

import com.ibm.icu.text.Collator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The order of a bibliography: by the names that lead each entry, or by its title if none do. */
final class BibliographyOrder {
  private BibliographyOrder() {}

  /** APA puts one author's entries in the order of their years, and the others by title. */
  static Comparator<Citation> of(CitationStyle style, Locale locale) {
    Collator collator = Collator.getInstance(locale);
    Comparator<String> alphabetical = collator::compare;
    Comparator<Citation> byYear =
        comparing(Citation::filingYear, Comparator.nullsFirst(Comparator.<Integer>naturalOrder()));
    Comparator<Citation> byTitle = comparing(BibliographyOrder::title, alphabetical);
    return comparing((Citation c) -> lead(c, style), (a, b) -> Arrays.compare(a, b, alphabetical))
        .thenComparing(
            style == CitationStyle.APA
                ? byYear.thenComparing(byTitle)
                : byTitle.thenComparing(byYear));
  }

  private static String[] lead(Citation c, CitationStyle style) {
    List<Citation.Name> names = style.leadingNames(c);
    return names.isEmpty()
        ? new String[] {title(c)}
        : names.stream()
            .flatMap(n -> Stream.of(n.family(), n.given(), n.suffix()))
            .toArray(String[]::new);
  }

  private static String title(Citation c) {
    return c.details().filingTitle().replaceFirst("^[^\\p{L}\\p{N}]+", "");
  }
}
