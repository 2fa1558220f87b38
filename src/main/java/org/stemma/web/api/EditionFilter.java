package org.stemma.web.api;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stemma.availability.Stock;
import org.stemma.index.Facet;
import org.stemma.model.Manifestation;
import org.stemma.model.WorkBlock;
import org.stemma.search.SearchState;
import org.stemma.web.api.call.Call;

/** The manifestations that pass a request's filters. With a branch, only its items count. */
final class EditionFilter {
  private final Call call;
  private final SearchState filters;

  EditionFilter(Call call) {
    this.call = call;
    filters = call.state().editionFilters();
  }

  /** The best for a reader first, by the recorded statuses. */
  List<Stock> of(WorkBlock block) {
    Stream<Manifestation> editions = block.manifestations().stream();
    if (filters.hasFilters()) {
      Set<String> passing = call.catalogue().editionsPassing(block.work().id(), filters);
      editions = editions.filter(edition -> passing.contains(edition.id()));
    }
    return editions
        .map(call.site().availability()::recorded)
        .map(this::atBranches)
        .sorted(Stock.BEST_EDITION)
        .toList();
  }

  /** What the library system now says of some. */
  List<Stock> live(List<Manifestation> editions) {
    return call.site().availability().current(editions).stream().map(this::atBranches).toList();
  }

  private Stock atBranches(Stock stock) {
    List<String> wanted = names(filters.values(Facet.BRANCH));
    List<String> unwanted = names(filters.exclusions(Facet.BRANCH));
    Predicate<String> counts =
        branch -> (wanted.isEmpty() || wanted.contains(branch)) && !unwanted.contains(branch);
    return new Stock(
        stock.edition(),
        stock.copies().stream().filter(item -> counts.test(item.branch())).toList(),
        stock.holdings().stream().filter(run -> counts.test(run.branch())).toList(),
        stock.online(),
        stock.freshness());
  }

  private List<String> names(List<String> codes) {
    return codes.stream().map(call.site().labels()::branch).toList();
  }
}
