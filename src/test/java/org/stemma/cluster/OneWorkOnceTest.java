package org.stemma.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stemma.cluster.Shelf.book;
import static org.stemma.cluster.Shelf.novel;
import static org.stemma.cluster.Shelf.record;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.store.SuggestionTable;
import org.stemma.testing.SharedData;

/** Editions that a simple key would leave as works of their own. */
class OneWorkOnceTest {
  private static final String LUND = "100 1_$aLund, Eva,$d1900-1980. | ";

  @TempDir Path folder;

  private Shelf shelf(String... records) {
    return new Shelf(folder).add(records);
  }

  private static List<String> waiting(Shelf shelf, Suggestion.Kind kind) {
    return shelf.inStore(
        store ->
            store.suggestions().page(SuggestionTable.About.WORKS, kind, 0, 10).stream()
                .map(Suggestion::reason)
                .toList());
  }

  private static String translation(String number, String fields) {
    return novel(number, "ger", LUND + "041 1_$ager$heng | " + fields);
  }

  @ParameterizedTest
  @ValueSource(strings = {"10$aThree act tragedy", "13$aAn autobiography"})
  void aTitleOfGenreWordsMayBeARealOne(String title) {
    assertThat(
            shelf(
                    novel("a", "eng", LUND + "245 " + title + " | 260 __$bQuillon,$c1935"),
                    novel("b", "eng", LUND + "245 " + title + " | 260 __$bTern,$c1977"))
                .works())
        .containsExactly("a b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The salt harbour ... With a memoir",
        "The salt harbour, etc.",
        "The salt harbour. F.P.",
        "The salt harbour. [Tales and sketches.]",
        "The salt harbour. [A novel.]",
        "The salt harbour. Edited by Tom Moss",
        "[The salt harbour.] Solny port"
      })
  void anOldTitlePageRunsOn(String title) {
    assertThat(
            shelf(
                    novel("a", "eng", LUND + "245 14$aThe salt harbour"),
                    novel("b", "eng", LUND + "245 10$a" + title))
                .works())
        .containsExactly("a b");
  }

  @Test
  void aUniformTitleMayBeTheStartOfALongOne() {
    assertThat(
            shelf(
                    book("a", "eng", LUND + "245 10$aOn the making of salt by means of pans"),
                    book(
                        "b",
                        "eng",
                        LUND
                            + "240 10$aOn the making of salt | 245 14$aThe making of salt by means of pans"))
                .works())
        .containsExactly("a b");
  }

  @Test
  void theVolumesOfOneEditionAreEditionsOfTheWork() {
    assertThat(
            shelf(
                    novel("a", "eng", LUND + "245 14$aThe salt harbour"),
                    novel(
                        "b",
                        "eng",
                        LUND + "245 14$aThe salt harbour.$nVol. 1 | 260 __$bTern,$c1950"),
                    novel(
                        "c",
                        "eng",
                        LUND + "245 14$aThe salt harbour.$nVol. 2 | 260 __$bTern,$c1950"))
                .works())
        .containsExactly("a b c");
  }

  @Test
  void volumesThatComeYearsApartAreSequels() {
    assertThat(
            shelf(
                    novel("a", "eng", LUND + "245 10$aMy life.$nVol. 1 | 260 __$bTern,$c1950"),
                    novel("b", "eng", LUND + "245 10$aMy life.$nVol. 2 | 260 __$bTern,$c1958"))
                .works())
        .containsExactly("a", "b");
  }

