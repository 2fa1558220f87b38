package org.stemma.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stemma.read.marc.FileReadings;
import org.stemma.read.marc.MarcOptions;
import org.stemma.read.text.Encoding;
import org.stemma.read.text.InputLimits;
import org.stemma.source.FileFormat;
import org.stemma.source.Reading;
import org.stemma.source.Syntax;

/** A spreadsheet with a row for each copy, which becomes a MARC 21 record for each edition. */
record CsvFormat(ReadOptions options) implements FileFormat {
  @Override
  public String name() {
    return "csv";
  }

  @Override
  public boolean recognises(byte[] head) {
    return SheetHeader.find(Spreadsheet.text(head, CodePages.detect(head, options)), Column.TITLE)
        .isPresent();
  }

  @Override
  public void read(InputStream in, String file, Consumer<Reading> sink) throws IOException {
    Spreadsheet sheet = Spreadsheet.read(in, file, Column.TITLE, options);
    FileReadings readings = new FileReadings(file, new MarcOptions(null, Syntax.MARC21), sink);
    Map<String, List<Spreadsheet.Row>> editions = new LinkedHashMap<>();
    for (Spreadsheet.Row row : sheet.rows()) {
      byte[] raw = row.text().getBytes(UTF_8);
      if (raw.length > InputLimits.RECORD_BYTES) {
        readings.reject(
            "line " + row.line(), InputLimits.RECORD_TOO_LARGE, Arrays.copyOf(raw, 1 << 16));
      } else if (row.overflows()) {
        readings.reject(
            "line " + row.line(),
            "the row has more cells than the header: put quotes round a cell that holds the separator",
            raw);
      } else if (row.get(Column.TITLE).isEmpty()) {
        readings.reject("line " + row.line(), "the row has no title", raw);
      } else {
        editions.computeIfAbsent(CsvEdition.id(row), id -> new ArrayList<>()).add(row);
      }
    }
    editions.forEach(
        (id, rows) ->
            readings.record(
                "line " + rows.get(0).line(),
                rows.stream().map(Spreadsheet.Row::text).collect(joining()).getBytes(UTF_8),
                draft -> new CsvEdition(rows, draft).build(id)));
    int further = editions.values().stream().mapToInt(rows -> rows.size() - 1).sum();
    if (further > 0) {
      sink.accept(new Reading.Remark(file, "rows that are further copies of an edition", further));
    }
    remarks(sheet, readings);
  }

  private void remarks(Spreadsheet sheet, FileReadings readings) {
    if (options.encoding() == null && !sheet.encoding().equals(Encoding.UTF8)) {
      readings.remark(
          "read as " + sheet.encoding().name() + ": give --encoding if letters look wrong");
    }
    if (sheet.hasFooter()) {
      readings.remark("skipped the last row, which is a total");
    }
    SheetHeader header = sheet.header();
    String unknown =
        IntStream.range(0, header.names().size())
            .filter(i -> header.columns().get(i).isEmpty())
            .mapToObj(header.names()::get)
            .filter(name -> !name.isEmpty())
            .collect(joining(", "));
    if (!unknown.isEmpty()) {
      readings.remark("columns kept for staff only: " + unknown);
    }
  }
}
