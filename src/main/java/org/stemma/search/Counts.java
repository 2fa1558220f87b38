package org.stemma.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.util.NamedList;
import org.jspecify.annotations.Nullable;

/** A node of Solr's answer to a request for facets. What Solr leaves out counts nothing. */
final class Counts {
  /** The statistic that takes the place of the count, where documents are not what is counted. */
  static final String DISTINCT = "distinct";

  private final NamedList<?> node;

  private Counts(@Nullable Object node) {
    this.node = node instanceof NamedList<?> list ? list : new NamedList<>();
  }

  static Counts of(QueryResponse response) {
    return new Counts(response.getResponse().get("facets"));
  }

  Counts part(String name) {
    return new Counts(node.get(name));
  }

  long count() {
    return node.get(DISTINCT) == null ? number("count") : number(DISTINCT);
  }

  long number(String name) {
    return node.get(name) instanceof Number number ? number.longValue() : 0;
  }

  /** The count of each term that has a prefix, by what follows the prefix, in Solr's order. */
  Map<String, Long> terms(String prefix) {
    Map<String, Long> terms = new LinkedHashMap<>();
    if (node.get("buckets") instanceof List<?> buckets) {
      for (Object each : buckets) {
        Counts bucket = new Counts(each);
        String term = String.valueOf(bucket.node.get("val"));
        if (term.startsWith(prefix)) {
          terms.put(term.substring(prefix.length()), bucket.count());
        }
      }
    }
    return terms;
  }
}
