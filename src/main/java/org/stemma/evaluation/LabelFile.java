package org.stemma.evaluation;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.stemma.model.StemmaException;
import org.stemma.read.sheet.CsvRows;
import org.stemma.read.text.ByteWindow;
import org.stemma.read.text.Encoding;
import org.stemma.read.text.InputLimits;
import org.stemma.read.text.WideText;
import org.stemma.settings.FileFailure;
import org.stemma.text.Folding;

/** Reads labels from CSV or tab-separated text, as a spreadsheet or an editor saves it. */
final class LabelFile {
  private static final List<Character> SEPARATORS = List.of('\t', ',', ';', '|');
  private static final int MOST_ROWS_ABOVE_HEADER = 30;
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "record id",
          "record",
          "record number",
          "record",
          "control number",
          "record",
          "001",
          "record",
          "work id",
          "work",
          "label",
          "work");

  /** The row that names the columns, and the rows that are still to be read after it. */
  private record Header(List<String> columns, CsvRows rest) {
    String cell(CsvRows.Cells row, String column) {
      int at = columns.indexOf(column);
      return at >= 0 && at < row.values().size() ? row.values().get(at) : "";
    }
  }

  private final Path file;
  private final Consumer<String> notes;

  LabelFile(Path file, Consumer<String> notes) {
    this.file = file;
    this.notes = notes;
  }

  List<Label> read() {
    Header header = header(text());
    List<Label> labels = new ArrayList<>();
    List<Long> unlabelled = new ArrayList<>();
    // "Cela" and "CELA." are one set, under the spelling that comes first.
    Map<String, String> setNames = new HashMap<>();
    while (header.rest().hasNext()) {
      CsvRows.Cells row = header.rest().next(header.columns().size());
      if (row.isEmpty() || columns(row).equals(header.columns())) {
        continue;
      }
      if (row.values().stream().skip(header.columns().size()).anyMatch(cell -> !cell.isEmpty())) {
        throw fault(
            row.line(),
            "there are more cells than headings. Put quotes around a label that contains the separator.");
      }
      String set = header.cell(row, "set");
      Label label =
          new Label(
              row.line(),
              setNames.computeIfAbsent(plain(set), unused -> set),
              header.cell(row, "source"),
              header.cell(row, "record"),
              plain(header.cell(row, "work")));
      if (label.record().isEmpty() || label.work().isEmpty()) {
        unlabelled.add(row.line());
      } else {
        labels.add(label);
      }
    }
    if (labels.isEmpty()) {
      throw new StemmaException(file + " has no row with both a record and a work.");
    }
    if (!unlabelled.isEmpty()) {
      notes.accept(
          "Rows left out for lack of a record or a work: "
              + unlabelled.size()
              + ", the first on line "
              + unlabelled.get(0)
              + ".");
    }
    return labels;
  }

  StemmaException fault(long line, String cause) {
    return new StemmaException(file + ", line " + line + ": " + cause);
  }

  private String text() {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes =
          WideText.narrowed(new ByteWindow(in)).readNBytes(InputLimits.SPREADSHEET_BYTES + 1);
      if (bytes.length > InputLimits.SPREADSHEET_BYTES) {
        throw new StemmaException(
            file
                + " is larger than the limit of "
                + (InputLimits.SPREADSHEET_BYTES >> 20)
                + " MB for a label file.");
      }
      return Encoding.UTF8.decode(bytes).replace("\r\n", "\n").replace('\r', '\n');
    } catch (IOException e) {
      throw new StemmaException("Cannot read " + file + ": " + FileFailure.cause(e), e);
    }
  }

  private Header header(String text) {
    for (char separator : SEPARATORS) {
      CsvRows rows = new CsvRows(text, separator);
      for (int above = 0; above <= MOST_ROWS_ABOVE_HEADER && rows.hasNext(); above++) {
        CsvRows.Cells row = rows.next(0);
        List<String> columns = columns(row);
        if (columns.contains("record") && columns.contains("work")) {
          for (String column : List.of("record", "work", "set", "source")) {
            if (Collections.frequency(columns, column) > 1) {
              throw fault(
                  row.line(), "two columns could be the " + column + ". Rename one of them.");
            }
          }
          return new Header(columns, rows);
        }
      }
    }
    throw new StemmaException(
        "Cannot read "
            + file
            + ": none of its first rows has the headings \"record\" and \"work\". Save it as CSV or tab-separated text with those headings.");
  }

  private static List<String> columns(CsvRows.Cells row) {
    return row.values().stream()
        .map(Folding::fold)
        .map(name -> SYNONYMS.getOrDefault(name, name))
        .toList();
  }

  /** Evens out capitals, spaces, full-width letters and a closing full stop. */
  private static String plain(String label) {
    return Normalizer.normalize(label, Normalizer.Form.NFKC)
        .replaceAll("\\s+", " ")
        .replaceFirst("\\.$", "")
        .toLowerCase(Locale.ROOT);
  }
}
