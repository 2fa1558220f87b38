package org.stemma.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.model.SeriesEntry;

class SeriesTest {
  @TempDir Path folder;

  /** Each book is its author, its publisher and its series field, parted by " / ". */
  private List<String> series(String... books) {
    Shelf shelf = new Shelf(folder);
    for (int i = 0; i < books.length; i++) {
      String[] parts = books[i].split(" / ");
      shelf.add(
          Shelf.book(
              "" + (char) ('a' + i),
              "eng",
              "100 1_$a%s | 245 10$aVoyage %d | 260 __$b%s | %s"
                  .formatted(parts[0], i, parts[1], parts[2])));
    }
    return Tally.by(
            shelf.editions().keySet(),
            number -> shelf.editions().get(number).series().get(0).series().id())
        .values()
        .stream()
        .map(group -> String.join(" ", group))
        .sorted()
        .toList();
  }

  @Test
  void oneAuthorsSeriesIsOneAcrossItsForms() {
    assertThat(
            series(
                "Holm, Per / Ash / 490 0_$aFinch",
                "Holm, Per / Elm / 490 0_$aAn Ada Finch mystery",
                "Holm, Per / Oak / 800 1_$aHolm, Per.$tAda Finch mysteries",
                "Holm, Per / Yew / 830 _0$aPer Holm's Finch",
                "Holm, Per / Fir / 490 0_$aThe Miss Finch series"))
        .containsExactly("a b c d e");
  }

  @Test
  void subseriesSpinOffsAndOtherAuthorsSeriesStayApart() {
    assertThat(
            series(
                "Holm, Per / Ash / 800 1_$aHolm, Per.$tFinch",
                "Orme, Tom / Ash / 800 1_$aOrme, Tom.$tFinch",
                "Holm, Per / Ash / 490 0_$aA young Finch mystery",
                "Holm, Per / Ash / 830 _0$aFinch.$pThe war years",
                "Holm, Per / Ash / 830 _0$aCrime club.$pFinch",
                "Holm, Per / Ash / 490 0_$aCollected novels",
                "Holm, Per / Ash / 490 0_$aCollected stories",
                "Holm, Per / Ash / 490 0_$aAsh mysteries",
                "Holm, Per / Ash / 490 0_$aAsh novels"))
        .hasSize(9);
  }

  @Test
  void aNumberInTheNameIsTheVolumesAndTheHeadingKeepsItsAnchor() {
    SeriesEntry entry =
        new Shelf(folder)
            .add(Shelf.book("a", "eng", "245 10$aVoyage | 490 0_$aPocket books-no. 493"))
            .editions()
            .get("a")
            .description()
            .series()
            .get(0);
    assertThat(List.of(entry.series().name(), entry.number(), Name.anchorOf(entry.series())))
        .containsExactly("Pocket books", "no. 493", "name:SERIES|Pocket books-no. 493||||");
  }

  @Test
  void aPublishersSpellingsAreOneButNotAnotherPublishers() {
    assertThat(
            series(
                "Holm, Per / Ash / 490 0_$aSea & shore handbooks",
                "Orme, Tom / Ash / 490 0_$aThe sea and shore hand-books series",
                "Dahl, Ida / Elm / 490 0_$aSea and shore handbooks series"))
        .containsExactly("a b", "c");
  }
}
