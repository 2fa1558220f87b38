package org.stemma.search.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.index.DocumentType;
import org.stemma.index.Fields;
import org.stemma.index.Keys;
import org.stemma.index.TitleOrder;
import org.stemma.model.Role;
import org.stemma.search.Listing;
import org.stemma.search.Matching;
import org.stemma.search.SearchField;
import org.stemma.search.SearchLimitException;
import org.stemma.search.SearchState;
import org.stemma.search.Sort;
import org.stemma.search.lookup.EntityFinder;
import org.stemma.search.request.Filters;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;

/** A search with its words compiled: what it matches, and in which order. */
@Internal
public record CompiledSearch(SearchState state, Clause clause, SoughtWords sought) {
  private static final int MOST_NAMESAKES = 150;

  public static CompiledSearch of(SearchState state, EntityFinder entities) {
    SearchLimitException.Limit.FILTERS.check(state.filters().size());
    QueryCompiler compiler = new QueryCompiler();
    List<Clause> parts = new ArrayList<>();
    for (SearchField field : SearchField.values()) {
      if (field == SearchField.ANY && isLoose(state)) {
        parts.add(compiler.closest(state.query()));
      } else if (!state.text(field).isEmpty()) {
        parts.add(compiler.typed(field, state.text(field)));
      }
    }
    List<Role> roles = state.role().map(List::of).orElse(List.of(Role.values()));
    String person = state.text(SearchField.PERSON);
    if (!state.agent().isEmpty()) {
      parts.add(credited(List.of(state.agent()), roles));
    } else if (state.role().isPresent() && !person.isEmpty()) {
      // Most records give their main entry no role, so a search for authors must also find plain
      // creators.
      boolean author = roles.contains(Role.AUTHOR);
      parts.add(
          credited(
              entities.agentIds(person, MOST_NAMESAKES),
              author ? List.of(Role.AUTHOR, Role.CREATOR) : roles));
    }
    return new CompiledSearch(state, new Clause.All(parts), compiler.sought());
  }

  /** Quotes, operators and prefixes are exact, whatever the search asks for. */
  private static boolean isLoose(SearchState state) {
    return state.matching().equals(Optional.of(Matching.CLOSEST))
        && QueryParser.isPlain(state.query());
  }

  public boolean isLoose() {
    return isLoose(state);
  }

  static Clause credited(List<String> agents, List<Role> roles) {
    List<String> keys =
        agents.stream()
            .filter(SolrSyntax::isId)
            .flatMap(id -> roles.stream().map(role -> Keys.credit(id, role)))
            .toList();
    return new Clause.Text(
        List.of(SolrSyntax.worth(0, SolrSyntax.terms(Fields.KEY, keys))), List.of(keys));
  }

  /** The same words with other filters. */
  public CompiledSearch filtered(SearchState other) {
    return new CompiledSearch(other, clause, sought);
  }

  /** Asks for what is listed, in order. */
  public SolrRequest select(SolrRequest request) {
    return select(request, Locale.ROOT);
  }

  /** The same, with works filed under their titles in a language. */
  public SolrRequest select(SolrRequest request, Locale titles) {
    boolean scored = state.sort() == Sort.RELEVANCE && !clause.equals(Clause.All.EVERYTHING);
    if (state.listing() == Listing.WORK) {
      request.query(scored ? score(request) : clause.works(request)).filter(DocumentType.WORK);
      new Filters(state).onWorks(request).forEach(request::filter);
    } else {
      editions(request).forEach(request::filter);
      if (scored) {
        String any = SolrSyntax.worth(0, DocumentType.EDITION.query());
        request.query(
            SolrSyntax.preferring(
                any, List.of(request.scoreOf(request.editionsOf(score(request))))));
      }
    }
    if (state.listing() == Listing.VERSION) {
      boolean byDate = state.sort() == Sort.NEWEST || state.sort() == Sort.OLDEST;
      request.firstOfEach(
          Fields.VERSION, byDate ? Fields.PUBLISHED + " asc" : SolrSyntax.down(Fields.MERIT));
    }
    return request.sort(order(scored, titles));
  }

  /** Queries that together match the works. */
  public List<String> works(SolrRequest request) {
    List<String> queries = new ArrayList<>(List.of(DocumentType.WORK.query()));
    queries.add(clause.works(request));
    queries.addAll(new Filters(state).onWorks(request));
    return queries;
  }

  /** Queries that together match the editions through which results are listed. */
  public List<String> editions(SolrRequest request) {
    boolean once = state.listing() == Listing.EDITION;
    List<String> queries = new ArrayList<>();
    queries.add((once ? DocumentType.HOME : DocumentType.EDITION).query());
    if (!clause.equals(Clause.All.EVERYTHING)) {
      queries.add(
          state.listing() == Listing.WORK
              ? request.editionsOf(request.reused(clause.works(request)))
              : clause.editions(request));
    }
    queries.addAll(new Filters(state).onEditions());
    return queries;
  }

  private String score(SolrRequest request) {
    return SolrSyntax.preferring(clause.works(request), List.of(SolrSyntax.valueOf(Fields.RANK)));
  }

  private String[] order(boolean scored, Locale titles) {
    boolean works = state.listing() == Listing.WORK;
    String date = works ? Fields.CREATED : Fields.PUBLISHED;
    String standing = SolrSyntax.down(scored ? "score" : Fields.RANK);
    List<String> byTitle = works ? TitleOrder.fields(titles) : List.of(Fields.FILING);
    return switch (state.sort()) {
      case RELEVANCE ->
          works ? new String[] {standing} : new String[] {standing, SolrSyntax.down(Fields.MERIT)};
      case TITLE -> ascending(byTitle.stream());
      case CREATOR -> ascending(Stream.concat(Stream.of(Fields.CREATOR_FILING), byTitle.stream()));
      case NEWEST -> new String[] {SolrSyntax.down(date), standing};
      case OLDEST -> new String[] {date + " asc", standing};
      case ADDED -> new String[] {SolrSyntax.down(Fields.ADDED), SolrSyntax.down(date)};
    };
  }

  private static String[] ascending(Stream<String> fields) {
    return fields.map(field -> field + " asc").toArray(String[]::new);
  }
}
