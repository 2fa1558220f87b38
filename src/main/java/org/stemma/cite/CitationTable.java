package org.stemma.cite;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;

/** Citations as CSV for a spreadsheet, in which no cell is taken for a formula. */
final class CitationTable {
  private static final List<String> HEADER =
      List.of(
          "Title",
          "Author",
          "Editor",
          "Translator",
          "Edition",
          "Place",
          "Publisher",
          "Year",
          "Series",
          "ISBN",
          "ISSN",
          "DOI",
          "Language",
          "URL",
          "In",
          "Volume",
          "Issue",
          "Pages");

  private CitationTable() {}

  static String write(List<Citation> citations) {
    // Excel reads UTF-8 only after a byte-order mark.
    StringBuilder text = new StringBuilder("\ufeff");
    // Quotes keep a cell whole where the spreadsheet expects semicolons between cells.
    CSVFormat format = CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();
    try (CSVPrinter table = new CSVPrinter(text, format)) {
      table.printRecord(HEADER);
      for (Citation c : citations) {
        table.printRecord(
            Stream.of(
                    c.title(),
                    names(c, Citation.Part.AUTHOR),
                    names(c, Citation.Part.EDITOR),
                    names(c, Citation.Part.TRANSLATOR),
                    c.edition(),
                    c.place(),
                    c.publisher(),
                    c.dateText(),
                    c.series(),
                    // With a hyphen, an ISBN is not turned into 9.78E+12.
                    c.isbn().replaceFirst("^97[89]", "$0-"),
                    c.issn(),
                    c.doi(),
                    c.language(),
                    c.online(),
                    c.container(),
                    c.details().locator().volume(),
                    c.details().locator().issue(),
                    // With a hyphen, a spreadsheet takes "3-12" for a date.
                    c.details().locator().pages("–"))
                .map(CitationTable::asText)
                .toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static String names(Citation citation, Citation.Part part) {
    return citation.names(part).stream().map(Citation.Name::inverted).collect(joining("; "));
  }

  private static String asText(String cell) {
    return !cell.isEmpty() && "=+-@＝＋－＠".indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
  }
}
