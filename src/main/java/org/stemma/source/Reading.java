package org.stemma.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a reader makes of the next thing in a file. Every record gives exactly one reading. */
@SuppressWarnings("ArrayRecordComponent") // Raw bytes are passed on, never compared or changed.
public sealed interface Reading {

  /**
   * A record to store.
   *
   * @param id its own identifier, or a stable one derived from its content where it has none
   * @param original the bytes as they came where decoding or a repair changed them, else none
   * @param repairs what was mended, each a short phrase that is the same for the same kind of fault
   * @param alias the id by which a later deletion will name it (OAI-PMH), if not {@code id}; else
   *     empty
   */
  record Taken(
      Position position,
      RecordKind kind,
      String agency,
      String id,
      SourceRecord record,
      byte[] original,
      List<String> repairs,
      String alias)
      implements Reading {
    public Taken(
        Position position,
        RecordKind kind,
        String agency,
        String id,
        SourceRecord record,
        byte[] original,
        List<String> repairs) {
      this(position, kind, agency, id, record, original, repairs, "");
    }
  }

  /**
   * An order to delete a record. Where the input does not say its kind or agency, any matches.
   *
   * @param systemNumber the library system's own number for it, or empty
   */
  record Deleted(
      Position position,
      @Nullable RecordKind kind,
      @Nullable String agency,
      String id,
      String systemNumber)
      implements Reading {
    public Deleted(
        Position position, @Nullable RecordKind kind, @Nullable String agency, String id) {
      this(position, kind, agency, id, "");
    }
  }

  /** Something that could not be taken, with its bytes for the file of rejected records. */
  record Rejected(Position position, String cause, byte[] raw) implements Reading {}

  /** Not a record, but something for the summary, such as statements that were not mapped. */
  record Remark(String file, String text, long count) implements Reading {}
}
