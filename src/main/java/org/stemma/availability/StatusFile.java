package org.stemma.availability;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.stemma.model.Item;
import org.stemma.model.StatusReport;
import org.stemma.model.StemmaException;
import org.stemma.read.Column;
import org.stemma.read.ReadOptions;
import org.stemma.read.Spreadsheet;
import org.stemma.settings.Settings;
import org.stemma.settings.Statuses;

/**
 * What a spreadsheet of barcodes and statuses says.
 *
 * @param reports one for each barcode; where a barcode is repeated, its last row counts
 * @param faults a line for each row that could not be taken whole
 * @param unknownWords the status words that nothing explains, with how many rows have each. Those
 *     copies are reported as unknown
 */
public record StatusFile(
    List<StatusReport> reports, List<String> faults, SortedMap<String, Integer> unknownWords) {
  private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?E\\+\\d+");

  /**
   * @throws StemmaException where the file cannot be read, or lacks the columns
   */
  public static StatusFile read(Path file, ReadOptions options, Settings settings) {
    Spreadsheet sheet = Spreadsheet.read(file, Column.BARCODE, options);
    if (!sheet.has(Column.STATUS) && !sheet.has(Column.DUE)) {
      throw new StemmaException(
          "Cannot read " + file + ": it has no column headed \"status\" or \"due\".");
    }
    Statuses statuses = new Statuses(settings);
    Map<String, StatusReport> reports = new LinkedHashMap<>();
    List<String> faults = new ArrayList<>();
    SortedMap<String, Integer> unknown = new TreeMap<>();
    for (Spreadsheet.Row row : sheet.rows()) {
      String fault = fault(row);
      if (!fault.isEmpty()) {
        faults.add(file + ", line " + row.line() + ": " + fault);
        continue;
      }
      StatusReport report = report(row, statuses, faults);
      String word = row.get(Column.STATUS);
      if (report.status() == Item.Status.UNKNOWN && !word.isEmpty() && !statuses.isDeclared(word)) {
        unknown.merge(word, 1, Integer::sum);
      }
      reports.put(report.barcode(), report);
    }
    return new StatusFile(List.copyOf(reports.values()), faults, unknown);
  }

  private static String fault(Spreadsheet.Row row) {
    String barcode = row.get(Column.BARCODE);
    if (row.overflows()) {
      return "there are more cells than headers.";
    }
    if (ROUNDED.matcher(barcode).matches()) {
      return "the spreadsheet has rounded the barcode to "
          + barcode
          + ". Format that column as text.";
    }
    return barcode.isEmpty() ? "there is no barcode." : "";
  }

  /** The file's own words are never shown to readers: "lent to" is often followed by a name. */
  private static StatusReport report(Spreadsheet.Row row, Statuses statuses, List<String> faults) {
    String word = row.get(Column.STATUS);
    String due = "";
    boolean dueBack;
    try {
      due = row.date(Column.DUE).map(LocalDate::toString).orElse("");
      dueBack = !due.isEmpty();
    } catch (StemmaException e) {
      faults.add(e.getMessage() + " The status was taken without it.");
      dueBack = true;
    }
    Item.Status status = statuses.of(word);
    boolean contradicted = dueBack && status.compareTo(Item.Status.UNKNOWN) <= 0;
    return new StatusReport(
        row.get(Column.BARCODE),
        contradicted ? Item.Status.ON_LOAN : status,
        contradicted ? "" : statuses.label(word),
        due);
  }
}
