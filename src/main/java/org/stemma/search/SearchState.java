package org.stemma.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.index.Facet;
import org.stemma.model.Coded;
import org.stemma.model.Role;

/**
 * All of a search, as its address holds it. Every change but that of the page leads to page 1.
 *
 * <p>The parameters are those of {@link SearchField}, {@link Filter} and {@link DateFacet}, and
 * {@code agent}, {@code role}, {@code list}, {@code sort}, {@code page} and {@code size}.
 */
public final class SearchState {
  public static final SearchState EMPTY = new SearchState(Map.of());

  private final Map<String, List<String>> parameters;

  private final boolean readerTitles;

  private SearchState(Map<String, List<String>> parameters) {
    this(parameters, false);
  }

  private SearchState(Map<String, List<String>> parameters, boolean readerTitles) {
    this.parameters = parameters;
    this.readerTitles = readerTitles;
  }

  /**
   * Reads query parameters, passing over blank ones and those that are no part of a search.
   *
   * @throws SearchLimitException for a value that a parameter cannot take, or past a limit
   */
  public static SearchState parse(Map<String, List<String>> parameters) {
    SearchState state = new SearchState(SearchParameters.clean(parameters));
    SearchLimitException.Limit.FILTERS.check(state.filters().size());
    SearchLimitException.Limit.DEPTH.check((long) state.page() * state.size());
    return state;
  }

  public static SearchState of(String query) {
    return EMPTY.withText(SearchField.ANY, query);
  }

  /** What is in the one search box. */
  public String query() {
    return text(SearchField.ANY);
  }

  public String text(SearchField field) {
    return first(field.parameter());
  }

  /** The id of an agent who must have had a part in each result, or empty. */
  public String agent() {
    return first("agent");
  }

  /** The role that the agent, and the person searched for, must have. */
  public Optional<Role> role() {
    return Coded.parse(Role.class, first("role"));
  }

  public List<Filter> filters() {
    List<Filter> filters = new ArrayList<>();
    for (Facet facet : Facet.values()) {
      values(facet).forEach(value -> filters.add(new Filter(facet, value, false)));
      exclusions(facet).forEach(value -> filters.add(new Filter(facet, value, true)));
    }
    return filters;
  }

  /** The chosen values of a facet. */
  public List<String> values(Facet facet) {
    return all(facet.code());
  }

  public List<String> exclusions(Facet facet) {
    return all(new Filter(facet, "", true).parameter());
  }

  public YearRange range(DateFacet date) {
    return new YearRange(number(date.code() + "-from"), number(date.code() + "-to"));
  }

  public Listing listing() {
    return Coded.parse(Listing.class, first("list")).orElse(Listing.WORK);
  }

  public Sort sort() {
    return Coded.parse(Sort.class, first("sort")).orElse(Sort.RELEVANCE);
  }

  /** Counted from 1. */
  public int page() {
    return requireNonNullElse(number("page"), 1);
  }

  public int size() {
    return requireNonNullElse(number("size"), SearchParameters.USUAL_SIZE);
  }

  /** The last page that can be asked for when there are so many results. */
  public int lastPage(long total) {
    long pages = Math.max(1, (total + size() - 1) / size());
    return (int) Math.min(pages, SearchLimitException.Limit.DEPTH.most() / size());
  }

  public boolean hasFilters() {
    return !withoutFilters().equals(withPage(1));
  }

  public SearchState withText(SearchField field, String text) {
    // New words are to be understood afresh.
    return set(field.parameter(), List.of(text)).set("match", List.of());
  }

  /** Results in which an agent had a part, in the given role or in any. */
  public SearchState withAgent(String id, @Nullable Role role) {
    return set("agent", List.of(id)).withRole(role);
  }

  public SearchState withRole(@Nullable Role role) {
    return set("role", role == null ? List.of() : List.of(role.code()));
  }

  /**
   * What clicking a facet value gives: exactly as many results as the value's count. It takes the
   * place of the facet's other chosen values, unless the facet {@link Facet#needsAll}.
   */
  public SearchState choose(Facet facet, String value) {
    return (facet.needsAll() ? this : set(facet.code(), List.of())).with(facet, value);
  }

  /** Adds a value to those chosen. */
  public SearchState with(Facet facet, String value) {
    return without(facet, value).add(new Filter(facet, value, false));
  }

  public SearchState excluding(Facet facet, String value) {
    return without(facet, value).add(new Filter(facet, value, true));
  }

