package org.stemma.search.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.SolrDocumentList;
import org.apache.solr.common.SolrException;
import org.stemma.index.Clue;
import org.stemma.index.Tokens;
import org.stemma.model.EntityRef;
import org.stemma.search.CursorPage;
import org.stemma.search.Hit;
import org.stemma.search.Query;
import org.stemma.search.Results;
import org.stemma.search.SearchField;
import org.stemma.search.SearchLimitException;
import org.stemma.search.SearchState;
import org.stemma.search.Slice;
import org.stemma.search.Span;
import org.stemma.search.facets.FacetPanel;
import org.stemma.search.facets.ValueLabels;
import org.stemma.search.hits.Hits;
import org.stemma.search.lookup.EntityFinder;
import org.stemma.search.lookup.WorkFinder;
import org.stemma.search.query.CompiledSearch;
import org.stemma.search.query.QueryParser;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.spelling.Speller;
import org.stemma.search.spelling.WiderSearches;
import org.stemma.settings.Labels;
import org.stemma.solr.SolrConnection;

/** Runs a search and gathers what is shown around its results. */
final class SearchRunner {
  private static final int ENTITIES_OFFERED = 3;

  /**
   * With this few results, and none that has the words in a title or name, the search may be
   * misspelt and have matched only by chance.
   */
  private static final int SUSPICIOUSLY_FEW = 5;

  private final SolrConnection solr;
  private final EntityFinder entities;
  private final Hits hits;
  private final Labels labels;

  SearchRunner(SolrConnection solr, EntityFinder entities, WorkFinder works, Labels labels) {
    this.solr = solr;
    this.entities = entities;
    this.labels = labels;
    hits = new Hits(solr, works);
  }

  Results search(SearchState state, Locale reader) {
    CompiledSearch search = CompiledSearch.of(state, entities);
    FacetPanel panel =
        new FacetPanel(search, hits.request(search, offset(state), reader), new SolrRequest(solr));
    Slice<Hit> listed =
        panel.send(page -> new Slice<>(page.getNumFound(), hits.of(search, page, reader)));
    long total = listed.total();
    List<Hit> found = listed.items();
    Set<String> ids = panel.entityIds();
    ids.add(state.agent());
    boolean plain =
        state.page() == 1
            && QueryParser.parse(SearchField.ANY, state.query()) instanceof Query.Words words
            && words.field() == SearchField.ANY;
    EntityFinder.Found wanted =
        entities.find(ids, plain ? Tokens.of(state.query()) : List.of(), false);
    Map<String, EntityRef> named = wanted.byId();
    ValueLabels names = new ValueLabels(labels, reader, named);
    List<Results.Chip> chips =
        state.filters().stream()
            .map(filter -> new Results.Chip(filter, names.label(filter.facet(), filter.value())))
            .toList();
    boolean doubtful = !search.isLoose() && areChance(listed, () -> search);
    List<Results.Remedy> remedies =
        total == 0 ? new WiderSearches(solr, entities).of(search, chips) : List.of();
    boolean wordsAreFound = remedies.stream().anyMatch(r -> r.kind() != Results.Remedy.Kind.WORD);
    return new Results(
        state,
        total,
        found,
        panel.facets(names),
        panel.histograms(),
        chips,
        Optional.ofNullable(named.get(state.agent())),
        entities.foremostFirst(wanted.byName()).stream().limit(ENTITIES_OFFERED).toList(),
        plain && doubtful && !wordsAreFound ? correction(state, total) : Optional.empty(),
        remedies);
  }

  Slice<Hit> hits(SearchState state, Locale reader) {
    CompiledSearch search = CompiledSearch.of(state, entities);
    SolrDocumentList page = hits.request(search, offset(state), reader).documents();
    return new Slice<>(page.getNumFound(), hits.of(search, page, reader));
  }

  CursorPage read(SearchState state, String cursor, Locale reader) {
    CompiledSearch search = CompiledSearch.of(state, entities);
    String mark = cursor.isEmpty() ? "*" : cursor.replace('-', '+').replace('_', '/');
    QueryResponse response;
    try {
      // Solr cannot both time a request and give it a cursor.
      response =
          hits.request(search, 0, reader).set("timeAllowed", "-1").set("cursorMark", mark).send();
    } catch (SolrException e) {
      if (cursor.isEmpty()) {
        throw e;
      }
      throw SearchLimitException.badValue("cursor", "one that this search gave");
    }
    SolrDocumentList page = response.getResults();
    boolean last = page.size() < state.size() || page.size() == page.getNumFound();
    String next = last ? "" : response.getNextCursorMark().replace('+', '-').replace('/', '_');
    return new CursorPage(page.getNumFound(), hits.of(search, page, reader), next);
  }

  private static int offset(SearchState state) {
    SearchLimitException.Limit.DEPTH.check((long) state.page() * state.size());
    return (state.page() - 1) * state.size();
  }

  /** Whether what is shown of a result has the very words typed, or the number. */
  private static boolean isEvident(Hit hit, CompiledSearch search) {
    Set<String> missing = search.sought().words();
    List<List<Span>> shown = new ArrayList<>(hit.creators());
    shown.add(hit.title());
    for (Hit.Reason reason : hit.reasons()) {
      if (reason.kind() == Clue.Kind.IDENTIFIER) {
        return true;
      }
      shown.add(reason.text());
    }
    shown.stream()
        .flatMap(List::stream)
        .filter(Span::matched)
        .flatMap(span -> Stream.of(span.text(), span.text().replaceAll("['’]", "")))
        .forEach(text -> Tokens.of(text).forEach(missing::remove));
    return missing.isEmpty();
  }

  /** Whether results are so few, and so slightly matched, that they may be there by chance. */
  boolean areChance(SearchState state, Slice<Hit> found) {
    return areChance(found, () -> CompiledSearch.of(state, entities));
  }

  /** Most searches find more than a few, and so need not be compiled again. */
  private static boolean areChance(Slice<Hit> found, Supplier<CompiledSearch> compiled) {
    if (found.total() > SUSPICIOUSLY_FEW) {
      return false;
    }
    CompiledSearch search = compiled.get();
    return found.items().stream().noneMatch(hit -> isEvident(hit, search));
  }

  private Optional<SearchState> correction(SearchState state, long total) {
    if (state.query().contains("*")) {
      return Optional.empty();
    }
    return new Speller(solr).correct(state).filter(other -> count(other) >= Math.max(1, total));
  }

  long count(SearchState state) {
    return CompiledSearch.of(state, entities)
        .select(new SolrRequest(solr))
        .documents()
        .getNumFound();
  }
}
