package org.stemma.read.marc;

import java.util.function.Consumer;
import org.stemma.annotation.Internal;
import org.stemma.read.text.Encoding;
import org.stemma.source.Position;
import org.stemma.source.Reading;

/** Numbers the records of one file and passes each on, taken or rejected. */
@Internal
public final class FileReadings {
  private final String file;
  private final MarcOptions options;
  private final Consumer<Reading> sink;
  private final EncodingDetector encodings;
  private long count;
  private boolean rejected;

  public interface Parser {
    void parse(RecordBuilder draft) throws BadRecord;
  }

  public FileReadings(String file, MarcOptions options, Consumer<Reading> sink) {
    this.file = file;
    this.options = options;
    this.sink = sink;
    this.encodings = new EncodingDetector(options);
  }

  String decode(byte[] raw, Encoding declared, RecordBuilder draft) {
    return encodings.detect(raw, declared, draft).decode(raw);
  }

  Encoding encoding(byte[] raw, Encoding declared, RecordBuilder draft) {
    return encodings.detect(raw, declared, draft);
  }

  /** Says whether the record was sound. */
  public boolean record(String where, byte[] raw, Parser parser) {
    Position position = new Position(file, ++count, where);
    Reading reading;
    try {
      RecordBuilder draft = new RecordBuilder();
      parser.parse(draft);
      reading = draft.finish(position, raw, options);
    } catch (BadRecord e) {
      reading = new Reading.Rejected(position, e.reason(), raw);
    }
    rejected |= reading instanceof Reading.Rejected;
    sink.accept(reading);
    return !(reading instanceof Reading.Rejected);
  }

  /** Reports that the file may have held more records than could be seen. */
  void rejectRest(String cause) {
    sink.accept(wholeFile(file, cause));
  }

  public static Reading wholeFile(String file, String cause) {
    return new Reading.Rejected(new Position(file, 0, "the file itself"), cause, new byte[0]);
  }

  public void reject(String where, String cause, byte[] raw) {
    rejected = true;
    sink.accept(new Reading.Rejected(new Position(file, ++count, where), cause, raw));
  }

  void delete(String where, String id) {
    sink.accept(new Reading.Deleted(new Position(file, ++count, where), null, null, id));
  }

  public void remark(String text) {
    sink.accept(new Reading.Remark(file, text, 1));
  }

  boolean hasRejected() {
    return rejected;
  }
}
