package org.stemma.web.api;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.stemma.index.Facet;
import org.stemma.index.WorkSummary;
import org.stemma.search.CursorPage;
import org.stemma.search.Hit;
import org.stemma.search.Listing;
import org.stemma.search.Matching;
import org.stemma.search.Results;
import org.stemma.search.SearchField;
import org.stemma.search.SearchState;
import org.stemma.search.Slice;
import org.stemma.search.Sort;
import org.stemma.search.Suggestions;
import org.stemma.search.Understood;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;
import org.stemma.web.api.call.Endpoint;
import org.stemma.web.api.call.Paged;
import org.stemma.web.api.call.Parameter;
import org.stemma.web.api.call.SearchVocabulary;
import org.stemma.web.api.json.EntityCountJson;
import org.stemma.web.api.json.FacetValueJson;
import org.stemma.web.api.json.ResultsJson;
import org.stemma.web.api.json.WorkSummaryJson;

/** Searches, facets and suggestions. */
final class SearchEndpoints {
  private static final String FIRST_CURSOR = "*";
  private static final int SUGGESTED = 6;

  static final List<Endpoint> ENDPOINTS =
      List.of(
          Endpoint.one(
                  "search",
                  "/search",
                  "Search the catalogue",
                  ResultsJson.class,
                  SearchEndpoints::search)
              .taking(SearchVocabulary.ALL)
              .taking(
                  Parameter.choice(
                      "sort", "The order: relevance unless given.", Parameter.codes(Sort.class)),
                  Parameter.choice(
                      "titles",
                      "Which title the order and the reasons go by: title (original) unless given, or readerTitle (reader).",
                      List.of("original", "reader")),
                  Parameter.PAGE,
                  Parameter.SIZE,
                  Parameter.choice(
                      "facets",
                      "With false only the results are given, which is quicker.",
                      List.of("true", "false")),
                  Parameter.text(
                      "cursor",
                      "Reads to any depth, without facets: start with * and follow next."))
              .like("/search?q=peer+gynt&size=3"),
          Endpoint.list(
                  "listFacetValues",
                  "/facets/{facet}",
                  "All values of one facet in a search, the commonest first",
                  FacetValueJson.class,
                  SearchEndpoints::facet)
              .taking(
                  Parameter.choice("facet", "The facet.", Parameter.codes(Facet.class)).needed(),
                  Parameter.text("matching", "Keeps the values with words that begin like these."))
              .taking(SearchVocabulary.ALL)
              .like("/facets/language"),
          Endpoint.one(
                  "suggest",
                  "/suggestions",
                  "Suggestions for what has been typed so far in q",
                  SuggestionsJson.class,
                  SearchEndpoints::suggest)
              .taking(SearchVocabulary.ALL)
              .like("/suggestions?q=ibs"));

  @Doc("What a reader may be typing. Within a scope, only works are suggested.")
  record SuggestionsJson(
      @Doc("Works.") List<WorkSummaryJson> works,
      @Doc("People and organisations.") List<EntityCountJson> agents,
      @Doc("Subjects, places and series.") List<EntityCountJson> subjects) {}

  private SearchEndpoints() {}

  private static ResultsJson search(Call call) {
    SearchState state =
        switch (call.text("titles")) {
          case "", "original" -> call.state();
          case "reader" -> call.state().withReaderTitles();
          default -> throw Call.bad("titles", "original or reader");
        };
    Locale locale = call.words().locale();
    if (!isBest(state)) {
      return results(call, state, () -> call.catalogue().search(state, locale));
    }
    Understood understood = call.catalogue().understand(state, locale);
    return results(call, understood.results().state(), understood::results).as(call, understood);
  }

  private static boolean isBest(SearchState state) {
    return state.matching().equals(Optional.of(Matching.BEST));
  }

  private static ResultsJson results(Call call, SearchState state, Supplier<Results> whole) {
    Locale locale = call.words().locale();
    String cursor = requireNonNullElse(call.ctx().queryParam("cursor"), "");
    if (!cursor.isEmpty()) {
      if (state.page() > 1) {
        throw Call.bad("page", "left out when there is a cursor");
      }
      CursorPage page =
          call.catalogue().read(state, cursor.equals(FIRST_CURSOR) ? "" : cursor, locale);
      return ResultsJson.bare(call, page.total(), page.hits(), call.changed("cursor", page.next()));
    }
    return switch (call.text("facets")) {
      case "", "true" -> ResultsJson.of(call, whole.get());
      case "false" -> {
        Slice<Hit> hits = call.catalogue().hits(state, locale);
        yield ResultsJson.bare(call, hits.total(), hits.items(), call.nextPage(hits.total()));
      }
      default -> throw Call.bad("facets", "true or false");
    };
  }

  private static Paged<FacetValueJson> facet(Call call) {
    Facet facet = call.named("facet", Facet.class);
    SearchState state =
        isBest(call.state())
            ? call.catalogue().understand(call.state(), call.words().locale()).results().state()
            : call.state();
    return call.paged(
        call.catalogue()
            .facet(
                state.withPage(1),
                facet,
                call.text("matching"),
                call.offset(),
                state.size(),
                call.words().locale()),
        (unused, value) -> FacetValueJson.of(call, facet, value));
  }

  private static SuggestionsJson suggest(Call call) {
    SearchState state =
        call.state().withListing(Listing.WORK).withSort(Sort.RELEVANCE).withSize(SUGGESTED);
    boolean scoped =
        !state
            .withText(SearchField.ANY, state.query())
            .equals(SearchState.of(state.query()).withSize(SUGGESTED));
    Suggestions found =
        scoped
            ? new Suggestions(within(call, state), List.of(), List.of())
            : call.catalogue().suggest(state.query());
    return new SuggestionsJson(
        call.each(found.works(), WorkSummaryJson::of),
        call.each(found.people(), EntityCountJson::of),
        call.each(found.subjects(), EntityCountJson::of));
  }

  /**
   * The catalogue's own suggestions know no filters, and a box for children must not offer
   * everything.
   */
  private static List<WorkSummary> within(Call call, SearchState state) {
    String words =
        state.query().replaceAll("[^\\p{L}\\p{M}\\p{N}'’]+", " ").strip().toLowerCase(Locale.ROOT);
    List<WorkSummary> found = words.isEmpty() ? List.of() : first(call, state, words + "*");
    // A word that has hardly been begun is too short to be completed.
    String before = words.replaceFirst(" \\S{1,2}$", "");
    return found.isEmpty() && !before.equals(words) ? first(call, state, before) : found;
  }

  private static List<WorkSummary> first(Call call, SearchState state, String words) {
    SearchState begun = state.withText(SearchField.ANY, words);
    return call.catalogue().hits(begun, call.words().locale()).items().stream()
        .map(Hit::work)
        .toList();
  }
}
