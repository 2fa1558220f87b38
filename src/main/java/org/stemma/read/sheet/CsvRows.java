package org.stemma.read.sheet;

import java.util.ArrayList;
import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.read.text.CleanText;

/**
 * Splits delimited text into rows. A quote that is not properly closed is ordinary text, where a
 * strict parser would let it swallow the rows that follow.
 */
@Internal
public final class CsvRows {
  private static final int LONGEST_CELL = 1 << 17;

  private final String text;
  private final char separator;
  private int at;
  private long line = 1;

  /** A row's trimmed cells, with its first line and its text as it stood. */
  public record Cells(long line, List<String> values, String text) {
    public boolean isEmpty() {
      return values.stream().allMatch(String::isEmpty);
    }
  }

  public CsvRows(String text, char separator) {
    this.text = text;
    this.separator = separator;
  }

  public boolean hasNext() {
    return at < text.length();
  }

  /** The next row. Lines end in a line feed alone. */
  public Cells next(int expectedWidth) {
    int start = at;
    List<String> values = new ArrayList<>();
    do {
      values.add(tidy(cell(expectedWidth)));
    } while (at++ < text.length() && text.charAt(at - 1) == separator);
    String whole = text.substring(start, Math.min(at, text.length()));
    Cells cells = new Cells(line, values, whole);
    line += whole.chars().filter(c -> c == '\n').count();
    return cells;
  }

  private String cell(int expectedWidth) {
    int open = afterBlanks(at);
    int close = text.startsWith("\"", open) ? closingQuote(open) : -1;
    if (close > 0 && endsCell(afterBlanks(close + 1))) {
      String quoted = text.substring(open + 1, close);
      if (!holdsRows(quoted, expectedWidth)) {
        at = afterBlanks(close + 1);
        return quoted.replace("\"\"", "\"");
      }
    }
    int start = at;
    while (!endsCell(at)) {
      at++;
    }
    return text.substring(start, at);
  }

  private boolean holdsRows(String quoted, int width) {
    return width > 3
        && quoted.indexOf('\n') >= 0
        && quoted
            .lines()
            .skip(1)
            .anyMatch(
                l ->
                    !l.contains(separator + " ")
                        && l.chars().filter(c -> c == separator).count() >= width - 1);
  }

  private int closingQuote(int open) {
    int quote = text.indexOf('"', open + 1);
    while (quote > 0 && quote - open < LONGEST_CELL && text.startsWith("\"\"", quote)) {
      quote = text.indexOf('"', quote + 2);
    }
    return quote - open < LONGEST_CELL ? quote : -1;
  }

  private int afterBlanks(int from) {
    int index = from;
    while (text.startsWith(" ", index)) {
      index++;
    }
    return index;
  }

  private boolean endsCell(int index) {
    return index >= text.length() || text.charAt(index) == separator || text.charAt(index) == '\n';
  }

  /** Spreadsheets keep a number as text by writing ="0123" or '0123. */
  private static String tidy(String cell) {
    String value =
        CleanText.of(cell, repair -> {}).replace('\u00a0', ' ').replace("\u200b", "").strip();
    if (value.length() > 2 && value.startsWith("=\"") && value.endsWith("\"")) {
      return value.substring(2, value.length() - 1);
    }
    return value.startsWith("'") && value.matches("'[\\dX-]+") ? value.substring(1) : value;
  }
}
