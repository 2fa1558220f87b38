package org.stemma.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stemma.cluster.Shelf.authority;
import static org.stemma.cluster.Shelf.book;
import static org.stemma.cluster.Shelf.novel;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.model.Relationship;
import org.stemma.store.SuggestionTable;

class JoiningTest {
  private static final String LUND = "100 1_$aLund, Eva,$d1900-1980. | ";

  @TempDir Path folder;

  private Shelf shelf(String... records) {
    return new Shelf(folder).add(records);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "14$aThe salt harbour :$ba novel",
        "10$aSalt harbour :$broman",
        "10$aSalt harbour (The)",
        "14$aThe salt harbor",
        "14$aThe salt habrour",
        "10$aEva Lund's The salt harbour",
        "14$aThe annotated Salt harbour",
        "14$aThe salt harbour. A play in three acts",
        "14$aThe salt harbour, or, The tide",
        "14$aThe salt-harbour$h[large print]",
        "14$aThe salt harbour :$ba tale of the north",
        "10$aSalthavnen =$bThe salt harbour"
      })
  void formsOfOneTitleAreOneWork(String title) {
    assertThat(
            shelf(
                    novel("a", "eng", LUND + "245 14$aThe salt harbour"),
                    novel("b", "eng", LUND + "245 " + title))
                .works())
        .containsExactly("a b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "240 14$aThe salt harbour.$lSpanish",
        "246 1_$iTítulo original:$aThe salt harbour",
        "500 __$aTraducción de: The salt harbour.",
        "765 0_$tThe salt harbour",
        "700 1_$iTranslation of:$aLund, Eva,$d1900-1980.$tSalt harbour.",
        "700 12$aLund, Eva,$d1900-1980.$tSalt harbour.$gspan."
      })
  void oneRecordsEvidenceSpreadsToOthersWithItsTitle(String evidence) {
    Shelf shelf =
        shelf(
            novel("a", "eng", LUND + "245 14$aThe salt harbour | 260 __$c1931"),
            novel(
                "b",
                "spa",
                "041 1_$aspa$heng | "
                    + LUND
                    + "245 13$aEl puerto de sal | 260 __$c1950 | "
                    + evidence),
            novel("c", "spa", LUND + "245 10$aPuerto de sal"),
            novel("d", "spa", LUND + "245 13$aEl puerto de sal :$bnovela"));
    assertThat(shelf.works()).containsExactly("a b c d");
    assertThat(shelf.work("c").title().full()).isEqualTo("The salt harbour");
    assertThat(shelf.work("c").originalLanguage()).isEqualTo("eng");
    assertThat(shelf.work("c").year()).isEqualTo(1931);
    assertThat(shelf.editions().get("c").embodiments().get(0).reason())
        .containsIgnoringCase("another record ties this title to");
  }

  @Test
  void anAuthorityRecordTiesTitlesTogether() {
    assertThat(
            shelf(
                    novel("a", "nor", LUND + "245 10$aSalthavnen :$bet familiedrama i tre akter"),
                    novel("b", "eng", LUND + "245 14$aThe salt harbour"),
                    authority(
                        "n1",
                        "100 1_$aLund, Eva,$d1900-1980.$tSalthavnen | 400 1_$aLund, Eva,$d1900-1980.$tSalt harbour"))
                .works())
        .containsExactly("a b");
  }

  @Test
  void aWorkIdentifierJoinsUnlikeTitles() {
    String id = " | 758 __$1http://example.org/work/1";
    assertThat(
            shelf(
                    book("a", "eng", LUND + "245 10$aTides" + id),
                    book("b", "ger", LUND + "245 10$aGezeiten" + id))
                .works())
        .containsExactly("a b");
  }

  @Test
  void aLinkJoinsAnotherEditionAndIsKeptBothWays() {
    Shelf shelf =
        shelf(
            book("a", "eng", "245 00$aTide tables for beginners"),
            book(
                "b",
                "eng",
                "245 00$aTide tables for beginners | 776 08$iPrint version:$tTide tables for beginners$wa"));
    assertThat(shelf.works()).containsExactly("a b");
    assertThat(shelf.editions().get("a").relationships())
        .extracting(Relationship::targetId)
        .containsExactly(shelf.editions().get("b").id());
    assertThat(shelf.editions().get("b").relationships())
        .extracting(Relationship::targetId)
        .containsExactly(shelf.editions().get("a").id());
  }

  @Test
  void anIsbnJoinsOnlyWhereTitlesAgree() {
    String isbn = "020 __$a9780306406157 | ";
    assertThat(
            shelf(
                    book("a", "eng", isbn + "245 00$aTides"),
                    book("b", "eng", isbn + LUND + "245 10$aTides :$ban outline"),
                    book("c", "eng", isbn + "245 00$aCurrents"))
                .works())
        .containsExactly("a b", "c");
  }

  @Test
  void coAuthorsInAnotherOrderAndPseudonymsAreOneWork() {
    assertThat(
            shelf(
                    book("a", "eng", LUND + "245 10$aCharts of the skerries | 700 1_$aHolm, Per."),
                    book(
                        "b",
                        "eng",
                        "100 1_$aHolm, Per. | 245 10$aCharts of the skerries | 700 1_$aLund, Eva."),
                    novel("c", "eng", LUND + "245 10$aLow water"),
                    novel("d", "eng", "100 1_$aVik, Ada. | 245 10$aLow water"),
                    authority("n1", LUND + "500 1_$wr$iAlternate identity:$aVik, Ada"))
                .works())
        .containsExactly("a b", "c d");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "240 14$aThe salt harbour",
        "758 __$1http://example.org/work/1",
        "020 __$a9780306406157",
        "775 08$tThe salt harbour$wa1"
      })
  void oneBadRecordDoesNotChainTwoWorks(String mistake) {
    List<String> records = new ArrayList<>();
    for (int i = 1; i <= 3; i++) {
      records.add(
          novel(
              "a" + i,
              "eng",
              "020 __$a9780306406157 | "
                  + LUND
                  + "245 14$aThe salt harbour | 758 __$1http://example.org/work/1"));
      records.add(novel("b" + i, "eng", LUND + "245 10$aLow water"));
    }
    records.add(novel("x", "eng", LUND + "245 10$aLow water | " + mistake));
    Shelf shelf = shelf(records.toArray(String[]::new));
    assertThat(shelf.works()).hasSize(2);
    assertThat(shelf.work("a1").id()).isNotEqualTo(shelf.work("b1").id());
  }

  @Test
  void aNearMissIsKeptForStaff() {
    Shelf shelf =
        shelf(
            novel("a", "eng", LUND + "245 10$aTides"),
            novel("b", "eng", LUND + "245 10$aTides :$bneap"));
    assertThat(shelf.works()).containsExactly("a", "b");
    assertThat(
            shelf.<List<Suggestion<Long>>>inStore(
                store ->
                    store
                        .suggestions()
                        .page(SuggestionTable.About.WORKS, Suggestion.Kind.NEAR_MISS, 0, 9)))
        .extracting(Suggestion::reason)
        .containsExactly("They have the same creator and title, but one has a subtitle.");
  }

  @Test
  void aLibraryExtendsTheWordListsAndWhatIsStoredFollows() throws IOException {
    assertThat(
            shelf(
                    novel("a", "eng", LUND + "245 10$aTides"),
                    novel("b", "eng", LUND + "245 10$aTides :$bnofel"))
                .works())
        .containsExactly("a", "b");
    Files.writeString(
        Files.createDirectories(folder.resolve("words")).resolve("genre-subtitles.txt"),
        "\uFEFFNofel\r\n");
    assertThat(shelf(novel("c", "eng", LUND + "245 10$aLow water")).works())
        .containsExactly("a b", "c");
  }
}
