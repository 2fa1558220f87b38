package org.stemma.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.marc.MarcRecord;
import org.stemma.source.Reading;

class CsvTest {
  private static final String HEADER =
      "Title,Author,ISBN,Year,Language,Branch,Shelf mark,Barcode,Status,Due date,Borrower\n";
  private static final List<String> ROWS =
      List.of(
          "Når vi døde vågner,Henrik Ibsen,0-19-283387-1,1998,Norwegian,Harbour,839.8 IBS,001,On loan,31/01/2027,Card 17\n",
          "Når vi døde vågner,\"Ibsen, Henrik\",9780192833877,,nor,Central,839.8 IBS,002,Available,,\n",
          "Les misérables,Victor Hugo,,1862,fr,Central,843 HUG,003,On loan,01/02/2027,\n");
  private static final String CLEAN = HEADER + String.join("", ROWS);

  @Test
  void rowsOfOneEditionBecomeOneRecordWithItsCopies() {
    Read read = Read.of(CLEAN);
    assertThat(read.titles()).containsExactly("Når vi døde vågner", "Les misérables");
    assertThat(read.records().get(0).control("008"))
        .hasSize(40)
        .contains("s1998")
        .endsWith("nor d");
    assertThat(read.mrk().lines())
        .containsSubsequence(
            "=020  \\\\$a9780192833877",
            "=100  1\\$aIbsen, Henrik$eauthor",
            "=264  \\1$c1998",
            "=852  \\\\$81$bCentral$h839.8 IBS$p002",
            "=876  \\\\$81$p002$jAvailable",
            "=852  \\\\$82$bHarbour$h839.8 IBS$p001$xBorrower: Card 17",
            "=876  \\\\$82$p001$jOn loan$k2027-01-31",
            "=876  \\\\$81$p003$jOn loan$k2027-02-01");
    assertThat(read.remarks())
        .containsExactly(
            "rows that are further copies of an edition", "columns kept for staff only: Borrower");
  }

  @Test
  void theOrderOfRowsDoesNotMatterNorStatusesToTheId() {
    assertThat(Read.of(HEADER + ROWS.get(1) + ROWS.get(2) + ROWS.get(0)).records())
        .isEqualTo(Read.of(CLEAN).records());
    assertThat(Read.of(CLEAN.replace("On loan", "Missing").replace("Central", "Hill")).ids())
        .isEqualTo(Read.of(CLEAN).ids());
  }

  static Stream<String> savings() {
    String semicolons = CLEAN.replace(',', ';').replace("\"Ibsen; Henrik\"", "Ibsen, Henrik");
    return Stream.of(
        semicolons,
        "sep=;\n" + semicolons,
        semicolons.replace(';', '\t'),
        semicolons.replace(";", " | "),
        "Our books,,,\n\n" + CLEAN.replace("\n", "\r\n,,,\r\n"),
        HEADER.toUpperCase(Locale.ROOT).replace("BORROWER", "Borrower") + String.join("", ROWS),
        CLEAN.replace("Title,Author", "Titel,Verfasser").replace("Shelf mark", "call_no."),
        HEADER + String.join(HEADER, ROWS),
        CLEAN + "Total,,,,,,,3\n",
        CLEAN
            .replace("9780192833877", "9.780192833877E+12")
            .replace("1998", "１９９８")
            .replace("1862", "\"1,862\""),
        CLEAN
            .replace(",001,", ",=\"001\",")
            .replace("0-19-283387-1", "192833871")
            .replace("1862", "1862.0"));
  }

