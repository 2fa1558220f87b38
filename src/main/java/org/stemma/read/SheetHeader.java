package org.stemma.read;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stemma.read.sheet.CsvRows;

/** The row of a spreadsheet that names its columns, and the separator under which it does. */
record SheetHeader(char separator, long line, List<String> names, List<Optional<Column>> columns) {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ':', '^', '~');
  private static final int ROWS_ABOVE = 30;
  private static final int SEARCHED = 1 << 16;

  /** Of the first rows that name the required column, the one that names most columns. */
  static Optional<SheetHeader> find(String text, Column required) {
    List<SheetHeader> candidates = new ArrayList<>();
    for (char separator : SEPARATORS) {
      CsvRows rows = new CsvRows(text.substring(0, Math.min(text.length(), SEARCHED)), separator);
      for (int seen = 0; seen <= ROWS_ABOVE && rows.hasNext(); ) {
        CsvRows.Cells row = rows.next(0);
        seen += row.isEmpty() ? 0 : 1;
        SheetHeader header =
            new SheetHeader(
                separator,
                row.line(),
                row.values(),
                row.values().stream().map(Column::headed).toList());
        // "Title: my notes" in some other text is no header.
        boolean convincing = header.known() > 1 || (seen <= 3 && ",;\t|".indexOf(separator) >= 0);
        if (convincing && header.columns().contains(Optional.of(required))) {
          candidates.add(header);
        }
      }
    }
    return candidates.stream().max(comparingLong(SheetHeader::known));
  }

  private long known() {
    return columns.stream().flatMap(Optional::stream).distinct().count();
  }
}
