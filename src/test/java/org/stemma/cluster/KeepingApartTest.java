package org.stemma.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.stemma.cluster.Shelf.book;
import static org.stemma.cluster.Shelf.novel;
import static org.stemma.cluster.Shelf.record;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.model.Relation;
import org.stemma.model.Relationship;

class KeepingApartTest {
  private static final String LUND = "100 1_$aLund, Eva,$d1900-1980. | ";
  private static final String BUREAU = "110 2_$aCoastal Survey. | ";

  @TempDir Path folder;

  private Shelf shelf(String... records) {
    return new Shelf(folder).add(records);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "245 14$aThe fifty states :$bMaine; 245 14$aThe fifty states :$bVermont",
        "245 14$aThe fifty states :$bthe story of Maine; 245 14$aThe fifty states :$bthe story of Vermont",
        "245 10$aCoasts.$nPart 1; 245 10$aCoasts.$nPart 2",
        "245 10$aCoasts.$pNorth; 245 10$aCoasts.$pSouth",
        "240 10$aCoasts | 245 10$aCoasts :$bbook I; 240 10$aCoasts | 245 10$aCoasts :$bbook II",
        "245 10$aPoems; 245 10$aPoems",
        "245 10$aFront matter; 245 10$aFront matter",
        "240 10$aWorks.$kSelections | 245 10$aBest of the north; 240 10$aWorks.$kSelections | 245 10$aA northern reader",
        "240 10$aSingle works | 245 10$aTides; 240 10$aSingle works | 245 10$aCurrents",
        "245 10$aHenry IV; 245 10$aHenry V",
        "245 10$aBasic microeconomics; 245 10$aBasic macroeconomics",
        "245 10$aBirds of Iran; 245 10$aBirds of Iraq"
      })
  void oneAuthorsLikeTitlesAreTwoWorks(String one, String other) {
    assertThat(shelf(book("a", "eng", LUND + one), book("b", "eng", LUND + other)).works())
        .containsExactly("a", "b");
  }

  @Test
  void aGenericTitleJoinsWithFurtherEvidence() {
    String poems = LUND + "245 10$aPoems | 260 __$bGull Press,$c%d | 300 __$a%d p.";
    assertThat(
            shelf(
                    novel("a", "eng", poems.formatted(1950, 88)),
                    novel("b", "eng", poems.formatted(1962, 88)),
                    novel("c", "eng", poems.formatted(1970, 240)))
                .works())
        .containsExactly("a b", "c");
  }

  @Test
  void aBodysAnnualReportsAndSerialsOfOneTitleStayApart() {
    assertThat(
            shelf(
                    book("a", "eng", BUREAU + "245 10$aAnnual report | 260 __$c1990"),
                    book("b", "eng", BUREAU + "245 10$aAnnual report | 260 __$c1991"),
                    record(
                        "as",
                        "c",
                        "eng",
                        ' ',
                        "022 __$a0317-8471 | 245 00$aThe northern quarterly of tides"),
                    record("as", "d", "eng", ' ', "245 00$aThe northern quarterly of tides"),
                    record(
                        "as",
                        "e",
                        "eng",
                        ' ',
                        "022 __$a0317-8471 | 245 00$aThe northern quarterly of tides"))
                .works())
        .containsExactly("a", "b", "c e", "d");
  }

  @Test
  void aCharactersNameWithManySubtitlesIsNoOneWork() {
    assertThat(
            shelf(
                    novel("a", "eng", LUND + "245 10$aCaptain Sand"),
                    novel("b", "eng", LUND + "245 10$aCaptain Sand"),
                    novel("c", "eng", LUND + "245 10$aCaptain Sand"),
                    novel("d", "eng", LUND + "245 10$aCaptain Sand :$bthe last voyage"),
                    novel("e", "eng", LUND + "245 10$aCaptain Sand :$bunder the ice"),
                    novel("f", "eng", LUND + "245 10$aCaptain Sand :$bthe complete stories"))
                .works())
        .containsExactly("a b c", "d", "e", "f");
  }

  @Test
  void volumesUnderTheUniformTitleOfTheirSetKeepTheirOwnTitles() {
    String volume =
        "130 0_$aCensus of fisheries (1978)$0http://example.org/n1 | 245 10$a1978 census of fisheries, %s County | 260 __$c1980";
    Shelf shelf =
        shelf(
            book("a", "eng", volume.formatted("North")),
            book("b", "eng", volume.formatted("South")),
            book("c", "eng", volume.formatted("South")));
    assertThat(shelf.works()).containsExactly("a", "b c");
    assertThat(shelf.work("a").title().full()).isEqualTo("1978 census of fisheries, North County");
  }

  @Test
  void theIdentifierOfASetDoesNotJoinItsParts() {
    String volume =
        "130 0_$aCensus of fisheries (1978)$0http://example.org/n1 | 245 10$a1978 census of fisheries.$p%s";
    assertThat(
            shelf(
                    book("a", "eng", volume.formatted("North")),
                    book("b", "eng", volume.formatted("South")))
                .works())
        .containsExactly("a", "b");
  }

  @Test
  void sheetsOfOneTitleWithTheirOwnNumbersStayApart() {
    String sheet =
        "086 0_$aI 19.81:%s | "
            + BUREAU
            + "245 10$aThe outer skerries national park | 260 __$c1997";
    assertThat(
            shelf(
                    record("em", "a", "eng", ' ', sheet.formatted("A 1")),
                    record("em", "b", "eng", ' ', sheet.formatted("A 2")),
                    record("em", "c", "eng", ' ', sheet.formatted("A 2")))
                .works())
        .containsExactly("a", "b c");
  }

  @Test
  void aComposersSymphoniesAreTwoAndScoreAndRecordingOne() {
    String symphony = LUND + "240 10$aSymphonies,$nno. %d | 245 10$aSymphony";
    Shelf shelf =
        shelf(
            record("cm", "a", "zxx", ' ', symphony.formatted(1)),
            record("jm", "b", "zxx", ' ', symphony.formatted(1)),
            record("cm", "c", "zxx", ' ', symphony.formatted(2)));
    assertThat(shelf.works()).containsExactly("a b", "c");
    assertThat(shelf.versions()).containsExactly("a", "b", "c");
  }

  @Test
  void aNovelIsLinkedToItsFilmsRetellingComicAndCriticismButIsNoneOfThem() {
    String title = "245 14$aThe salt harbour";
    Shelf shelf =
        shelf(
            novel("novel", "eng", LUND + title),
            record(
                "gm",
                "film",
                "eng",
                ' ',
                title + " | 700 1_$aLund, Eva,$d1900-1980. | 700 1_$aBerg, Ola,$edirector."),
            record("gm", "film2", "eng", ' ', title + " | 700 1_$aBerg, Ola,$edirector."),
            record(
                "gm",
                "remake",
                "eng",
                ' ',
                title + " | 700 1_$aLund, Eva,$d1900-1980. | 700 1_$aDahl, Siv,$edirector."),
            novel("retold", "eng", LUND + title + " /$cEva Lund ; retold by Per Holm."),
            novel(
                "comic",
                "eng",
                LUND + title + " | 655 _7$aGraphic novels. | 700 1_$aVik, Ada,$eartist."),
            book("guide", "eng", LUND + title + " :$ba study guide"),
            book(
                "study",
                "eng",
                "100 1_$aHolm, Per. | 245 10$aEva Lund's The salt harbour | 600 10$aLund, Eva,$d1900-1980."));
    assertThat(shelf.works())
        .containsExactly("comic", "film film2", "guide", "novel", "remake", "retold", "study");
    assertThat(shelf.work("novel").relationships())
        .extracting(Relationship::relation, Relationship::targetId)
        .containsExactlyInAnyOrder(
            tuple(Relation.ADAPTED_AS, shelf.work("film").id()),
            tuple(Relation.ADAPTED_AS, shelf.work("remake").id()),
            tuple(Relation.ADAPTED_AS, shelf.work("retold").id()),
            tuple(Relation.ADAPTED_AS, shelf.work("comic").id()),
            tuple(Relation.SUBJECT_OF, shelf.work("guide").id()),
            tuple(Relation.SUBJECT_OF, shelf.work("study").id()));
    assertThat(shelf.links("film")).containsExactly("adaptation-of The salt harbour");
  }

  @Test
  void aRelatedWorkThatTheLibraryLacksIsNamedButIsNoWork() {
    Shelf shelf =
        shelf(
            novel(
                "a",
                "eng",
                LUND
                    + "245 10$aLow water | 700 1_$iSequel to:$aLund, Eva,$d1900-1980.$tHigh water."));
    assertThat(shelf.links("a")).containsExactly("follows ?High water");
    assertThat(shelf.blocks()).hasSize(1);
    assertThat(shelf.add(novel("b", "eng", LUND + "245 10$aHigh water")).links("b"))
        .containsExactly("precedes Low water");
    assertThat(shelf.links("a")).containsExactly("follows High water");
  }
}
