package org.stemma.read;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.read.marc.Iso2709;

/**
 * Writes binary MARC. A record over 99,999 bytes, or with a field over 9,999, is written whole with
 * nines for the numbers that do not fit: readers that go by terminators, as Stemma does, get all of
 * it.
 */
public final class Iso2709Writer implements MarcWriter {
  private final OutputStream out;
  private long oversized;

  public Iso2709Writer(OutputStream out) {
    this.out = new BufferedOutputStream(out, 1 << 16);
  }

  /**
   * How many records were too large for the format, so that the user can be told to use MARCXML.
   */
  public long oversized() {
    return oversized;
  }

  @Override
  public void write(MarcRecord record) throws IOException {
    StringBuilder directory = new StringBuilder();
    ByteArrayOutputStream data = new ByteArrayOutputStream(2048);
    boolean fits = true;
    for (Field field : record.fields()) {
      byte[] bytes = content(field).getBytes(UTF_8);
      directory
          .append(field.tag())
          .append(digits(bytes.length, Iso2709.MAX_FIELD))
          .append(digits(data.size(), Iso2709.MAX_RECORD));
      data.writeBytes(bytes);
      fits &= bytes.length <= Iso2709.MAX_FIELD;
    }
    data.write(Iso2709.RECORD_END);
    int base = Iso2709.LEADER + directory.length() + 1;
    int length = base + data.size();
    if (!fits || length > Iso2709.MAX_RECORD) {
      oversized++;
    }
    String leader =
        digits(length, Iso2709.MAX_RECORD)
            + record.leader().substring(5, 12)
            + digits(base, Iso2709.MAX_RECORD)
            + record.leader().substring(17);
    out.write((leader + directory + Iso2709.FIELD_END).getBytes(US_ASCII));
    data.writeTo(out);
  }

  @Override
  public void close() throws IOException {
    out.flush();
  }

  private static String content(Field field) {
    StringBuilder text =
        new StringBuilder(field.isControl() ? field.value() : "" + field.ind1() + field.ind2());
    field
        .subfields()
        .forEach(s -> text.append(Iso2709.SUBFIELD).append(s.code()).append(s.value()));
    return text.append(Iso2709.FIELD_END).toString();
  }

  private static String digits(int value, int largest) {
    return Integer.toString(largest + 1 + Math.min(value, largest)).substring(1);
  }
}
