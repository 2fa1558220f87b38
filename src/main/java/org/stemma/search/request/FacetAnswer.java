package org.stemma.search.request;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.util.NamedList;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;

/** A node of Solr's answer to a request for facets. What Solr leaves out counts nothing. */
@Internal
public final class FacetAnswer {
  /** The statistic that takes the place of the count, where documents are not what is counted. */
  public static final String DISTINCT = "distinct";

  private final NamedList<?> node;

  private FacetAnswer(@Nullable Object node) {
    this.node = node instanceof NamedList<?> list ? list : new NamedList<>();
  }

  public static FacetAnswer of(QueryResponse response) {
    return new FacetAnswer(response.getResponse().get("facets"));
  }

  public FacetAnswer part(String name) {
    return new FacetAnswer(node.get(name));
  }

  public long count() {
    return node.get(DISTINCT) == null ? number("count") : number(DISTINCT);
  }

  long number(String name) {
    return node.get(name) instanceof Number number ? number.longValue() : 0;
  }

  /** The count of each term that has a prefix, by what follows the prefix, in Solr's order. */
  public Map<String, Long> terms(String prefix) {
    Map<String, Long> terms = new LinkedHashMap<>();
    if (node.get("buckets") instanceof List<?> buckets) {
      for (Object each : buckets) {
        FacetAnswer bucket = new FacetAnswer(each);
        String term = String.valueOf(bucket.node.get("val"));
        if (term.startsWith(prefix)) {
          terms.put(term.substring(prefix.length()), bucket.count());
        }
      }
    }
    return terms;
  }
}
