package org.stemma.read;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.stemma.model.StemmaException;
import org.stemma.read.marc.Iso2709;
import org.stemma.read.sheet.CsvRows;
import org.stemma.read.sheet.WholeNumbers;
import org.stemma.read.text.ByteWindow;
import org.stemma.read.text.Encoding;
import org.stemma.read.text.InputLimits;
import org.stemma.read.text.WideText;
import org.stemma.settings.FileFailure;

/**
 * A CSV file as people save it: any separator, encoding and headers, with a title line or empty
 * rows.
 */
public final class Spreadsheet {
  private static final Set<Column> NUMBERS =
      EnumSet.of(
          Column.ISBN, Column.BARCODE, Column.YEAR, Column.COPIES, Column.PAGES, Column.RECORD_ID);
  private static final Pattern FOOTER =
      Pattern.compile(
          "(?iu)(?:(?:grand )?totals?|sum|summe|gesamt|totalt)\\b[\\d\\p{Punct} ]*|```");

  private final String file;
  private final ReadOptions options;
  private final Encoding encoding;
  private final SheetHeader header;
  private final boolean hasFooter;
  private final List<Row> rows = new ArrayList<>();
  private final Map<Column, Set<DateOrder>> dateOrders = new EnumMap<>(Column.class);

  private Spreadsheet(byte[] bytes, String file, Column required, ReadOptions options) {
    this.file = file;
    this.options = options;
    encoding = CodePages.detect(bytes, options);
    String text = text(bytes, encoding);
    String wanted = required.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    header =
        SheetHeader.find(text, required)
            .orElseThrow(
                () ->
                    new StemmaException(
                        "Cannot read "
                            + file
                            + ": none of its first rows has a column headed \""
                            + wanted
                            + "\"."));
    // With a single column there is no separator, and a comma is text.
    CsvRows all =
        new CsvRows(text, header.names().size() == 1 ? Iso2709.SUBFIELD : header.separator());
    while (all.hasNext()) {
      CsvRows.Cells cells = all.next(header.names().size());
      if (cells.line() > header.line()
          && !cells.isEmpty()
          && !cells.values().equals(header.names())) {
        rows.add(new Row(cells));
      }
    }
    hasFooter =
        !rows.isEmpty()
            && FOOTER
                .matcher(String.join(" ", rows.get(rows.size() - 1).cells.values()).strip())
                .matches();
    if (hasFooter) {
      rows.remove(rows.size() - 1);
    }
  }

  /**
   * Reads a file whose header has the required column.
   *
   * @throws StemmaException if it cannot be read, is too large or has no such header
   */
  public static Spreadsheet read(Path file, Column required, ReadOptions options) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), required, options);
    } catch (IOException e) {
      throw new StemmaException("Cannot read " + file + ": " + FileFailure.cause(e), e);
    }
  }

  static Spreadsheet read(InputStream in, String name, Column required, ReadOptions options)
      throws IOException {
    byte[] bytes =
        WideText.narrowed(new ByteWindow(in)).readNBytes(InputLimits.SPREADSHEET_BYTES + 1);
    if (bytes.length > InputLimits.SPREADSHEET_BYTES) {
      throw new StemmaException(
          name
              + " is larger than the limit of "
              + (InputLimits.SPREADSHEET_BYTES >> 20)
              + " MB for a spreadsheet.");
    }
    return new Spreadsheet(bytes, name, required, options);
  }

  static String text(byte[] bytes, Encoding encoding) {
    return encoding.decode(bytes).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The rows under the header, less empty ones, repeats of the header and a closing total. */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  public boolean has(Column column) {
    return header.columns().contains(Optional.of(column));
  }

  boolean hasFooter() {
    return hasFooter;
  }

  Encoding encoding() {
    return encoding;
  }

  SheetHeader header() {
    return header;
  }

  private Set<DateOrder> orders(Column column) {
    if (options.dateOrder() != null) {
      return Set.of(options.dateOrder());
    }
    Set<DateOrder> shown =
        dateOrders.computeIfAbsent(
            column,
            c ->
                rows.stream()
                    .flatMap(row -> CellDates.orderShownBy(row.get(c)).stream())
                    .collect(toSet()));
    return shown.size() == 1 ? shown : EnumSet.allOf(DateOrder.class);
  }

  /** One row. Cells are trimmed, in NFC and on one line. */
  public final class Row {
    private final CsvRows.Cells cells;

    private Row(CsvRows.Cells cells) {
      this.cells = cells;
    }

    public long line() {
      return cells.line();
    }

    /** The first cell of this kind that is not empty, or the empty string. */
    public String get(Column column) {
      List<String> all = all(column);
      return all.isEmpty() ? "" : all.get(0);
    }

    /** Whether there are more cells than headers, so that some are under the wrong one. */
    public boolean overflows() {
      return cells.values().stream().skip(header.names().size()).anyMatch(cell -> !cell.isEmpty());
    }

    /**
     * The date in a cell, or none if the cell is empty. The rest of the column settles 01/02/2024.
     *
     * @throws StemmaException naming the line and value, if it is no date or could be two
     */
    public Optional<LocalDate> date(Column column) {
      String cell = get(column);
      if (cell.matches("(?i)[-–—0/.]*|n/?a|null|none")) {
        return Optional.empty();
      }
      Set<LocalDate> meanings =
          orders(column).stream()
              .flatMap(order -> CellDates.parse(cell, order).stream())
              .collect(toSet());
      if (meanings.size() != 1) {
        throw new StemmaException(
            file
                + ", line "
                + line()
                + ": \""
                + cell
                + "\" "
                + (meanings.isEmpty()
                    ? "is not a date."
                    : "could have the day or the month first: give --date-order dmy or mdy."));
      }
      return meanings.stream().findFirst();
    }

    List<String> all(Column column) {
      List<String> values = new ArrayList<>(1);
      for (int i = 0; i < Math.min(cells.values().size(), header.names().size()); i++) {
        if (header.columns().get(i).orElse(null) == column && !cells.values().get(i).isEmpty()) {
          values.add(
              NUMBERS.contains(column)
                  ? WholeNumbers.plain(cells.values().get(i))
                  : cells.values().get(i));
        }
      }
      return values;
    }

    /** The cells under headers that are not known, each as "header: value". */
    List<String> others() {
      List<String> others = new ArrayList<>();
      for (int i = 0; i < Math.min(cells.values().size(), header.names().size()); i++) {
        if (header.columns().get(i).isEmpty() && !cells.values().get(i).isEmpty()) {
          others.add(
              (header.names().get(i).isEmpty() ? "" : header.names().get(i) + ": ")
                  + cells.values().get(i));
        }
      }
      return others;
    }

    String text() {
      return cells.text();
    }
  }
}
