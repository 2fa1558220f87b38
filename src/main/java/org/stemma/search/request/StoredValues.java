package org.stemma.search.request;

import java.util.List;
import org.apache.solr.common.SolrDocument;
import org.stemma.annotation.Internal;
import org.stemma.index.EditionCard;
import org.stemma.index.Fields;
import org.stemma.index.WorkCard;
import org.stemma.index.WorkSummary;
import org.stemma.model.Codec;
import org.stemma.model.EntityRef;

/** Unpacks what a document stores. */
@Internal
public final class StoredValues {
  private StoredValues() {}

  public static String id(SolrDocument document) {
    return (String) document.getFieldValue(Fields.ID);
  }

  public static WorkCard work(SolrDocument document) {
    return value(document, Fields.WORK_CARD, WorkCard.class);
  }

  public static EditionCard edition(SolrDocument document) {
    return value(document, Fields.EDITION_CARD, EditionCard.class);
  }

  public static EntityRef ref(SolrDocument document) {
    return value(document, Fields.REF, EntityRef.class);
  }

  public static <T> T value(SolrDocument document, String field, Class<T> type) {
    return Codec.unpack((byte[]) document.getFieldValue(field), type);
  }

  public static List<WorkSummary> summaries(List<SolrDocument> works) {
    return works.stream().map(work -> work(work).summary()).toList();
  }
}