  /** Neither chooses nor excludes a value. */
  public SearchState without(Facet facet, String value) {
    return remove(new Filter(facet, value, false)).remove(new Filter(facet, value, true));
  }

  public SearchState withRange(DateFacet date, YearRange range) {
    return set(date.code() + "-from", year(range.from()))
        .set(date.code() + "-to", year(range.to()));
  }

  /** The same words, with no facet values and no dates. */
  public SearchState withoutFilters() {
    return keep(name -> !SearchParameters.isFilter(name));
  }

  /** Only the filters that tell editions apart: those that follow a reader to a work's page. */
  public SearchState editionFilters() {
    return keep(SearchParameters::isEditionFilter);
  }

  public SearchState withListing(Listing listing) {
    return set("list", List.of(listing.code()));
  }

  public SearchState withSort(Sort sort) {
    return set("sort", List.of(sort.code()));
  }

  public SearchState withSize(int size) {
    return set("size", List.of(String.valueOf(size)));
  }

  public SearchState withPage(int page) {
    return set("page", List.of(String.valueOf(page)));
  }

  /** The parameters in a fixed order, less those that have their default. */
  public Map<String, List<String>> parameters() {
    return Collections.unmodifiableMap(parameters);
  }

  /** The encoded parameters, without a question mark. */
  public String queryString() {
    StringJoiner query = new StringJoiner("&");
    parameters.forEach(
        (name, values) -> values.forEach(v -> query.add(name + "=" + URLEncoder.encode(v, UTF_8))));
    return query.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SearchState state && parameters.equals(state.parameters);
  }

  @Override
  public int hashCode() {
    return parameters.hashCode();
  }

  @Override
  public String toString() {
    return queryString();
  }

  /** Empty where it is left to the page or the program that asks. */
  @Internal
  public Optional<Matching> matching() {
    return Coded.parse(Matching.class, first("match"));
  }

  @Internal
  public SearchState withMatching(Matching matching) {
    return set("match", List.of(matching.code()));
  }

  /** The ids of the entities that it is narrowed by. */
  @Internal
  public List<String> ids() {
    return SearchParameters.TAKING_IDS.stream().flatMap(name -> all(name).stream()).toList();
  }

  /** Keeps the page, as it is still the same search. */
  @Internal
  public SearchState replacingIds(Map<String, String> successors) {
    if (successors.isEmpty()) {
      return this;
    }
    Map<String, List<String>> changed = new HashMap<>(parameters);
    for (String name : SearchParameters.TAKING_IDS) {
      changed.put(name, all(name).stream().map(id -> successors.getOrDefault(id, id)).toList());
    }
    return new SearchState(SearchParameters.clean(changed), readerTitles);
  }

  /**
   * The same search, with works named and sorted by their titles in the reader's language. This is
   * no part of the address, so ask for it after all other changes.
   */
  @Internal
  public SearchState withReaderTitles() {
    return new SearchState(parameters, true);
  }

  @Internal
  public boolean hasReaderTitles() {
    return readerTitles;
  }

  private SearchState add(Filter filter) {
    List<String> values = new ArrayList<>(all(filter.parameter()));
    values.add(filter.value());
    return set(filter.parameter(), values);
  }

  private SearchState remove(Filter filter) {
    List<String> values = new ArrayList<>(all(filter.parameter()));
    values.remove(filter.value());
    return set(filter.parameter(), values);
  }

  // A link past a limit can be drawn; it is refused when it is followed.
  private SearchState set(String name, List<String> values) {
    Map<String, List<String>> changed = new HashMap<>(parameters);
    changed.remove("page");
    changed.put(name, values);
    return new SearchState(SearchParameters.clean(changed));
  }

  private SearchState keep(Predicate<String> names) {
    Map<String, List<String>> kept = new LinkedHashMap<>(parameters);
    kept.keySet().removeIf(name -> name.equals("page") || !names.test(name));
    return new SearchState(kept);
  }

  private List<String> all(String name) {
    return parameters.getOrDefault(name, List.of());
  }

  private String first(String name) {
    return all(name).isEmpty() ? "" : all(name).get(0);
  }

  private @Nullable Integer number(String name) {
    return first(name).isEmpty() ? null : Integer.valueOf(first(name));
  }

  private static List<String> year(@Nullable Integer year) {
    return year == null ? List.of() : List.of(year.toString());
  }
}
