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
public final class MrkWriter implements MarcWriter {
  private final Writer out;

  public MrkWriter(OutputStream out) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
  }

  /** One record, a line to a field. */
  public static String text(MarcRecord record) {
    StringBuilder text = new StringBuilder("=LDR  ").append(record.leader()).append('\n');
    for (Field field : record.fields()) {
      String coded = field.isControl() ? field.value() : "" + field.ind1() + field.ind2();
      text.append('=')
          .append(field.tag())
          .append("  ")
          .append(Mnemonics.escape(coded).replace(' ', '\\'));
      field
          .subfields()
          .forEach(s -> text.append('$').append(Mnemonics.escape(s.code() + s.value())));
      text.append('\n');
    }
    return text.toString();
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
