package org.stemma.read.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.stemma.annotation.Internal;
import org.stemma.read.text.ByteWindow;
import org.stemma.read.text.Encoding;
import org.stemma.read.text.InputLimits;
import org.stemma.source.FileFormat;
import org.stemma.source.Reading;

/** Binary MARC. Records are parted by their terminators, since stated lengths cannot be trusted. */
@Internal
public record Iso2709Format(MarcOptions options) implements FileFormat {
  private static final int SHORTEST = Iso2709.LEADER + Iso2709.ENTRY;

  @Override
  public String name() {
    return "marc";
  }

  @Override
  public boolean recognises(byte[] head) {
    for (int at = 0; at < head.length; at++) {
      if (Iso2709.startsRecord(head, at)
          && (at == 0 || Iso2709.indexOf(head, Iso2709.FIELD_END, at) > 0)) {
        return true;
      }
    }
    return Iso2709.number(head, 0, 5) >= 0
        && Iso2709.number(head, Iso2709.LEADER, Iso2709.ENTRY - 3) >= 0
        && Iso2709.indexOf(head, Iso2709.FIELD_END, 0) > 0;
  }

  @Override
  public void read(InputStream in, String file, Consumer<Reading> sink) throws IOException {
    ByteWindow window = new ByteWindow(in);
    FileReadings readings = new FileReadings(file, options, sink);
    boolean padded = false;
    while (window.at(0) >= 0) {
      if (isPadding(window)) {
        window.drop(window.at(0) == 0xef ? 3 : 1);
        padded = true;
        continue;
      }
      long offset = window.offset();
      int length = extent(window);
      if (length > InputLimits.RECORD_BYTES) {
        readings.reject("byte " + offset, InputLimits.RECORD_TOO_LARGE, window.copy(0, 1 << 16));
        skipRecord(window);
      } else {
        split(window.take(length), offset, readings);
      }
    }
    if (padded) {
      readings.remark("skipped line breaks or padding between records");
    }
    window.throwIfBroken();
  }

  /** Blanks are padding unless they stand for the length in a leader. */
  private static boolean isPadding(ByteWindow window) {
    int first = window.at(0);
    return first < ' '
        || window.has("\u00ef\u00bb\u00bf", 0)
        || (first == ' ' && !Iso2709.startsRecord(window.copy(0, SHORTEST), 0));
  }

  private static int extent(ByteWindow window) {
    int end = window.find(Iso2709.RECORD_END, 0, InputLimits.RECORD_BYTES) + 1;
    int stated = Iso2709.number(window.copy(0, 5), 0, 5);
    boolean strayTerminator =
        stated > end
            && window.at(stated - 1) == Iso2709.RECORD_END
            && !Iso2709.byDirectory(window.copy(0, stated)).isEmpty();
    return strayTerminator ? stated : end;
  }

  private static void skipRecord(ByteWindow window) {
    do {
      window.drop(1);
    } while (window.at(0) >= 0
        && !(window.at(10) == '2' && Iso2709.startsRecord(window.copy(0, SHORTEST), 0)));
  }

  /** A record that lost its end runs into the next, which is found by its leader. */
  private static void split(byte[] bytes, long offset, FileReadings readings) {
    List<Iso2709.Span> spans = Iso2709.byDirectory(bytes);
    if (!spans.isEmpty()) {
      readings.record("byte " + offset, bytes, draft -> parse(bytes, spans, draft, readings));
      return;
    }
    int from = 0;
    for (int at = 1; at <= bytes.length; at++) {
      if (at == bytes.length || Iso2709.startsRecord(bytes, at)) {
        byte[] piece = Arrays.copyOfRange(bytes, from, at);
        readings.record(
            "byte " + (offset + from),
            piece,
            draft -> parse(piece, mendedSpans(piece, draft), draft, readings));
        from = at;
      }
    }
  }

  private static List<Iso2709.Span> mendedSpans(byte[] record, RecordBuilder draft)
      throws BadRecord {
    List<Iso2709.Span> spans = Iso2709.byDirectory(record);
    if (!spans.isEmpty()) {
      return spans;
    }
    draft.repaired(
        record.length > Iso2709.MAX_RECORD
            ? "read a record longer than 99,999 bytes"
            : "corrected the lengths in the directory");
    return Iso2709.byTerminators(record);
  }

  private static void parse(
      byte[] record, List<Iso2709.Span> spans, RecordBuilder draft, FileReadings readings)
      throws BadRecord {
    if (record[record.length - 1] != Iso2709.RECORD_END) {
      draft.repaired("supplied a missing record terminator");
    } else if (record.length > Iso2709.MAX_RECORD) {
      draft.repaired("read a record longer than 99,999 bytes");
    } else if (Iso2709.number(record, 0, 5) != record.length) {
      draft.repaired("corrected the record length");
    }
    draft.leader(new String(record, 0, Iso2709.leaderLength(record), ISO_8859_1));
    Encoding.Decoder decoder = readings.encoding(record, declared(record, spans), draft).decoder();
    for (Iso2709.Span span : spans) {
      draft.field(span.tag(), decoder.decode(record, span.from(), span.to()));
    }
  }

  private static Encoding declared(byte[] record, List<Iso2709.Span> spans) {
    if (record[9] == 'a') {
      return Encoding.UTF8;
    }
    for (Iso2709.Span span : spans) {
      if (span.tag().equals("008") || span.tag().equals("245")) {
        return Encoding.MARC8;
      }
    }
    for (Iso2709.Span span : spans) {
      if (span.tag().equals("100") && span.to() - span.from() >= 21) {
        int sets = span.from() + 4 + (span.to() - span.from() >= 34 ? 26 : 13);
        return Iso2709.number(record, sets, 2) == 50 ? Encoding.UTF8 : Encoding.ISO5426;
      }
    }
    return Encoding.MARC8;
  }
}
