package org.stemma.search;

import java.util.ArrayList;
import java.util.List;
import org.stemma.index.DocumentType;
import org.stemma.index.Fields;
import org.stemma.index.Keys;
import org.stemma.model.Role;

/** A search with its words compiled: what it matches, and in which order. */
record Search(SearchState state, Clause clause, Sought sought) {
  private static final int MOST_NAMESAKES = 150;

  static Search of(SearchState state, EntityFinder entities) {
    SearchLimitException.Limit.FILTERS.check(state.filters().size());
    Compiler compiler = new Compiler();
    List<Clause> parts = new ArrayList<>();
    for (SearchField field : SearchField.values()) {
      if (!state.text(field).isEmpty()) {
        parts.add(compiler.typed(field, state.text(field)));
      }
    }
    List<Role> roles = state.role().map(List::of).orElse(List.of(Role.values()));
    String person = state.text(SearchField.PERSON);
    if (!state.agent().isEmpty()) {
      parts.add(credited(List.of(state.agent()), roles));
    } else if (state.role().isPresent() && !person.isEmpty()) {
      // Most records do not say that their main entry is an author.
      boolean author = roles.contains(Role.AUTHOR);
      parts.add(
          credited(
              entities.agentIds(person, MOST_NAMESAKES),
              author ? List.of(Role.AUTHOR, Role.CREATOR) : roles));
    }
    return new Search(state, new Clause.All(parts), compiler.sought());
  }

  static Clause credited(List<String> agents, List<Role> roles) {
    List<String> keys =
        agents.stream()
            .filter(Lucene::isId)
            .flatMap(id -> roles.stream().map(role -> Keys.credit(id, role)))
            .toList();
    return new Clause.Text(List.of(Lucene.worth(0, Lucene.terms(Fields.KEY, keys))), List.of(keys));
  }

  /** The same words with other filters. */
  Search filtered(SearchState other) {
    return new Search(other, clause, sought);
  }

  /** Asks for what is listed, in order. */
  Request select(Request request) {
    boolean scored = state.sort() == Sort.RELEVANCE && !clause.equals(Clause.All.EVERYTHING);
    if (state.listing() == Listing.WORK) {
      request.query(scored ? score(request) : clause.works(request)).filter(DocumentType.WORK);
      new Filters(state).onWorks(request).forEach(request::filter);
    } else {
      editions(request).forEach(request::filter);
      if (scored) {
        String any = Lucene.worth(0, DocumentType.EDITION.query());
        request.query(Lucene.preferring(any, List.of(request.editionsOf(score(request)))));
      }
    }
    if (state.listing() == Listing.VERSION) {
      boolean byDate = state.sort() == Sort.NEWEST || state.sort() == Sort.OLDEST;
      request.firstOfEach(Fields.VERSION, byDate ? Fields.PUBLISHED + " asc" : down(Fields.MERIT));
    }
    return request.sort(order(scored));
  }

  /** Queries that together match the works. */
  List<String> works(Request request) {
    List<String> queries = new ArrayList<>(List.of(DocumentType.WORK.query()));
    queries.add(clause.works(request));
    queries.addAll(new Filters(state).onWorks(request));
    return queries;
  }

  /** Queries that together match the editions through which results are listed. */
  List<String> editions(Request request) {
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

  private String score(Request request) {
    return Lucene.preferring(clause.works(request), List.of(Lucene.valueOf(Fields.RANK)));
  }

  private String[] order(boolean scored) {
    boolean works = state.listing() == Listing.WORK;
    String date = works ? Fields.CREATED : Fields.PUBLISHED;
    String standing = down(scored ? "score" : Fields.RANK);
    return switch (state.sort()) {
      case RELEVANCE ->
          works ? new String[] {standing} : new String[] {standing, down(Fields.MERIT)};
      case TITLE -> new String[] {Fields.FILING + " asc"};
      case CREATOR -> new String[] {Fields.CREATOR_FILING + " asc", Fields.FILING + " asc"};
      case NEWEST -> new String[] {down(date), standing};
      case OLDEST -> new String[] {date + " asc", standing};
      case ADDED -> new String[] {down(Fields.ADDED), down(date)};
    };
  }

  static String down(String field) {
    return field + " desc";
  }
}
