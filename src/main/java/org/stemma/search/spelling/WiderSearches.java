package org.stemma.search.spelling;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.stemma.annotation.Internal;
import org.stemma.index.Tokens;
import org.stemma.search.DateFacet;
import org.stemma.search.Query;
import org.stemma.search.Results;
import org.stemma.search.SearchField;
import org.stemma.search.SearchState;
import org.stemma.search.YearRange;
import org.stemma.search.facets.CountingDomain;
import org.stemma.search.lookup.EntityFinder;
import org.stemma.search.query.CompiledSearch;
import org.stemma.search.query.QueryParser;
import org.stemma.search.request.FacetAnswer;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;
import org.stemma.search.request.WordForms;
import org.stemma.solr.SolrConnection;

/** Finds the nearest wider searches for one that matches nothing, in one request. */
@Internal
public final class WiderSearches {
  private static final int MOST_WORDS = 8;
  private static final int MOST_FILTERS = 8;

  private final SolrConnection solr;
  private final EntityFinder entities;

  public WiderSearches(SolrConnection solr, EntityFinder entities) {
    this.solr = solr;
    this.entities = entities;
  }

  public List<Results.Remedy> of(CompiledSearch search, List<Results.Chip> chips) {
    List<Results.Remedy> wider = new ArrayList<>(withFewerFilters(search.state(), chips));
    wider.addAll(withFewerWords(search.state()));
    if (wider.isEmpty()) {
      return wider;
    }
    SolrRequest request = new SolrRequest(solr).query(SolrSyntax.NOTHING);
    Map<String, Object> facets = new HashMap<>();
    for (int i = 0; i < wider.size(); i++) {
      SearchState state = wider.get(i).state();
      boolean sameWords = wider.get(i).kind() != Results.Remedy.Kind.WORD;
      CompiledSearch other =
          sameWords ? search.filtered(state) : CompiledSearch.of(state, entities);
      facets.put("r" + i, CountingDomain.of(other, false, false, request).total());
    }
    FacetAnswer answer = FacetAnswer.of(request.facets(facets).send());
    List<Results.Remedy> helpful = new ArrayList<>();
    for (int i = 0; i < wider.size(); i++) {
      Results.Remedy remedy = wider.get(i);
      long total = answer.part("r" + i).count();
      if (total > 0) {
        helpful.add(new Results.Remedy(remedy.kind(), remedy.dropped(), remedy.state(), total));
      }
    }
    return helpful;
  }

  private static List<Results.Remedy> withFewerFilters(
      SearchState state, List<Results.Chip> chips) {
    List<Results.Remedy> wider = new ArrayList<>();
    for (Results.Chip chip : chips.subList(0, Math.min(chips.size(), MOST_FILTERS))) {
      SearchState without = state.without(chip.filter().facet(), chip.filter().value());
      wider.add(new Results.Remedy(Results.Remedy.Kind.FILTER, chip.label(), without, 0));
    }
    for (DateFacet date : DateFacet.values()) {
      YearRange range = state.range(date);
      if (!range.isAny()) {
        String years = Objects.toString(range.from(), "") + "–" + Objects.toString(range.to(), "");
        SearchState without = state.withRange(date, YearRange.ANY);
        wider.add(new Results.Remedy(Results.Remedy.Kind.FILTER, years, without, 0));
      }
    }
    if (wider.size() > 1) {
      wider.add(new Results.Remedy(Results.Remedy.Kind.ALL_FILTERS, "", state.withoutFilters(), 0));
    }
    return wider;
  }

  private static List<Results.Remedy> withFewerWords(SearchState state) {
    List<Results.Remedy> wider = new ArrayList<>();
    List<SearchField> used =
        Arrays.stream(SearchField.values()).filter(field -> !state.text(field).isEmpty()).toList();
    if (used.size() > 1) {
      used.forEach(field -> wider.add(without(state.text(field), state.withText(field, ""))));
    } else if (used.size() == 1) {
      SearchField field = used.get(0);
      String text = state.text(field);
      if (QueryParser.parse(field, text) instanceof Query.Phrase phrase) {
        return List.of(without("\" \"", state.withText(field, phrase.text())));
      }
      List<String> words = List.of(text.split("\\s+"));
      List<String> telling =
          words.stream()
              .filter(word -> !Tokens.of(word).stream().allMatch(WordForms::isOptional))
              .distinct()
              .toList();
      if (telling.size() > 1 && telling.size() <= MOST_WORDS) {
        for (String word : telling) {
          String rest = words.stream().filter(w -> !w.equals(word)).collect(joining(" "));
          wider.add(without(word, state.withText(field, rest)));
        }
      }
    }
    return wider;
  }

  private static Results.Remedy without(String words, SearchState state) {
    return new Results.Remedy(Results.Remedy.Kind.WORD, words, state, 0);
  }
}
