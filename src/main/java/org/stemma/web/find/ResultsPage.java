package org.stemma.web.find;

import static java.util.stream.Collectors.joining;

import io.javalin.http.Context;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stemma.model.Coded;
import org.stemma.model.EntityRef;
import org.stemma.search.BrowseList;
import org.stemma.search.EntityCount;
import org.stemma.search.Listing;
import org.stemma.search.Matching;
import org.stemma.search.Results;
import org.stemma.search.SearchField;
import org.stemma.search.SearchState;
import org.stemma.search.Sort;
import org.stemma.search.Understood;
import org.stemma.web.Page;
import org.stemma.web.Pagination;
import org.stemma.web.Site;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/** A page of results, with the ways to narrow, widen and reorder them. */
final class ResultsPage {
  /** A person or subject offered above the results. */
  record Offer(String initial, String name, String href, List<String> details) {}

  private final Site site;
  private final Urls urls;

  ResultsPage(Site site) {
    this.site = site;
    urls = site.urls();
  }

  void show(Context ctx, Understood understood) {
    Results results = understood.results();
    Wording words = site.words(ctx);
    SearchState state = results.state();
    int lastPage = state.lastPage(results.total());
    if (state.page() > lastPage) {
      ctx.redirect(urls.search(state.withPage(lastPage)));
      return;
    }
    HitViews hits = new HitViews(site, words, state);
    List<FilterChips.Chip> chips = new FilterChips(urls, words).of(results);
    String heading = heading(state, chips, words);
    site.render(
        ctx,
        new Page(
                "find/results",
                state.page() == 1
                    ? heading
                    : heading + " · " + words.text("pages.page", state.page()))
            .about(state)
            .query(state.query())
            .noIndex()
            .style("find.css")
            .script("find.js")
            .with("heading", heading)
            .with("total", total(results, lastPage, words))
            .with("hits", results.hits().stream().map(hits::of).toList())
            .with("chips", chips)
            .with(
                "clear",
                chips.size() > 1
                    ? urls.search(
                        SearchState.of(state.query())
                            .withListing(state.listing())
                            .withSort(state.sort()))
                    : null)
            .with("panels", new FacetPanels(urls, words, state).of(results))
            .with(
                "offers", results.entities().stream().map(entity -> offer(entity, words)).toList())
            .with(
                "readings",
                understood.changes().stream()
                    .map(change -> words.text("find.understood." + change.code()))
                    .toList())
            .with(
                "exactly",
                new SearchLinks.Anchor(
                    words.text("find.understood.exactly", understood.typed().query()),
                    urls.search(understood.exactly()),
                    ""))
            .with("correction", results.didYouMean().map(this::correction).orElse(null))
            .with(
                "remedies",
                results.remedies().stream().map(remedy -> remedy(remedy, results, words)).toList())
            .with("listings", tabs(Listing.values(), state.listing(), state::withListing, words))
            .with("sorts", tabs(Sort.values(), state.sort(), state::withSort, words))
            .with("sort", words.label(state.sort()))
            .with("advanced", urls.link(SearchLinks.ADVANCED, state.withPage(1).parameters()))
            .with("browse", urls.link(SearchLinks.path(BrowseList.TITLES), "from", state.query()))
            .with(
                "pages",
                Pagination.of(state.page(), lastPage, page -> urls.search(state.withPage(page)))));
  }

  private static String heading(SearchState state, List<FilterChips.Chip> chips, Wording words) {
    if (!state.query().isEmpty()) {
      return words.text("find.results.for", state.query());
    }
    if (!chips.isEmpty()) {
      return chips.size() == 1 && !chips.get(0).excluded()
          ? chips.get(0).text()
          : words.text("find.results");
    }
    return words.text(state.sort() == Sort.ADDED ? "find.home.arrivals" : "find.results.all");
  }

  private static String total(Results results, int lastPage, Wording words) {
    String count = count(results.state(), results.total(), words);
    return results.state().page() == 1 || lastPage == 1
        ? count
        : count + " · " + words.text("pages.page", results.state().page());
  }

  private static String count(SearchState state, long total, Wording words) {
    return words.text("count." + state.listing().code() + "s", total);
  }

  private <E extends Coded> List<SearchLinks.Tab> tabs(
      E[] choices, E current, Function<E, SearchState> change, Wording words) {
    return Arrays.stream(choices)
        .map(
            choice ->
                new SearchLinks.Tab(
                    words.label(choice), urls.search(change.apply(choice)), choice.equals(current)))
        .toList();
  }

  private Offer offer(EntityCount found, Wording words) {
    EntityRef entity = found.entity();
    List<String> details =
        Stream.of(
                entity.dates().isEmpty()
                    ? words.label(entity.kind())
                    : entity.dates().replace('-', '–'),
                found.works() == 0 ? "" : words.text("count.works", found.works()))
            .filter(detail -> !detail.isEmpty())
            .toList();
    String initial =
        entity
            .filingName()
            .codePoints()
            .filter(Character::isLetterOrDigit)
            .limit(1)
            .mapToObj(Character::toString)
            .collect(joining());
    return new Offer(initial, entity.name(), urls.of(entity.id()), details);
  }

  private SearchLinks.Anchor correction(SearchState state) {
    String text =
        Arrays.stream(SearchField.values())
            .map(state::text)
            .filter(words -> !words.isEmpty())
            .collect(joining(", "));
    return new SearchLinks.Anchor(text, urls.search(state), "");
  }

  private SearchLinks.Anchor remedy(Results.Remedy remedy, Results results, Wording words) {
    List<Results.Chip> gone =
        results.chips().stream()
            .filter(chip -> !remedy.state().filters().contains(chip.filter()))
            .toList();
    String dropped = gone.size() == 1 ? FilterChips.label(gone.get(0), words) : remedy.dropped();
    return new SearchLinks.Anchor(
        words.text("find.remedy." + remedy.kind().code(), dropped),
        // Fewer words could be understood otherwise, and then give another count.
        urls.search(
            remedy.kind() == Results.Remedy.Kind.WORD
                ? remedy.state().withMatching(Matching.ALL)
                : remedy.state()),
        count(remedy.state(), remedy.total(), words));
  }
}
