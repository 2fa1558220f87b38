package org.stemma.read;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stemma.marc.Subfield;
import org.stemma.model.StemmaException;
import org.stemma.read.marc.BadRecord;
import org.stemma.read.marc.RecordBuilder;
import org.stemma.read.text.InputLimits;

/** Writes each row of an edition as a location (852) and an item (876), linked by $8. */
final class CsvCopies {
  private static final String YES = "(?iu)y|yes|true|1|x|ja|oui|s[ií]";
  private static final String NO = "(?iu)n|no|false|0|nein?|nej|non";
  private static final int MOST_COPIES_IN_A_ROW = 500;

  /** The subfields of the two fields, less their link. */
  private record Copy(List<Subfield> location, List<Subfield> item) {}

  private CsvCopies() {}

  static void add(
      List<Spreadsheet.Row> rows,
      Function<Spreadsheet.Row, List<String>> unused,
      RecordBuilder draft)
      throws BadRecord {
    List<Copy> copies = new ArrayList<>();
    for (Spreadsheet.Row row : rows) {
      List<String> notes = new ArrayList<>(row.all(Column.STAFF_NOTE));
      notes.addAll(row.others());
      row.all(Column.ON_LOAN).forEach(cell -> notes.add("on loan: " + cell));
      notes.addAll(unused.apply(row));
      int count = count(row, notes);
      copies.addAll(Collections.nCopies(count, copy(row, notes, draft)));
      if (copies.size() > InputLimits.COPIES_OF_AN_EDITION) {
        throw new BadRecord(
            "the edition has more than the limit of "
                + InputLimits.COPIES_OF_AN_EDITION
                + " copies");
      }
    }
    copies.sort(comparing(Copy::toString));
    for (int i = 0; i < copies.size(); i++) {
      draft.data("852", ' ', ' ', linked(i + 1, copies.get(i).location()));
      if (!copies.get(i).item().isEmpty()) {
        draft.data("876", ' ', ' ', linked(i + 1, copies.get(i).item()));
      }
    }
  }

  /** A row with a barcode is one copy, whatever number it gives for the edition. */
  private static int count(Spreadsheet.Row row, List<String> notes) {
    String cell = row.get(Column.COPIES);
    int count = cell.matches("[1-9]\\d{0,3}") ? Integer.parseInt(cell) : 0;
    if (count > 0 && count <= MOST_COPIES_IN_A_ROW && row.get(Column.BARCODE).isEmpty()) {
      return count;
    }
    if (!cell.isEmpty() && count != 1) {
      notes.add("copies: " + cell);
    }
    return 1;
  }

  private static Copy copy(Spreadsheet.Row row, List<String> notes, RecordBuilder draft) {
    String status = status(row);
    String due = "";
    try {
      due = row.date(Column.DUE).map(LocalDate::toString).orElse("");
    } catch (StemmaException e) {
      draft.repaired("kept a due date in a staff note, since it is no date or needs --date-order");
      notes.add("due: " + row.get(Column.DUE));
      status = status.isEmpty() || status.equalsIgnoreCase("Available") ? "On loan" : status;
    }
    String barcode = row.get(Column.BARCODE);
    if (barcode.matches("(?i)\\d([.,]\\d+)?E\\+\\d+")) {
      draft.repaired("kept a barcode that the spreadsheet rounded in a staff note");
      notes.add("barcode: " + barcode);
      barcode = "";
    }
    List<Subfield> location = new ArrayList<>();
    put('3', row.all(Column.VOLUME), location);
    put('b', row.all(Column.BRANCH), location);
    put('c', row.all(Column.LOCATION), location);
    put('h', row.all(Column.CALL_NUMBER), location);
    put('p', List.of(barcode), location);
    put('z', row.all(Column.PUBLIC_NOTE), location);
    notes.stream().sorted().forEach(note -> location.add(new Subfield('x', note)));
    List<Subfield> item = new ArrayList<>();
    put('p', List.of(barcode), item);
    put('j', List.of(status), item);
    put('h', row.all(Column.RESTRICTIONS), item);
    put('k', List.of(due), item);
    return new Copy(location, item);
  }

  /** A column headed "Available" or "On loan" holds yes or no. */
  private static String status(Spreadsheet.Row row) {
    String available = row.get(Column.AVAILABLE);
    String lent = row.get(Column.ON_LOAN);
    if (!row.get(Column.STATUS).isEmpty()) {
      return row.get(Column.STATUS);
    }
    if (lent.matches(YES) || available.matches(NO)) {
      return "On loan";
    }
    return available.matches(YES) || lent.matches(NO) ? "Available" : available;
  }

  private static void put(char code, List<String> cells, List<Subfield> subfields) {
    String value = String.join(" ", cells);
    if (!value.isEmpty()) {
      subfields.add(new Subfield(code, value));
    }
  }

  private static List<Subfield> linked(int number, List<Subfield> subfields) {
    return Stream.concat(Stream.of(new Subfield('8', Integer.toString(number))), subfields.stream())
        .toList();
  }
}
