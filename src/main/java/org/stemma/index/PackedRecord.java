package org.stemma.index;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import org.stemma.source.SourceRecord;
import org.stemma.source.Syntax;

/** A source record as one stored value: the name of its syntax, a space, and its content. */
public final class PackedRecord {
  private PackedRecord() {}

  static byte[] pack(SourceRecord record) {
    byte[] syntax = (record.syntax().name() + " ").getBytes(US_ASCII);
    byte[] packed = Arrays.copyOf(syntax, syntax.length + record.content().length);
    System.arraycopy(record.content(), 0, packed, syntax.length, record.content().length);
    return packed;
  }

  public static SourceRecord unpack(byte[] packed) {
    int space = 0;
    while (packed[space] != ' ') {
      space++;
    }
    return new SourceRecord(
        Syntax.valueOf(new String(packed, 0, space, US_ASCII)),
        Arrays.copyOfRange(packed, space + 1, packed.length));
  }
}
