package org.stemma.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;

/** Writes MarcEdit's text form, with an empty line after each record. */
final class MrkWriter implements MarcWriter {
  private final Writer out;

  MrkWriter(OutputStream out) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
  }

  /** One record, a line to a field. */
  static String text(MarcRecord record) {
    StringBuilder text = new StringBuilder("=LDR  ").append(record.leader()).append('\n');
    for (Field field : record.fields()) {
      String coded = field.isControl() ? field.value() : "" + field.ind1() + field.ind2();
      text.append('=').append(field.tag()).append("  ").append(escape(coded).replace(' ', '\\'));
      field.subfields().forEach(s -> text.append('$').append(escape(s.code() + s.value())));
      text.append('\n');
    }
    return text.toString();
  }

  private static String escape(String text) {
    return text.replace("{", "\0")
        .replace("}", "{rcub}")
        .replace("\0", "{lcub}")
        .replace("$", "{dollar}")
        .replace("\\", "{bsol}");
  }

  @Override
  public void write(MarcRecord record) throws IOException {
    out.write(text(record) + "\n");
  }

  @Override
  public void close() throws IOException {
    out.flush();
  }
}
