package org.stemma.solr;

import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.MapSolrParams;

/** Bare documents, for tests of what holds an index and not of what is in it. */
final class Documents {
  private Documents() {}

  static Consumer<SolrConnection> numbered(int count) {
    return solr ->
        solr.add(
            IntStream.range(0, count).mapToObj(n -> new SolrInputDocument("id", "d" + n)).toList());
  }

  static long count(SolrConnection solr) {
    return solr.query(new MapSolrParams(Map.of("q", "*:*", "defType", "lucene", "rows", "0")))
        .getResults()
        .getNumFound();
  }
}
