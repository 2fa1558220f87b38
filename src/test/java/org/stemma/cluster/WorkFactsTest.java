package org.stemma.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stemma.cluster.Shelf.book;
import static org.stemma.cluster.Shelf.novel;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.model.Credit;
import org.stemma.model.Role;
import org.stemma.model.Work;

/** The title, date and language that a work is given. */
class WorkFactsTest {
  private static final String LUND = "100 1_$aLund, Eva,$d1900-1980. | ";

  @TempDir Path folder;

  private Shelf shelf(String... records) {
    return new Shelf(folder).add(records);
  }

  private static String edition(String number, String title, int year) {
    return novel(
        number, "eng", LUND + "240 10$aBlack sheep | 245 10$a" + title + " | 260 __$c" + year);
  }

  @Test
  void aWorkGoesByTheTitleThatItsEditionsNowBear() {
    Shelf shelf =
        shelf(
            edition("a", "Black sheep", 1939),
            edition("b", "Black sheep", 1950),
            edition("c", "None left", 1990),
            edition("d", "None left", 2005));
    assertThat(shelf.works()).containsExactly("a b c d");
    assertThat(shelf.work("a").title().main()).isEqualTo("None left");
  }

  @Test
  void eachLanguageHasItsOwnTitleBesideTheOriginal() {
    Work work =
        shelf(
                novel("a", "nob", LUND + "245 10$aSalthavnen"),
                novel(
                    "b",
                    "eng",
                    LUND
                        + "041 1_$aeng$hnob | 240 10$aSalthavnen.$lEnglish | 245 14$aThe salt harbour"))
            .work("a");
    assertThat(work.title().main()).isEqualTo("Salthavnen");
    assertThat(work.localTitles())
        .extracting(local -> local.language() + " " + local.title().main())
        .containsExactly("eng The salt harbour");
  }

  @Test
  void aLawGoesByItsShortTitle() {
    assertThat(
            shelf(
                    book(
                        "a",
                        "eng",
                        "110 1_$aRuritania. | 240 10$aClean Harbours Act of 2019 | 245 13$aAn Act to Amend the Ports Code, and for Other Purposes."))
                .work("a")
                .title()
                .main())
        .isEqualTo("Clean Harbours Act of 2019");
  }

  @Test
  void oneStrayRecordDoesNotDateAWork() {
    String title = LUND + "245 10$aLong night | 264 _1$c1979 | 264 _4$c©";
    assertThat(
            shelf(
                    novel("a", "eng", title + 1929),
                    novel("b", "eng", title + 1967),
                    novel("c", "eng", title + 1967),
                    novel("d", "eng", title + 1968),
                    novel("e", "eng", title + 1970),
                    novel("f", "eng", title + 1975))
                .work("a")
                .year())
        .isEqualTo(1967);
  }

  @Test
  void aReprintLongAfterTheAuthorsDeathDoesNotDateAWork() {
    assertThat(
            shelf(
                    novel(
                        "a",
                        "eng",
                        "100 1_$aHale, Ann,$d1775-1817. | 245 10$aClara | 260 __$c1932"))
                .work("a")
                .year())
        .isNull();
  }

  @Test
  void severalOriginalLanguagesAreNoOriginalLanguage() {
    assertThat(
            shelf(novel("a", "eng", LUND + "041 1_$aeng$hmul | 245 14$aThe orchard"))
                .work("a")
                .originalLanguage())
        .isEmpty();
  }

  @Test
  void anEditorsRevisedEditionIsNoRevisionOfANovel() {
    assertThat(
            shelf(
                    novel("a", "eng", LUND + "245 10$aClara"),
                    novel(
                        "b",
                        "eng",
                        LUND + "245 10$aClara | 250 __$aRev. ed. | 700 1_$aMoss, Tom,$eeditor."))
                .versions())
        .containsExactly("a b");
  }

  @ParameterizedTest
  @CsvSource({"Eva Lund, EDITOR", "Carl Lund, AUTHOR"})
  void aBookFiledUnderItsEditorHasNoAuthor(String editor, Role role) {
    assertThat(
            shelf(
                    book(
                        "a",
                        "eng",
                        LUND + "245 10$aHarbour life /$cEdited with an introd. by " + editor + "."))
                .editions()
                .get("a")
                .credits()
                .get(0)
                .role())
        .isEqualTo(role);
  }

  @Test
  void whoeverEstablishedTheTextIsNoSource() {
    assertThat(
            shelf(
                    novel(
                        "a",
                        "eng",
                        LUND
                            + "245 10$aClara /$cthe text based on collation of the early editions by Tom Moss. | 700 1_$aMoss, Tom."))
                .links("a"))
        .isEmpty();
  }

  @Test
  void aRetellingIsItsRetellersAndHasItsOwnTitle() {
    Work work =
        shelf(
                novel(
                    "a",
                    "eng",
                    LUND
                        + "240 10$aSalt harbour | 245 10$aTales of the harbour /$cretold by Tom Moss. | 700 1_$aMoss, Tom,$eadapter."))
            .work("a");
    assertThat(work.title().main()).isEqualTo("Tales of the harbour");
    assertThat(work.credits())
        .extracting(Credit::role)
        .containsExactly(Role.ADAPTER, Role.SOURCE_AUTHOR);
  }
}
