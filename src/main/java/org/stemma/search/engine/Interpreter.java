package org.stemma.search.engine;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stemma.index.DocumentType;
import org.stemma.index.Tokens;
import org.stemma.search.Hit;
import org.stemma.search.Matching;
import org.stemma.search.Results;
import org.stemma.search.SearchField;
import org.stemma.search.SearchState;
import org.stemma.search.Slice;
import org.stemma.search.Understood;
import org.stemma.search.casual.FilterWords;
import org.stemma.search.query.LooseWord;
import org.stemma.search.query.QueryParser;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;
import org.stemma.search.spelling.Speller;
import org.stemma.solr.SolrConnection;

/**
 * Runs a reader's search as they probably meant it. What it reads into the words depends on them
 * alone and not on the filters, so a click on a facet gives just the count that was shown.
 */
final class Interpreter {
  /** A word in no more works than this may be a slip in those records too. */
  private static final int STRAY_WORKS = 2;

  /** With fewer words, even a slight match of them all is better than a match of some. */
  private static final int FEWEST_TO_DOUBT = 3;

  /** A longer search that finds something is seldom misspelt, and costly to respell. */
  private static final int MOST_WITH_STRAYS = 3;

  /** How many times as many results another spelling must have to be offered. */
  private static final int LIKELIER = 4;

  private final SolrConnection solr;
  private final SearchRunner searches;

  Interpreter(SolrConnection solr, SearchRunner searches) {
    this.solr = solr;
    this.searches = searches;
  }

  Understood understand(SearchState typed, Locale reader) {
    Matching matching = typed.matching().orElse(Matching.BEST);
    if (matching != Matching.BEST || !QueryParser.isPlain(typed.query())) {
      boolean closest = matching == Matching.CLOSEST && QueryParser.isPlain(typed.query());
      return new Understood(
          searches.search(typed, reader),
          typed,
          closest ? List.of(Understood.Change.CLOSEST) : List.of());
    }
    List<Understood.Change> changes = new ArrayList<>();
    SearchState state = typed;
    Optional<UnaryOperator<SearchState>> filters =
        new FilterWords(solr)
            .in(typed.query())
            .filter(reading -> findsSomething(reading.apply(SearchState.of(typed.query()))));
    if (filters.isPresent()) {
      state = settled(filters.get().apply(typed), Matching.ALL, typed);
      changes.add(Understood.Change.FILTERS);
    }
    Results results = searches.search(state, reader);
    String words = state.query();
    if (!giveLittle(results, reader)) {
      return new Understood(withLikelierSpelling(results), typed, changes);
    }
    Optional<String> corrected = correction(words);
    SearchState other =
        corrected.isPresent()
            ? settled(state.withText(SearchField.ANY, corrected.get()), Matching.ALL, typed)
            : settled(state, Matching.CLOSEST, typed);
    Results closer = searches.search(other, reader);
    if (closer.total() <= results.total()
        && !(other.hasFilters()
            && searches.count(other.withoutFilters()) > searches.count(state.withoutFilters()))) {
      return new Understood(results, typed, changes);
    }
    changes.add(corrected.isPresent() ? Understood.Change.SPELLING : Understood.Change.CLOSEST);
    return new Understood(closer, typed, changes);
  }

  private boolean findsSomething(SearchState state) {
    return searches.count(state) > 0
        || correction(state.query())
            .filter(words -> searches.count(state.withText(SearchField.ANY, words)) > 0)
            .isPresent();
  }

  /**
   * A record or two may have the reader's own slip. They are shown, and the usual spelling is
   * offered.
   */
  private Results withLikelierSpelling(Results found) {
    SearchState state = found.state();
    if (found.total() == 0
        || found.total() > STRAY_WORKS
        || found.didYouMean().isPresent()
        || Tokens.of(state.query()).size() > MOST_WITH_STRAYS) {
      return found;
    }
    Optional<SearchState> likelier =
        new Speller(solr)
            .correct(state)
            .filter(other -> searches.count(other) >= LIKELIER * found.total());
    return new Results(
        state,
        found.total(),
        found.hits(),
        found.facets(),
        found.histograms(),
        found.chips(),
        found.agent(),
        found.entities(),
        likelier,
        found.remedies());
  }

  /** A search that says how it matches is not understood again when the reader narrows it. */
  private static SearchState settled(SearchState state, Matching matching, SearchState typed) {
    SearchState settled = state.withMatching(matching).withPage(typed.page());
    return typed.hasReaderTitles() ? settled.withReaderTitles() : settled;
  }

  private boolean giveLittle(Results results, Locale reader) {
    SearchState bare = SearchState.of(results.state().query());
    List<String> tokens = Tokens.of(bare.query());
    // A number, in whatever pieces it is typed, is found or it is not.
    if (tokens.stream().noneMatch(word -> word.matches("\\D{3}.*|.*[^\\p{ASCII}].*"))) {
      return false;
    }
    if (!searches.areChance(results.state(), new Slice<>(results.total(), results.hits()))) {
      return false;
    }
    Slice<Hit> found =
        results.state().withText(SearchField.ANY, bare.query()).equals(bare)
                && results.state().page() == 1
            ? new Slice<>(results.total(), results.hits())
            : searches.hits(bare, reader);
    return found.total() == 0
        || (LooseWord.in(bare.query()).size() >= FEWEST_TO_DOUBT
            && searches.areChance(bare, found));
  }

  /** Only words that hardly any work has are corrected: the others were probably meant. */
  private Optional<String> correction(String words) {
    List<LooseWord> loose = LooseWord.in(words);
    SolrRequest request = new SolrRequest(solr).filter(DocumentType.WORK);
    List<String> queries =
        new ArrayList<>(loose.stream().map(word -> word.anywhere(request)).toList());
    queries.add(SolrSyntax.all(List.copyOf(queries)));
    List<Long> counts = request.count(queries);
    Set<String> rare =
        IntStream.range(0, loose.size())
            .filter(i -> counts.get(i) <= STRAY_WORKS)
            .mapToObj(i -> loose.get(i).typed())
            .collect(toSet());
    if (rare.isEmpty() || counts.get(loose.size()) > 0) {
      return Optional.empty();
    }
    return new Speller(solr)
        .correct(SearchState.of(words))
        .filter(
            better ->
                Tokens.of(words).stream()
                    .allMatch(
                        word -> rare.contains(word) || Tokens.of(better.query()).contains(word)))
        .filter(better -> searches.count(better) > 0)
        .map(SearchState::query);
  }
}
