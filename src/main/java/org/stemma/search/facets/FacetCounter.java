package org.stemma.search.facets;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.stemma.annotation.Internal;
import org.stemma.index.Facet;
import org.stemma.index.FacetTerms;
import org.stemma.search.DateFacet;
import org.stemma.search.SearchState;
import org.stemma.search.YearRange;
import org.stemma.search.query.CompiledSearch;
import org.stemma.search.request.FacetAnswer;
import org.stemma.search.request.Filters;
import org.stemma.search.request.SolrRequest;

/** Adds the counting of facets to a request, and reads the counts from its answer. */
@Internal
public final class FacetCounter {
  private final CompiledSearch search;
  private final SolrRequest request;
  private final boolean listed;
  private final Map<CountingDomain, String> names = new HashMap<>();
  private final Map<CountingDomain, Map<String, Object>> facets = new HashMap<>();

  /** The counts by value, once there is an answer. */
  public interface Pending {
    Map<String, Long> read(FacetAnswer answer);
  }

  /**
   * @param listed whether the request also lists the search
   */
  public FacetCounter(CompiledSearch search, SolrRequest request, boolean listed) {
    this.search = search;
    this.request = request;
    this.listed = listed;
  }

  /** Each value counts what choosing it gives. All codes are counted, but only so many entities. */
  public Pending values(Facet facet, int mostEntities) {
    SearchState state = search.state();
    SearchState lifted = state;
    for (String value : facet.needsAll() ? List.<String>of() : state.values(facet)) {
      lifted = lifted.without(facet, value);
    }
    CountingDomain domain = domain(lifted, facet.ofEditions());
    Map<String, String> singly = new HashMap<>();
    if (Filters.bindsCopy(state, facet)) {
      if (facet == Facet.BRANCH) {
        String status = Filters.copyStatus(state.values(Facet.AVAILABILITY));
        return codes(domain, FacetTerms.COPY, FacetTerms.copy(status, ""));
      }
      for (String value : List.of(FacetTerms.AVAILABLE, FacetTerms.UNAVAILABLE)) {
        singly.put(value, Filters.copy(List.of(value), state.values(Facet.BRANCH)));
      }
      return adding(answer -> new LinkedHashMap<>(), domain, facet, singly);
    }
    if (!facet.ofEntities()) {
      return codes(domain, FacetTerms.field(facet), FacetTerms.term(facet, ""));
    }
    state.values(facet).forEach(value -> singly.put(value, Filters.having(facet, value)));
    return adding(entities(domain, FacetTerms.field(facet), mostEntities), domain, facet, singly);
  }

  /** By the first year of each bar. */
  Pending bars(DateFacet date) {
    SearchState state = search.state();
    SearchState lifted = state.range(date).isAny() ? state : state.withRange(date, YearRange.ANY);
    boolean ofEditions = date == DateFacet.PUBLISHED;
    String field = ofEditions ? FacetTerms.EDITION_CODES : FacetTerms.WORK_CODES;
    return codes(domain(lifted, ofEditions), field, Filters.field(date) + ":");
  }

  public QueryResponse send() {
    Map<String, Object> all = new HashMap<>();
    facets.forEach((domain, inner) -> all.put(name(domain), domain.around(inner)));
    return request.facets(all).send();
  }

  private CountingDomain domain(SearchState lifted, boolean ofEditions) {
    boolean own = listed && lifted.equals(search.state());
    return CountingDomain.of(search.filtered(lifted), ofEditions, own, request);
  }

  private Pending entities(CountingDomain domain, String field, int limit) {
    add(domain, field, domain.terms(field, "", limit));
    return answer -> answer.part(name(domain)).part(field).terms("");
  }

  /** Facets that share a field and a domain are counted in one pass. */
  private Pending codes(CountingDomain domain, String field, String prefix) {
    for (CountingDomain part : domain.parts()) {
      boolean shared = facets.getOrDefault(part, Map.of()).containsKey(field);
      add(part, field, part.codes(field, shared ? "" : prefix));
    }
    return answer -> {
      Map<String, Long> counts = new LinkedHashMap<>();
      for (CountingDomain part : domain.parts()) {
        answer
            .part(name(part))
            .part(field)
            .terms(prefix)
            .forEach((value, count) -> counts.merge(value, count, Long::sum));
      }
      return counts;
    };
  }

  private Pending adding(
      Pending others, CountingDomain domain, Facet facet, Map<String, String> queries) {
    List<String> values = List.copyOf(queries.keySet());
    for (int i = 0; i < values.size(); i++) {
      add(domain, facet.name() + i, domain.matching(requireNonNull(queries.get(values.get(i)))));
    }
    return answer -> {
      Map<String, Long> counts = others.read(answer);
      for (int i = 0; i < values.size(); i++) {
        long count = answer.part(name(domain)).part(facet.name() + i).count();
        if (count > 0) {
          counts.put(values.get(i), count);
        }
      }
      return counts;
    };
  }

  private void add(CountingDomain domain, String name, Map<String, Object> facet) {
    facets.computeIfAbsent(domain, unused -> new HashMap<>()).put(name, facet);
  }

  private String name(CountingDomain domain) {
    return names.computeIfAbsent(domain, unused -> "d" + names.size());
  }
}