  @ParameterizedTest
  @MethodSource("savings")
  void howeverItIsSavedItGivesTheSameRecords(String text) {
    assertThat(Read.of(text).mrk()).isEqualTo(Read.of(CLEAN).mrk());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16,Når vi døde vågner",
    "windows-1252,Når vi døde vågner",
    "windows-1252,L’étranger – récit",
    "x-MacRoman,Når vi døde vågner",
    "x-MacRoman,Les misérables",
    "IBM850,Die Brücke über Köln",
    "windows-1250,Księgi Jakubowe albo wielka podróż przez miłość",
    "windows-1251,Война и мир и другие романы писателя",
    "Shift_JIS,吾輩は猫である、名前はまだない"
  })
  void theEncodingIsDetected(String charset, String title) {
    assertThat(
            Read.of(("Title,Year\n" + title + ",1900\n").getBytes(Charset.forName(charset)))
                .titles())
        .containsExactly(title);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-03-14",
        "2027/3/14",
        "20270314",
        "14.3.27",
        "14/03/2027",
        "3/14/27",
        "14-Mar-27",
        "\"March 14th, 2027\"",
        "Sunday 14 March 2027",
        "14. März 2027",
        "14 mars 2027",
        "2027-03-14T10:00:00Z",
        "3/14/2027 5:00 PM",
        "46460"
      })
  void datesMayBeSpeltInAnyWay(String date) {
    assertThat(Read.of("Title,Due\nBrand," + date).mrk()).contains("$k2027-03-14");
  }

  @Test
  void anAmbiguousDateIsNotGuessed() throws IOException {
    byte[] sheet = "Title,Due\nBrand,01/02/2027".getBytes(UTF_8);
    assertThat(Read.of(sheet).mrk())
        .contains("$xdue: 01/02/2027", "$jOn loan")
        .doesNotContain("$k");
    assertThat(Read.of(sheet).repairs()).singleElement().asString().contains("--date-order");
    assertThat(Read.of(sheet, ReadOptions.of(null, null, null, "mdy")).mrk())
        .contains("$k2027-01-02");
    Spreadsheet.Row row =
        Spreadsheet.read(
                new ByteArrayInputStream(sheet), "due.csv", Column.DUE, ReadOptions.DEFAULTS)
            .rows()
            .get(0);
    assertThatThrownBy(() -> row.date(Column.DUE))
        .hasMessageContainingAll("due.csv, line 2", "01/02/2027", "--date-order");
  }

  @Test
  void roundedNumbersGoToTheStaffNote() {
    Read read = Read.of("Title,ISBN,Barcode\nBrand,9.78019E+12,3.1234E+13");
    assertThat(read.mrk())
        .contains("$xISBN: 9.78019E+12$xbarcode: 3.1234E+13")
        .doesNotContain("=020", "$p");
    assertThat(read.repairs()).hasSize(2);
  }

  @Test
  void badRowsAreRejectedAlone() {
    Read read =
        Read.of(
            "Title,Author\n,Nobody\nSult,Hamsun,Knut\n\"Brand,Ibsen\n\"Two\nlines \"\"here\"\"\",\n");
    assertThat(read.titles()).containsExactly("\"Brand", "Two lines \"here\"");
    assertThat(read.only(Reading.Rejected.class))
        .extracting(rejected -> rejected.position().detail())
        .containsExactly("line 2", "line 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ursula K. Le Guin|Le Guin, Ursula K.",
        "Homer|Homer",
        "Terry Pratchett & Neil Gaiman|Pratchett, Terry+Gaiman, Neil",
        "García Márquez, Gabriel José|García Márquez, Gabriel José",
        "Martin Luther King Jr.|King, Martin Luther, Jr.",
        "Bank of England; Ibsen, H.|Bank of England+Ibsen, H."
      })
  void namesBecomeHeadings(String cell, String headings) {
    assertThat(String.join("+", CsvNames.in(cell))).isEqualTo(headings);
  }

  @Test
  void formatsAndCountsOfCopiesAreUnderstood() {
    List<MarcRecord> records =
        Read.of("Title,Format,Copies,Available\nBrand,Audiobook (CD),3,yes\nBrand,Paperback,,no")
            .records();
    assertThat(records).extracting(record -> record.leaderAt(6)).containsExactly('i', 'a');
    assertThat(records.get(0).all("876"))
        .extracting(field -> field.first('j'))
        .containsExactly("Available", "Available", "Available");
    assertThat(records.get(1).all("876"))
        .extracting(field -> field.first('j'))
        .containsExactly("On loan");
  }
}
