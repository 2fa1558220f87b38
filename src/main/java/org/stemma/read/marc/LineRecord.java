package org.stemma.read.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import org.stemma.read.text.InputLimits;

/** The lines of one record of a text format, gathered until it ends. */
final class LineRecord {
  private final FileReadings readings;
  private final Parser parser;
  private final StringBuilder lines = new StringBuilder();
  private long firstLine;

  interface Parser {
    void parse(byte[] raw, RecordBuilder draft) throws BadRecord;
  }

  LineRecord(FileReadings readings, Parser parser) {
    this.readings = readings;
    this.parser = parser;
  }

  void add(String line, long number) {
    if (lines.isEmpty()) {
      firstLine = number;
    }
    if (lines.length() <= InputLimits.RECORD_BYTES) {
      lines.append(line).append('\n');
    }
  }

  void end() {
    // Blanks at the end of one line may be data; at the end of every line, an editor left them.
    String text = lines.toString();
    boolean padded = text.lines().allMatch(line -> line.endsWith(" ") || line.endsWith("\t"));
    byte[] raw =
        (padded ? text.lines().map(line -> line.stripTrailing() + "\n").collect(joining()) : text)
            .getBytes(ISO_8859_1);
    lines.setLength(0);
    if (raw.length > InputLimits.RECORD_BYTES) {
      readings.reject(
          "line " + firstLine, InputLimits.RECORD_TOO_LARGE, Arrays.copyOf(raw, 1 << 16));
    } else if (raw.length > 0) {
      readings.record("line " + firstLine, raw, draft -> parser.parse(raw, draft));
    }
  }
}
