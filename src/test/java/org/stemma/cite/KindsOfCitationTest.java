package org.stemma.cite;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stemma.model.Format;
import org.stemma.model.Role;
import org.stemma.model.Years;
import org.stemma.testing.EditionSketch;
import org.stemma.testing.TestLibrary;
import org.stemma.text.Resources;

/** Each kind of publication, from its MARC record to its citation. */
class KindsOfCitationTest {
  private static TestLibrary library;

  @BeforeAll
  static void load(@TempDir Path folder) {
    library = new TestLibrary(folder);
    library.add(Resources.text("org/stemma/cite/kinds.mrk"));
  }

  @AfterAll
  static void close() {
    library.close();
  }

  private static List<Citation> cited(String record) {
    return List.of(Citation.of(library.edition(record)));
  }

  private static List<String> text(CitationStyle style, List<Citation> citations) {
    return style.html(citations, Locale.ENGLISH).stream()
        .map(html -> Jsoup.parse(html).text())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    junior | APA | Oakes, T. R., Jr. (2011). Ferries of the west. Mill Press.
    junior | MLA | Oakes, T. R., Jr. Ferries of the West. Mill Press, 2011.
    edited | APA | Moss, I., & Hale, B. (Eds.). (2012). Essays on hedges. Mill Press.
    edited | MLA | Moss, Ida, and Ben Hale, editors. Essays on Hedges. Mill Press, 2012.
    chapter | APA | Pike, N. (2012). Blackthorn. In I. Moss & B. Hale (Eds.), Essays on hedges (pp. 7–19). Mill Press.
    chapter-elsewhere | CHICAGO | Pike, Nora. “Stiles.” In Field Paths, edited by Al Dunn, 30–44. York: Gate Books, 2009.
    article | APA | Rowe, S. (2014). Moths at dusk. Field Notes, 12(4), 201–219.
    thesis | APA | Ade, J. (2016). Salt marsh soils [Doctoral dissertation]. University of Westby.
    film | APA | Lund, K. (Director). (2005). The long tide [Film]. North Films.
    film | MLA | The Long Tide. Directed by Kari Lund, North Films, 2005.
    film | CHICAGO | Lund, Kari, dir. The Long Tide. North Films, 2005.
    audiobook | APA | Stone, E. (2018). Night ferry (T. Bell, Narr.) [Audiobook]. Ear Books.
    album | APA | King, L. (1999). Blue harbour [Album]. Fjord Records.
    symphony | CHICAGO | Berg, Ola. Winter Symphony. Album. Performed by Westby Orchestra. Oslo: Fjord Records, 2001.
    track | APA | King, L. (1999). Low water [Song]. In Blue harbour. Fjord Records.
    painting | APA | Vale, R. (1888). Two boats [Oil on canvas].
    """)
  void inAStyle(String record, CitationStyle style, String expected) {
    assertThat(text(style, cited(record))).containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    article | RIS | TY  - JOUR; T2  - Field notes; VL  - 12; IS  - 4; SP  - 201; EP  - 219
    chapter | RIS | TY  - CHAP; A2  - Moss, Ida; T2  - Essays on hedges; PB  - Mill Press; SN  - 9781999900984
    edited | RIS | TY  - BOOK; A3  - Moss, Ida
    thesis | RIS | TY  - THES; M3  - Doctoral dissertation; PB  - University of Westby
    audiobook | RIS | AU  - Stone, Eva; N1  - Narrator: Bell, Tom
    symphony | RIS | TY  - SOUND; AU  - Berg, Ola; A2  - Westby Orchestra
    article | BIBTEX | volume = {12}; number = {4}; pages = {201--219}
    thesis | BIBTEX | @phdthesis; school = {University of Westby}
    """)
  void inAFile(String record, CitationFormat format, String lines) {
    assertThat(format.write(cited(record))).contains(lines.split("; "));
  }

