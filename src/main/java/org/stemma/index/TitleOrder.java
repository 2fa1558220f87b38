package org.stemma.index;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.solr.common.SolrInputDocument;
import org.stemma.annotation.Internal;
import org.stemma.model.Title;

/** The fields that sort works by the title which a reader sees, one for each shipped language. */
@Internal
public final class TitleOrder {
  private static final List<Locale> READERS =
      Stream.of("en", "fr", "es", "nb").map(Locale::forLanguageTag).toList();

  /** About 24 letters. Every work has each field, so whole keys would swell the index. */
  private static final int KEY_LENGTH = 32;

  private TitleOrder() {}

  /** The fields to sort works by, in turn. Other languages get the order of the own titles. */
  public static List<String> fields(Locale reader) {
    return READERS.stream().anyMatch(known -> known.getLanguage().equals(reader.getLanguage()))
        ? List.of(field(reader), Fields.FILING)
        : List.of(Fields.FILING);
  }

  static void write(SolrInputDocument root, WorkSummary work, String ownKey, FilingOrder order) {
    for (Locale reader : READERS) {
      Title title = ReaderTitle.of(work, reader);
      String key = title.equals(work.title()) ? ownKey : order.key(title.filing());
      root.setField(field(reader), key.substring(0, Math.min(key.length(), KEY_LENGTH)));
    }
  }

  private static String field(Locale reader) {
    return Fields.FILING + "_" + reader.getLanguage();
  }
}
