package org.stemma.read.text;

import org.marc4j.converter.impl.CodeTableGenerated;
import org.marc4j.converter.impl.CodeTableInterface;

/**
 * Decodes MARC-8 with marc4j's code tables. Its converter is not used because it throws on, or
 * writes notes into, damaged text, and is not safe for several threads.
 */
final class Marc8 {
  private static final CodeTableInterface TABLE = new CodeTableGenerated();
  private static final int ESCAPE = 0x1b;
  private static final int ASCII = 'B';
  private static final int ANSEL = 'E';
  private static final int EAST_ASIAN = '1';
  private static final String SETS = "1234BENQSbgp";

  private final byte[] bytes;
  private final int end;
  private final StringBuilder text = new StringBuilder();
  private final StringBuilder marks = new StringBuilder();
  private int at;
  private int low = ASCII;
  private int high = ANSEL;

  private Marc8(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    this.at = from;
    this.end = to;
  }

  static String decode(byte[] bytes, int from, int to) {
    return new Marc8(bytes, from, to).decode();
  }

  private String decode() {
    while (at < end) {
      int code = next();
      if (code == ESCAPE) {
        escape();
      } else if (code < ' ') {
        text.append(marks).append((char) code);
        marks.setLength(0);
        control(code);
      } else {
        character(code);
      }
    }
    return text.append(marks).toString();
  }

  /** A field starts in the default sets, and a subfield code is ASCII in any set. */
  private void control(int code) {
    if (code != 0x1f) {
      low = ASCII;
      high = ANSEL;
    } else if (at < end && bytes[at] > ' ') {
      text.append((char) next());
    }
  }

  private void character(int code) {
    int set = code < 0x80 ? low : code < 0xa0 ? ANSEL : high;
    char found;
    if (code == ' ' || (set == ASCII && code < 0x80)) {
      found = (char) code;
    } else if (set == EAST_ASIAN) {
      boolean whole = end - at >= 2 && (bytes[at] & 0x7f) >= ' ' && (bytes[at + 1] & 0x7f) >= ' ';
      found = whole ? TABLE.getChar((code << 16 | next() << 8 | next()) & 0x7f7f7f, set) : 0;
    } else if (set == ANSEL && (code == 0xec || code == 0xfb)) {
      return; // The first half of a double diacritic already stands for all of it.
    } else {
      found = TABLE.getChar(code, set);
    }
    // MARC-8 puts a diacritic before its letter, and Unicode after.
    if (Character.getType(found) == Character.NON_SPACING_MARK) {
      marks.append(found);
    } else {
      text.append(found == 0 ? Encoding.UNREADABLE : found).append(marks);
      marks.setLength(0);
    }
  }

  private void escape() {
    int resume = at;
    boolean upper = false;
    while (at < end && "$(,)-!".indexOf(bytes[at]) >= 0) {
      int intermediate = next();
      upper |= intermediate == ')' || intermediate == '-';
    }
    int set = at < end ? next() : 0;
    if (set == 's') {
      low = ASCII;
    } else if (SETS.indexOf(set) < 0) {
      text.append((char) ESCAPE);
      at = resume;
    } else if (upper) {
      high = set;
    } else {
      low = set;
    }
  }

  private int next() {
    return bytes[at++] & 0xff;
  }
}