  @ParameterizedTest
  @CsvSource({
    "article, rft.genre=article rft.volume=12 rft.issue=4 rft.spage=201 rft.epage=219",
    "chapter, rft.genre=bookitem rft.atitle=Blackthorn rft.pages=7-19 rft.pub=Mill%20Press",
    "thesis, rft.inst=University%20of%20Westby",
    "junior, rft.ausuffix=Jr."
  })
  void inAnOpenUrl(String record, String pairs) {
    assertThat(ContextObject.of(cited(record).get(0)).split("&")).contains(pairs.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    Vol. 34 no.3 (2014), pp. [5]-17 | 34 | 3 | 5-17
    Jahrg. 24, H. 44 (2011), S. 3-9 | 24 | 44 | 3-9
    Årg. 31, nr. 1/2 (2014) | 31 | 1/2 | ''
    1986 nr. 4 | '' | 4 | ''
    t. XII, n° 3, p. 40 | XII | 3 | 40
    24(3), 112-130 | 24 | 3 | 112-130
    24:3<112 | 24 | 3 | 112
    Vol. 2, 1990-1991 | 2 | '' | ''
    Spring 1990 | '' | '' | ''
    """)
  void numberingIsRead(String numbering, String volume, String issue, String pages) {
    Locator found = Locator.parse(numbering, "220 p.");
    assertThat(List.of(found.volume(), found.issue(), found.pages("-")))
        .containsExactly(volume, issue, pages);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    Thesis (Ph. D.)--University of Westby, 1983. | DOCTORAL_THESIS | University of Westby
    Thesis (Ed. D.)--Westby College, 1938. Thesis no. 4. | DOCTORAL_THESIS | Westby College
    Thesis (M.A.)--University of Westby, Eastby, 1983. | MASTERS_THESIS | University of Westby, Eastby
    Masteroppgave - Universitetet i Vestby, 2022 | MASTERS_THESIS | Universitetet i Vestby
    Thesis--School of Drama, academic year 1991-92. | THESIS | School of Drama
    University of Westby, 2001 | THESIS | University of Westby
    M.S., 2001 | MASTERS_THESIS | ''
    """)
  void aDissertationNoteIsRead(String note, Genre genre, String institution) {
    assertThat(Thesis.parse(note)).isEqualTo(new Thesis(genre, institution));
  }

  @ParameterizedTest
  @EnumSource(CitationStyle.class)
  void singleNamesAndTitlesAreFiledAmongSurnames(CitationStyle style) {
    List<Citation> citations =
        Stream.of(
                new EditionSketch(1, "Odyssey").by("Homer", Role.AUTHOR).published("", "", 1950),
                new EditionSketch(2, "Ghosts").by("Ibsen, Henrik", Role.AUTHOR),
                new EditionSketch(3, "Iliad").by("Homer", Role.AUTHOR).published("", "", 1990),
                new EditionSketch(4, "Beowulf"),
                new EditionSketch(5, "Poems").by("Éluard, Paul", Role.AUTHOR))
            .map(sketch -> Citation.of(sketch.build()))
            .toList();
    assertThat(text(style, citations))
        .map(entry -> entry.replaceAll(".*(Odyssey|Ghosts|Iliad|Beowulf|Poems).*", "$1"))
        .containsExactly(
            "Beowulf",
            "Poems",
            style == CitationStyle.APA ? "Odyssey" : "Iliad",
            style == CitationStyle.APA ? "Iliad" : "Odyssey",
            "Ghosts");
  }

  @Test
  void aRoleIsCapitalisedWhateverTheLanguageOfTheBook() {
    Citation french =
        Citation.of(new EditionSketch(1, "Contes").by("Roy, Luc", Role.EDITOR).in("fre").build());
    assertThat(text(CitationStyle.APA, List.of(french)))
        .containsExactly("Roy, L. (Ed.). (n.d.). Contes.");
  }

  @Test
  void anUncertainYearIsNotCitedAsAYear() {
    assertThat(text(CitationStyle.APA, dated(new Years(1850, 1850, true))))
        .containsExactly("Poems. (ca. 1850).");
    assertThat(text(CitationStyle.APA, dated(new Years(1900, 1999, true))))
        .containsExactly("Poems. (n.d.).");
    assertThat(CitationFormat.RIS.write(dated(new Years(1850, 1850, true))))
        .contains("DA  - ca. 1850")
        .doesNotContain("PY");
  }

  @ParameterizedTest
  @EnumSource(CitationStyle.class)
  void aDecadeIsSaidOnceInEveryKind(CitationStyle style) {
    for (Format format : Format.values()) {
      Citation citation =
          Citation.of(
              new EditionSketch(1, "Tide").as(format).published(Years.about(1960, 1969)).build());
      assertThat(text(style, List.of(citation)).get(0)).as("%s", format).containsOnlyOnce("1960s");
    }
  }

  private static List<Citation> dated(Years years) {
    return List.of(Citation.of(new EditionSketch(1, "Poems").published(years).build()));
  }
}
