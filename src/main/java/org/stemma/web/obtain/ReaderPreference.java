package org.stemma.web.obtain;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import io.javalin.http.Context;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.stemma.availability.Stock;
import org.stemma.index.Facet;
import org.stemma.model.Format;
import org.stemma.model.Item;
import org.stemma.web.Site;

/**
 * What is known of the reader's wishes, by which copies and editions are put in order.
 *
 * @param language the MARC code of the interface's language
 * @param branches the names of the branches that the reader has filtered by
 */
record ReaderPreference(String language, Set<String> branches) {
  static final String BRANCH = Facet.BRANCH.code();
  private static final Set<Format> SPECIAL =
      Set.of(Format.LARGE_PRINT, Format.BRAILLE, Format.MICROFORM, Format.AUDIOBOOK);

  static ReaderPreference of(Site site, Context ctx) {
    return new ReaderPreference(
        site.words(ctx).marcLanguage(),
        ctx.queryParams(BRANCH).stream().map(site.labels()::branch).collect(toSet()));
  }

  /** What can be had now comes first. Editions that are equally good keep their order. */
  List<Stock> rank(List<Stock> stocks) {
    return stocks.stream()
        .map(this::withChosenBranchesFirst)
        .sorted(
            comparing(Stock::isEmpty)
                .thenComparing(stock -> !stock.isAtHand())
                .thenComparing(this::isForeign)
                .thenComparing(Stock.BEST_EDITION)
                .thenComparing(ReaderPreference::isSpecial))
        .toList();
  }

  boolean isForeign(Stock stock) {
    return !stock.edition().description().languages().contains(language);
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
