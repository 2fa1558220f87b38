package org.stemma.index;

import java.util.Optional;
import java.util.function.ObjLongConsumer;
import org.apache.solr.client.solrj.SolrQuery;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrDocumentList;
import org.apache.solr.common.params.CursorMarkParams;
import org.stemma.model.Codec;
import org.stemma.model.WorkBlock;
import org.stemma.solr.SolrConnection;

/** Reads back what has been committed to an index, to compare it with the store. */
public final class IndexContents {
  private static final int PAGE = 10_000;

  private final SolrConnection solr;

  public IndexContents(SolrConnection solr) {
    this.solr = solr;
  }

  /** The digest that the index holds once a block is put. */
  public static long digest(WorkBlock block) {
    return new PackedBlock(block).digest();
  }

  /** How the index was built, if it was ever stamped. */
  public Optional<IndexStamp> stamp() {
    SolrQuery query = new SolrQuery(DocumentType.STAMP.query()).setFields(Fields.BODY);
    return solr.query(query).getResults().stream()
        .findFirst()
        .map(found -> Codec.unpack((byte[]) found.getFieldValue(Fields.BODY), IndexStamp.class));
  }

  /** Visits every work's id with the digest of the block that was put. */
  public void digests(ObjLongConsumer<String> visitor) {
    SolrQuery query = new SolrQuery(DocumentType.WORK.query());
    query.setFields(Fields.ID, Fields.DIGEST).setRows(PAGE).addSort(Fields.ID, SolrQuery.ORDER.asc);
    String cursor = CursorMarkParams.CURSOR_MARK_START;
    SolrDocumentList page;
    do {
      QueryResponse response = solr.query(query.setParam("cursorMark", cursor));
      page = response.getResults();
      for (SolrDocument work : page) {
        visitor.accept(
            (String) work.getFieldValue(Fields.ID), (Long) work.getFieldValue(Fields.DIGEST));
      }
      cursor = response.getNextCursorMark();
    } while (page.size() == PAGE);
  }
}
