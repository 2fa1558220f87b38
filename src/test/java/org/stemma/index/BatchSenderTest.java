package org.stemma.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.junit.jupiter.api.Test;
import org.stemma.solr.SolrConnection;
import org.stemma.testing.TestSolr;

class BatchSenderTest {
  @Test
  void aDocumentThatSolrRefusesCostsNoOther() {
    SolrConnection solr = TestSolr.fresh();
    Map<String, Throwable> failures = new ConcurrentHashMap<>();
    try (BatchSender lane = new BatchSender(solr::update, failures::put)) {
      for (String id : List.of("first", "refused", "last")) {
        SolrInputDocument document =
            new SolrInputDocument(
                Fields.ID, id, Fields.CHANGED, id.equals("refused") ? "no number" : "1");
        lane.add(id, Optional.of(() -> document), 1);
      }
      lane.dispatch();
      lane.await(0);
    }
    solr.commit();
    assertThat(failures).containsOnlyKeys("refused");
    assertThat(solr.query(new ModifiableSolrParams().set("q", "*:*")).getResults().getNumFound())
        .isEqualTo(2);
  }
}
