package org.stemma.cite;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jbibtex.BibTeXEntry;
import org.jbibtex.BibTeXParser;
import org.junit.jupiter.api.Test;
import org.stemma.model.Attribute;
import org.stemma.model.Identifier;
import org.stemma.model.Role;
import org.stemma.testing.EditionSketch;

class CitationFormatTest {
  private static EditionSketch style() {
    return new EditionSketch(7, "The elements of style")
        .by("Strunk, William, Jr.", Role.AUTHOR)
        .by("White, E. B.", Role.CONTRIBUTOR)
        .with(Identifier.Scheme.ISBN, "9780205309023")
        .with(Attribute.EDITION, "4th ed.")
        .published("Boston", "Allyn & Bacon", 2000);
  }

  private static final List<Citation> BOOK =
      List.of(
          Citation.of(
              style()
                  .with(
                      Attribute.RESPONSIBILITY,
                      "by William Strunk, Jr. and E.B. White ; foreword by Roger Angell")
                  .build()));

  @Test
  void ris() {
    assertThat(CitationFormat.RIS.write(BOOK).split("\r\n"))
        .containsExactly(
            "TY  - BOOK",
            "ID  - m7",
            "TI  - The elements of style",
            "AU  - Strunk, William, Jr.",
            "AU  - White, E. B.",
            "ET  - 4th ed.",
            "CY  - Boston",
            "PB  - Allyn & Bacon",
            "PY  - 2000",
            "SN  - 9780205309023",
            "LA  - en",
            "ER  - ");
  }

  @Test
  void bibtex() {
    assertThat(CitationFormat.BIBTEX.write(BOOK))
        .startsWith("@book{strunk2000m7,")
        .contains(
            "author = {Strunk, Jr., William and White, E. B.}", "publisher = {Allyn \\& Bacon}");
  }

  @Test
  void cslJson() throws IOException {
    JsonNode item = new ObjectMapper().readTree(CitationFormat.CSL_JSON.write(BOOK)).get(0);
    assertThat(
            Stream.of("/type", "/author/0/suffix", "/edition", "/issued/date-parts/0/0")
                .map(path -> item.at(path).asText()))
        .containsExactly("book", "Jr.", "4", "2000");
    assertThat(item.has("translator")).isFalse();
  }

  @Test
  void contextObject() {
    assertThat(ContextObject.of(BOOK.get(0)).split("&"))
        .contains(
            "ctx_ver=Z39.88-2004",
            "rft.genre=book",
            "rft_val_fmt=info%3Aofi%2Ffmt%3Akev%3Amtx%3Abook",
            "rft.btitle=The%20elements%20of%20style",
            "rft.aulast=Strunk",
            "rft.pub=Allyn%20%26%20Bacon",
            "rft.isbn=9780205309023",
            "rft.date=2000");
  }

  @Test
  void someoneWhoOnlyIntroducedTheBookIsNoAuthor() {
    Citation citation =
        Citation.of(
            style()
                .with(
                    Attribute.RESPONSIBILITY, "William Strunk, with an introduction by E.B. White")
                .build());
    assertThat(citation.names()).extracting(Citation.Name::family).containsExactly("Strunk");
  }

  @Test
  void anUnknownImprintIsLeftOut() {
    Citation citation =
        Citation.of(
            new EditionSketch(1, "Poems")
                .published("[S.l.]", "[publisher not identified]", 1900)
                .build());
    assertThat(citation.place() + citation.publisher()).isEmpty();
    assertThat(
            Citation.of(new EditionSketch(1, "Poems").published("[Oslo?]", "", 1900).build())
                .place())
        .isEqualTo("Oslo");
  }

  @Property(tries = 200, seed = "6")
  void noTextBreaksOutOfItsField(
      @ForAll
          @StringLength(max = 12)
          @Chars({'{', '}', '\\', '"', ',', '\n', '\r', '\t', '=', '+', '-', '@', '%', 'a', ' '})
          String text)
      throws Exception {
    List<Citation> citations =
        List.of(
            Citation.of(
                new EditionSketch(1, text + "x")
                    .by(text + "y", Role.AUTHOR)
                    .published(text, text, 1999)
                    .build()));

    assertThat(CitationFormat.RIS.write(citations).strip().lines())
        .allMatch(line -> line.matches("[A-Z][A-Z0-9]  -.*"));
    Collection<BibTeXEntry> entries =
        new BibTeXParser()
            .parse(new StringReader(CitationFormat.BIBTEX.write(citations)))
            .getEntries()
            .values();
    assertThat(entries)
        .singleElement()
        .satisfies(
            entry ->
                assertThat(entry.getField(BibTeXEntry.KEY_YEAR).toUserString()).isEqualTo("1999"));
    List<CSVRecord> rows =
        CSVParser.parse(CitationFormat.CSV.write(citations).substring(1), CSVFormat.RFC4180)
            .getRecords();
    assertThat(rows).hasSize(2);
    assertThat(rows.get(1).toList())
        .hasSize(rows.get(0).size())
        .noneMatch(cell -> cell.matches("(?s)\\s*[=+@-].*"));
  }
}
