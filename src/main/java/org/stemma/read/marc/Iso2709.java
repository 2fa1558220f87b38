package org.stemma.read.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stemma.annotation.Internal;

/** The layout of one record in the binary exchange format. */
@Internal
public final class Iso2709 {
  public static final char RECORD_END = '\u001d';
  public static final char FIELD_END = '\u001e';
  public static final char SUBFIELD = '\u001f';
  public static final int LEADER = 24;
  static final int ENTRY = 12;
  public static final int MAX_RECORD = 99_999;
  public static final int MAX_FIELD = 9_999;

  /** Where a field's content lies, without its terminator. */
  record Span(String tag, int from, int to) {}

  private Iso2709() {}

  /** The number written in these bytes, or -1. */
  static int number(byte[] bytes, int at, int digits) {
    int value = 0;
    for (int i = at; i < at + digits; i++) {
      if (i >= bytes.length || bytes[i] < '0' || bytes[i] > '9') {
        return -1;
      }
      value = value * 10 + bytes[i] - '0';
    }
    return value;
  }

  /** Whether a leader and the first entry of a directory are here. */
  static boolean startsRecord(byte[] bytes, int at) {
    return at + LEADER + ENTRY <= bytes.length
        && Character.isLetter(bytes[at + 5])
        && bytes[at + 10] == '2'
        && bytes[at + 11] == '2'
        && bytes[at + 20] == '4'
        && bytes[at + 21] == '5'
        && number(bytes, at + 12, 5) >= 0
        && number(bytes, at + LEADER + 3, 9) >= 0;
  }

  static int indexOf(byte[] bytes, char wanted, int from) {
    for (int i = from; i < bytes.length; i++) {
      if (bytes[i] == wanted) {
        return i;
      }
    }
    return -1;
  }

  /** The fields as the directory gives them, if it accounts for every byte; else none. */
  static List<Span> byDirectory(byte[] record) {
    int base = indexOf(record, FIELD_END, LEADER) + 1;
    if (base == 0 || (base - 1 - LEADER) % ENTRY != 0) {
      return List.of();
    }
    List<Span> spans = new ArrayList<>((base - LEADER) / ENTRY);
    long covered = base;
    for (int entry = LEADER; entry < base - 1; entry += ENTRY) {
      int length = number(record, entry + 3, 4);
      int from = base + number(record, entry + 7, 5);
      int to = from + length - 1;
      if (length < 1
          || from < base
          || to >= record.length
          || record[to] != FIELD_END
          || record[from - 1] != FIELD_END) {
        return List.of();
      }
      spans.add(new Span(new String(record, entry, 3, ISO_8859_1), from, to));
      covered += length;
    }
    return covered == record.length - (record[record.length - 1] == RECORD_END ? 1 : 0)
        ? spans
        : List.of();
  }

  /** The fields as their terminators part them, for when the directory's numbers are wrong. */
  static List<Span> byTerminators(byte[] record) throws BadRecord {
    int base = indexOf(record, FIELD_END, LEADER) + 1;
    if (base == 0) {
      throw new BadRecord("it has no directory");
    }
    List<Span> spans = new ArrayList<>();
    int from = base;
    int entry = leaderLength(record);
    while (entry + ENTRY < base) {
      int to = indexOf(record, FIELD_END, from);
      if (to < 0
          && entry + 2 * ENTRY >= base
          && record[record.length - 1] == RECORD_END
          && from < record.length - 1) {
        to = record.length - 1;
      } else if (to < 0) {
        throw new BadRecord("it is cut short: its directory lists more fields than it has");
      }
      spans.add(new Span(new String(record, entry, 3, ISO_8859_1), from, to));
      entry += entryWidth(record, entry, to + 1 - from, from - base);
      from = to + 1;
    }
    if (entry != base - 1 || from < record.length - 1) {
      throw new BadRecord("its directory does not match its fields");
    }
    return spans;
  }

  /** Some systems drop the last character of the leader, which shifts the directory. */
  static int leaderLength(byte[] record) {
    int end = indexOf(record, FIELD_END, LEADER);
    return end > 0
            && end % ENTRY == ENTRY - 1
            && number(record, LEADER + 6, 5) == 0
            && number(record, 12, 5) == end + 1
        ? LEADER - 1
        : LEADER;
  }

  /** Some systems let numbers that are too large widen the entry. */
  private static int entryWidth(byte[] record, int entry, int length, int start) {
    if (length <= MAX_FIELD && start <= MAX_RECORD) {
      return ENTRY;
    }
    String wide = String.format(Locale.ROOT, "%04d%05d", length, start);
    int room = Math.min(wide.length(), record.length - entry - 3);
    return new String(record, entry + 3, room, ISO_8859_1).equals(wide) ? 3 + wide.length() : ENTRY;
  }
}
