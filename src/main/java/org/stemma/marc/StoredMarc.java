package org.stemma.marc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;

/**
 * The form in which the store keeps a MARC record: UTF-8 text with ISO 2709's separators and no
 * directory, so with no limit on lengths. After the leader, each field is a terminator, its tag, a
 * separator, and then either its value or its indicators and subfields.
 */
public final class StoredMarc {
  private static final char RECORD = '\u001d';
  private static final char FIELD = '\u001e';
  private static final char SUBFIELD = '\u001f';

  private StoredMarc() {}

  /** Readers take the three separators out of all text, so none is escaped here. */
  public static byte[] encode(MarcRecord record) {
    StringBuilder text = new StringBuilder(2048).append(record.leader());
    for (Field field : record.fields()) {
      text.append(FIELD).append(field.tag());
      if (field.subfields().isEmpty() && field.ind1() == ' ' && field.ind2() == ' ') {
        text.append(RECORD).append(field.value());
        continue;
      }
      text.append(SUBFIELD).append(field.ind1()).append(field.ind2());
      for (Subfield subfield : field.subfields()) {
        text.append(SUBFIELD).append(subfield.code()).append(subfield.value());
      }
    }
    return text.toString().getBytes(UTF_8);
  }

  public static MarcRecord decode(byte[] content) {
    String text = new String(content, UTF_8);
    List<Field> fields = new ArrayList<>(40);
    int end = next(text, FIELD, 0, text.length());
    String leader = text.substring(0, end);
    while (end < text.length()) {
      int start = end + 1;
      end = next(text, FIELD, start, text.length());
      fields.add(field(text, start, end));
    }
    return new MarcRecord(leader, fields);
  }

  private static Field field(String text, int start, int end) {
    int mark = start;
    while (text.charAt(mark) != RECORD && text.charAt(mark) != SUBFIELD) {
      mark++;
    }
    String tag = text.substring(start, mark);
    if (text.charAt(mark) == RECORD) {
      return Field.control(tag, text.substring(mark + 1, end));
    }
    List<Subfield> subfields = new ArrayList<>(4);
    for (int at = mark + 3; at < end; ) {
      int stop = next(text, SUBFIELD, at + 2, end);
      subfields.add(new Subfield(text.charAt(at + 1), text.substring(at + 2, stop)));
      at = stop;
    }
    return Field.data(tag, text.charAt(mark + 1), text.charAt(mark + 2), subfields);
  }

  private static int next(String text, char separator, int from, int limit) {
    int found = text.indexOf(separator, from);
    return found < 0 || found > limit ? limit : found;
  }
}