  @Test
  void aTranslatedPartIsKnownByItsPlaceInTheWhole() {
    assertThat(
            shelf(
                    novel("a", "eng", LUND + "245 14$aThe sea kings.$nPart 1,$pThe salt harbour"),
                    novel("b", "eng", LUND + "245 14$aThe sea kings.$nPart 2,$pThe two masts"),
                    translation(
                        "c",
                        "240 14$aThe sea kings.$lGerman | 245 10$aSeekönige.$nTeil 2,$pZwei Bäume"))
                .works())
        .containsExactly("a", "b c");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "245 10$aWeiße Küste | 050 00$aPR6023.U5$bS2515 1990",
        "245 10$aWeiße Küste | 490 0_$aInspector Rook ;$v3 | 600 10$aVane, Clara",
        "245 10$aSalt-Harbor"
      })
  void severalWeakSignsPlaceATranslation(String fields) {
    Shelf shelf =
        shelf(
            novel(
                "a",
                "eng",
                LUND
                    + "245 14$aThe salt harbour | 050 00$aPR6023.U5$bS25 1950 | 490 0_$aInspector Rook ;$v3 | 600 10$aVane, Clara"),
            novel(
                "b",
                "eng",
                LUND
                    + "245 10$aLong night | 050 00$aPR6023.U5$bL6 1955 | 490 0_$aInspector Rook ;$v4"),
            translation("c", fields));
    assertThat(shelf.works()).containsExactly("a c", "b");
  }

  @Test
  void oneWeakSignIsOnlySuggested() {
    Shelf shelf =
        shelf(
            novel("a", "eng", LUND + "245 14$aThe salt harbour | 600 10$aVane, Clara"),
            novel("b", "eng", LUND + "245 10$aLong night"),
            translation("c", "245 10$aWeiße Küste | 600 10$aVane, Clara"));
    assertThat(shelf.works()).containsExactly("a", "b", "c");
    assertThat(waiting(shelf, Suggestion.Kind.NEAR_MISS))
        .singleElement()
        .asString()
        .contains("its characters");
  }

  @ParameterizedTest
  @EnumSource(
      value = Decision.Action.class,
      names = {"MERGE", "CONFIRM"})
  void aTranslationWithNoSignWaitsUntilStaffAnswer(Decision.Action answer) {
    Shelf shelf =
        shelf(
            novel("a", "eng", LUND + "245 14$aThe salt harbour"),
            translation("c", "245 10$aWeiße Küste"));
    assertThat(waiting(shelf, Suggestion.Kind.UNTRACED)).hasSize(1);
    shelf.decide(answer, List.of("c"), answer == Decision.Action.MERGE ? List.of("a") : List.of());
    assertThat(waiting(shelf, Suggestion.Kind.UNTRACED)).isEmpty();
  }

  @Test
  void debrisInAContentsNoteIsNoWork() {
    assertThat(
            shelf(
                    novel(
                        "a",
                        "eng",
                        LUND
                            + "245 10$aCollected stories | 505 0_$aThe salt harbour -- Long night -- translated from the Danish by Tom Moss -- Part 2"))
                .contents("a"))
        .containsExactly("The salt harbour", "Long night");
  }

  @Test
  void theMovementsOfAPieceAreNoWorks() {
    assertThat(
            shelf(
                    record(
                        "jm",
                        "a",
                        "zxx",
                        ' ',
                        "100 1_$aLund, Eva,$ecomposer. | 245 10$aHarbour symphony | 740 02$aAllegro moderato. | 740 02$aAndante. | 740 02$aNo. 3."))
                .contents("a"))
        .isEmpty();
  }

  @Test
  void aUniformTitleThatNamesTheSeriesJoinsNothing() {
    String series = LUND + "240 10$aSunset | 490 0_$aSunset books | ";
    assertThat(
            shelf(
                    book("a", "eng", series + "245 10$aBuilding patios"),
                    book("b", "eng", series + "245 10$aGrowing roses"))
                .works())
        .containsExactly("a", "b");
  }

  @Test
  void reportsWithOtherNumbersAreOtherWorks() {
    String report =
        "110 2_$aCoast Survey. | 245 10$aTests of harbour walls under load | 490 0_$aTechnical note ;$v";
    assertThat(shelf(book("a", "eng", report + 14), book("b", "eng", report + 18)).works())
        .containsExactly("a", "b");
  }

  @Test
  void aPieceIsNotTheWholeOfItsSiblings() {
    String sheet = "110 2_$aCoast Survey. | 245 10$aCoastal charts";
    Shelf shelf =
        shelf(
            book("a", "eng", sheet + " :$bWick harbour"),
            book("b", "eng", sheet + ".$pTern bay"),
            book("c", "eng", sheet + ".$pSalt point"));
    assertThat(shelf.links("a")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"75, 75, 0", "80, 74, 1"})
  void onlyAMapOfTheWholeAreaIsTheWholeOfASeries(int west, int east, int parts) {
    String series = "110 2_$aCoast Survey. | 300 __$amaps | 245 10$aCoastal charts";
    assertThat(
            shelf(
                    record(
                        "em",
                        "a",
                        "eng",
                        ' ',
                        series
                            + " | 255 __$c(W "
                            + west
                            + "°15ʹ--W "
                            + east
                            + "°07ʹ/N 40°22ʹ--N 40°15ʹ)."),
                    record("em", "b", "eng", ' ', series + ".$pTern bay"))
                .links("a"))
        .hasSize(parts);
  }

  @Test
  void theReportedPairsAreGroupedAsTheyShouldBe() {
    Shelf shelf = new Shelf(folder).add(List.of(SharedData.path("reported/cases.mrk")));
    assertThat(shelf.works()).contains("r42", "r43", "r44 r45", "r61", "r62", "r63 r64", "r67 r68");
  }
}
