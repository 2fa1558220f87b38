package org.stemma.read.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;
import org.stemma.read.text.ByteWindow;
import org.stemma.read.text.Encoding;
import org.stemma.read.text.InputLimits;
import org.stemma.source.FileFormat;
import org.stemma.source.Reading;

/**
 * MARC-in-JSON as an array, as lines, or wrapped in other JSON. A record is found by its keys,
 * which cannot occur unescaped in a string, so reading goes on after one that is damaged.
 */
@Internal
public record JsonFormat(MarcOptions options) implements FileFormat {
  private static final Pattern SIGN =
      Pattern.compile(
          "\"leader\"\\s*:\\s*\"[\\d ]{5}|\"subfields\"\\s*:\\s*\\[|\"fields\"\\s*:\\s*\\[\\s*\\{\\s*\"\\d{3}\"|\\A\\s*\\[\\s*]\\s*\\z");
  private static final int LONGEST_GAP = 200;

  @Override
  public String name() {
    return "json";
  }

  @Override
  public boolean recognises(byte[] head) {
    return SIGN.matcher(new String(head, ISO_8859_1)).find();
  }

  @Override
  public void read(InputStream in, String file, Consumer<Reading> sink) throws IOException {
    ByteWindow window = new ByteWindow(in);
    FileReadings readings = new FileReadings(file, options, sink);
    long line = 1;
    int open = 0;
    boolean inText = false;
    boolean damaged = false;
    for (int c = window.at(0); c >= 0; c = window.at(0)) {
      int length = 1;
      if (key(window, 0) != 0) {
        length = extent(window);
        damaged = !take(window.copy(0, length), "line " + line, readings);
        open = Math.max(0, open - 1);
        inText = false;
      } else if (!damaged && window.has("\"subfields\"", 0)) {
        damaged = true;
        readings.reject(
            "line " + line, "there are fields outside any record", window.copy(0, LONGEST_GAP));
      } else if (inText) {
        inText = c != '"' && c != '\n';
        length = c == '\\' && window.at(1) >= 0 ? 2 : 1;
      } else {
        inText = c == '"';
        open += nesting(c);
      }
      line += window.dropLines(length);
    }
    window.throwIfBroken();
    if (open > 0 && !damaged && !readings.hasRejected()) {
      readings.rejectRest("the file is cut short: a bracket is never closed");
    }
  }

  private static boolean take(byte[] members, String where, FileReadings readings) {
    if (members.length >= InputLimits.RECORD_BYTES) {
      readings.reject(where, InputLimits.RECORD_TOO_LARGE, Arrays.copyOf(members, 1 << 16));
      return false;
    }
    byte[] raw = new byte[members.length + 1];
    raw[0] = '{';
    System.arraycopy(members, 0, raw, 1, members.length);
    return readings.record(
        where, raw, draft -> JsonRecord.parse(readings.decode(raw, Encoding.UTF8, draft), draft));
  }

  /** From a record's first key to its closing brace or, where that is lost, to the next record. */
  private static int extent(ByteWindow window) {
    int seen = 0;
    int depth = 1;
    int previous = 0;
    boolean inText = false;
    boolean escaped = false;
    int at = 0;
    for (int c = window.at(0);
        c >= 0 && depth > 0 && at < InputLimits.RECORD_BYTES;
        c = window.at(++at)) {
      int key = c == '"' ? key(window, at) : 0;
      if ((seen & key) != 0 || (key != 0 && previous == '{')) {
        break;
      }
      seen |= key;
      if (c == '"' && !escaped) {
        inText = !inText;
      } else if (!inText) {
        depth += nesting(c);
      }
      escaped = inText && c == '\\' && !escaped;
      previous = c > ' ' ? c : previous;
    }
    return at;
  }

  private static int nesting(int c) {
    return c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
  }

  /** 1 for the key "leader", 2 for "fields", else 0. */
  private static int key(ByteWindow window, int from) {
    int key = window.has("\"leader\"", from) ? 1 : window.has("\"fields\"", from) ? 2 : 0;
    int at = from + 8;
    while (key != 0 && at < from + LONGEST_GAP && Character.isWhitespace(window.at(at))) {
      at++;
    }
    return key != 0 && window.at(at) == ':' ? key : 0;
  }
}
