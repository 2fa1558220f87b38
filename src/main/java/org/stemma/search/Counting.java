package org.stemma.search;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.stemma.index.Facet;
import org.stemma.index.FacetTerms;

/** Adds the counting of facets to a request, and reads the counts from its answer. */
final class Counting {
  private final Search search;
  private final Request request;
  private final boolean listed;
  private final Map<Domain, String> names = new HashMap<>();
  private final Map<Domain, Map<String, Object>> facets = new HashMap<>();

  /** The counts by value, once there is an answer. */
  interface Pending {
    Map<String, Long> read(Counts answer);
  }

  /**
   * @param listed whether the request also lists the search
   */
  Counting(Search search, Request request, boolean listed) {
    this.search = search;
    this.request = request;
    this.listed = listed;
  }

  /** Each value counts what choosing it gives. All codes are counted, but only so many entities. */
  Pending values(Facet facet, int mostEntities) {
    SearchState state = search.state();
    SearchState lifted = state;
    for (String value : facet.needsAll() ? List.<String>of() : state.values(facet)) {
      lifted = lifted.without(facet, value);
    }
    Domain domain = domain(lifted, facet.ofEditions());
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

  QueryResponse send() {
    Map<String, Object> all = new HashMap<>();
    facets.forEach((domain, inner) -> all.put(name(domain), domain.around(inner)));
    return request.facets(all).send();
  }

  private Domain domain(SearchState lifted, boolean ofEditions) {
    boolean own = listed && lifted.equals(search.state());
    return Domain.of(search.filtered(lifted), ofEditions, own, request);
  }

  private Pending entities(Domain domain, String field, int limit) {
    add(domain, field, domain.terms(field, "", limit));
    return answer -> answer.part(name(domain)).part(field).terms("");
  }

  /** Facets that share a field and a domain are counted in one pass. */
  private Pending codes(Domain domain, String field, String prefix) {
    for (Domain part : domain.parts()) {
      boolean shared = facets.getOrDefault(part, Map.of()).containsKey(field);
      add(part, field, part.codes(field, shared ? "" : prefix));
    }
    return answer -> {
      Map<String, Long> counts = new LinkedHashMap<>();
      for (Domain part : domain.parts()) {
        answer
            .part(name(part))
            .part(field)
            .terms(prefix)
            .forEach((value, count) -> counts.merge(value, count, Long::sum));
      }
      return counts;
    };
  }

  private Pending adding(Pending others, Domain domain, Facet facet, Map<String, String> queries) {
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

  private void add(Domain domain, String name, Map<String, Object> facet) {
    facets.computeIfAbsent(domain, unused -> new HashMap<>()).put(name, facet);
  }

  private String name(Domain domain) {
    return names.computeIfAbsent(domain, unused -> "d" + names.size());
  }
}
