package org.stemma.search.facets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.index.DocumentType;
import org.stemma.index.Fields;
import org.stemma.search.Listing;
import org.stemma.search.query.CompiledSearch;
import org.stemma.search.request.FacetAnswer;
import org.stemma.search.request.Filters;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;

/**
 * The documents over which something is counted, so that it counts what a search lists.
 *
 * @param queries together they match the documents; none for the results of the request itself
 * @param unit the field whose runs of equal values count as one, or empty to count documents
 */
@Internal
public record CountingDomain(List<String> queries, String unit) {
  public static final CountingDomain RESULTS = new CountingDomain(List.of(), "");

  /**
   * @param ofEditions whether what is counted can differ between the editions of a work
   * @param own whether the request lists this very search
   */
  public static CountingDomain of(
      CompiledSearch search, boolean ofEditions, boolean own, SolrRequest request) {
    Listing listing = search.state().listing();
    if (listing == Listing.VERSION) {
      return of(search.editions(request), request, Fields.VERSION);
    }
    if (listing == Listing.EDITION) {
      return own ? RESULTS : of(search.editions(request), request, "");
    }
    // A work's document has the facet values of all its editions, so counting works is right as
    // long as no filter leaves editions out.
    if (ofEditions && new Filters(search.state()).concernEditions()) {
      return of(search.editions(request), request, Fields.ROOT);
    }
    return own ? RESULTS : of(search.works(request), request, "");
  }

  private static CountingDomain of(List<String> queries, SolrRequest request, String unit) {
    return new CountingDomain(queries.stream().map(request::asFilter).toList(), unit);
  }

  /** A facet that counts the domain, and holds other facets over it. */
  Map<String, Object> around(Map<String, Object> facets) {
    Map<String, Object> facet = new HashMap<>(Map.of("type", "query"));
    if (!queries.isEmpty()) {
      facet.put("domain", Map.of("query", queries));
    }
    facet.put("facet", facets);
    return facet;
  }

  public Map<String, Object> total() {
    return around(statistics());
  }

  Map<String, Object> matching(String query) {
    return Map.of("type", "query", "q", "(" + query + ")", "facet", statistics());
  }

  /**
   * The parts to count apart and add up. Telling blocks apart is slow, and a work that is one
   * document needs none of it.
   */
  List<CountingDomain> parts() {
    return unit.isEmpty()
        ? List.of(this)
        : List.of(only(DocumentType.SOLO, ""), only(DocumentType.CHILD, unit));
  }

  /** Every term of a field that has few. */
  Map<String, Object> codes(String field, String prefix) {
    Map<String, Object> facet = terms(field, prefix, -1);
    if (unit.isEmpty()) {
      // Solr then keeps each term's documents as a set, and counts without visiting them.
      facet.putAll(Map.of("method", "enum", "sort", "index asc", "cacheDf", 1));
    }
    return facet;
  }

  /** The commonest terms of a field, or with a limit of -1 all of them. */
  public Map<String, Object> terms(String field, String prefix, int limit) {
    Map<String, Object> facet = new HashMap<>();
    facet.put("type", "terms");
    facet.put("field", field);
    facet.put("limit", limit);
    facet.put("refine", limit > 0);
    // A value can lead overall without leading on any shard, so each shard names many more.
    facet.put("overrequest", 200);
    if (!prefix.isEmpty()) {
      facet.put("prefix", prefix);
    }
    if (!unit.isEmpty()) {
      facet.put("facet", statistics());
      facet.put("sort", SolrSyntax.down(FacetAnswer.DISTINCT));
    }
    return facet;
  }

  private CountingDomain only(DocumentType type, String newUnit) {
    return new CountingDomain(
        Stream.concat(queries.stream(), Stream.of("(" + type.query() + ")")).toList(), newUnit);
  }

  private Map<String, Object> statistics() {
    return unit.isEmpty() ? Map.of() : Map.of(FacetAnswer.DISTINCT, "uniqueBlock(" + unit + ")");
  }
}
