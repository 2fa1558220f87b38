package org.stemma.web.obtain;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import io.javalin.http.Context;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stemma.availability.Stock;
import org.stemma.index.Facet;
import org.stemma.index.ReaderTitle;
import org.stemma.model.EditionDescription;
import org.stemma.model.Format;
import org.stemma.model.Item;
import org.stemma.model.Manifestation;
import org.stemma.model.Trait;
import org.stemma.model.Years;
import org.stemma.web.Site;
import org.stemma.web.Wording;

/**
 * What is known of the reader's wishes, by which copies and editions are put in order.
 *
 * @param languages the MARC codes of the interface's language
 * @param branches the names of the branches that the reader has filtered by
 */
record ReaderPreference(List<String> languages, Set<String> branches) {
  static final String BRANCH = Facet.BRANCH.code();
  private static final Set<Format> SPECIAL =
      Set.of(Format.LARGE_PRINT, Format.BRAILLE, Format.MICROFORM, Format.AUDIOBOOK);

  static ReaderPreference of(Wording words) {
    return new ReaderPreference(ReaderTitle.languages(words.locale()), Set.of());
  }

  static ReaderPreference of(Site site, Context ctx) {
    return new ReaderPreference(
        ReaderTitle.languages(site.words(ctx).locale()),
        ctx.queryParams(BRANCH).stream().map(site.labels()::branch).collect(toSet()));
  }

  /**
   * The reader's language comes first, and then what can be had now. Editions that are equally good
   * keep their order.
   */
  List<Stock> rank(List<Stock> stocks, String sought) {
    return stocks.stream()
        .map(this::withChosenBranchesFirst)
        .sorted(
            comparing(this::distance)
                .thenComparing(Stock::isEmpty)
                .thenComparing(stock -> !stock.isAtHand())
                .thenComparing(stock -> stock.edition().asContent(sought).isPresent())
                .thenComparing(Stock.BEST_EDITION)
                .thenComparing(ReaderPreference::isSpecial))
        .toList();
  }

  /** The edition to cite a work in: the work alone before a collection, and print before audio. */
  Optional<Manifestation> toCite(List<Stock> stocks, String sought) {
    return stocks.stream()
        .min(
            comparing(this::distance)
                .thenComparing(stock -> stock.edition().asContent(sought).isPresent())
                .thenComparing(ReaderPreference::isSpecial)
                .thenComparing(Stock.BEST_EDITION)
                // A work's page and its reading list entry must come to the same edition.
                .thenComparing(
                    stock -> stock.edition().description().published(),
                    Comparator.nullsLast(comparing(Years::from).reversed()))
                .thenComparing(stock -> stock.edition().id()))
        .map(Stock::edition);
  }

  /**
   * Someone whose language the work is not in is likelier to read the original than a translation.
   */
  private int distance(Stock stock) {
    EditionDescription d = stock.edition().description();
    if (isForeign(stock)) {
      return d.has(Trait.TRANSLATION) || d.languages().isEmpty() ? 3 : 2;
    }
    return languages.contains(d.languages().get(0)) ? 0 : 1;
  }

  boolean isForeign(Stock stock) {
    return Collections.disjoint(stock.edition().description().languages(), languages);
  }

  /** Those who want large print or an audiobook filter for it, and the others would rather not. */
  static boolean isSpecial(Stock stock) {
    return !Collections.disjoint(SPECIAL, stock.edition().description().formats());
  }

  private Stock withChosenBranchesFirst(Stock stock) {
    if (branches.isEmpty()) {
      return stock;
    }
    List<Item> copies =
        stock.copies().stream()
            .sorted(comparing(copy -> !branches.contains(copy.branch())))
            .toList();
    return new Stock(stock.edition(), copies, stock.holdings(), stock.online(), stock.freshness());
  }
}
