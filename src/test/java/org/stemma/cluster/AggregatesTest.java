package org.stemma.cluster;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.stemma.cluster.Shelf.book;
import static org.stemma.cluster.Shelf.novel;
import static org.stemma.cluster.Shelf.record;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.model.Credit;
import org.stemma.model.Relation;
import org.stemma.model.Relationship;
import org.stemma.model.Role;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;

class AggregatesTest {
  private static final String LUND = "100 1_$aLund, Eva,$d1900-1980. | ";
  private static final String IBSEN = "100 10$aIbsen, Henrik$d1828-1906 | ";

  @TempDir Path folder;

  private Shelf shelf(String... records) {
    return new Shelf(folder).add(records);
  }

  @Test
  void aMereBindingTogetherMakesNoWork() {
    Shelf shelf =
        shelf(
            novel("a", "eng", LUND + "245 10$aLow water"),
            novel(
                "b",
                "eng",
                LUND
                    + "245 10$aLow water ;$bThe salt harbour | 700 12$aLund, Eva,$d1900-1980.$tSalt harbour."));
    assertThat(shelf.blocks()).hasSize(2);
    assertThat(shelf.contents("b")).containsExactly("Low water", "Salt harbour");
    assertThat(shelf.work("b").id()).isEqualTo(shelf.work("a").id());
  }

  @Test
  void contentsCountWhereTheyNameAWorkOfTheCreatorOrHaveTheirOwnResponsibility() {
    Shelf shelf =
        shelf(
            novel("a", "eng", LUND + "245 10$aLow water"),
            novel(
                "b",
                "eng",
                LUND
                    + "245 10$aNorthern lights | 505 0_$aIntroduction -- Low water -- A day at sea"),
            novel(
                "c",
                "eng",
                "245 00$aVoices of the coast | 505 0_$aLow water / Eva Lund -- Gulls / Per Holm -- Notes / Ada Vik"),
            book(
                "d",
                "eng",
                LUND + "245 10$aHow tides work | 505 0_$aThe moon -- The sun -- Spring and neap"),
            book(
                "e",
                "eng",
                "245 00$aFishing law abroad | 505 0_$aFrance / Per Holm -- Japan / Ada Vik | 710 2_$aCoastal Survey."),
            book("f", "eng", "245 00$aSea voices | 505 0_$aGulls / Per Holm -- Terns / Ada Vik"));
    assertThat(shelf.contents("f")).containsExactly("Gulls", "Terns");
    assertThat(shelf.contents("b")).containsExactly("Low water");
    assertThat(shelf.contents("c")).containsExactly("Low water", "Gulls");
    assertThat(shelf.contents("d")).isEmpty();
    assertThat(shelf.contents("e")).isEmpty();
    assertThat(shelf.work("c").kind()).isEqualTo(Work.Kind.AGGREGATING);
    assertThat(shelf.links("a")).containsExactly("aggregated-in Voices of the coast");
  }

  @Test
  void theTracedTitlesOfABookOfPlaysAreItsParts() {
    assertThat(
            shelf(
                    novel(
                        "a",
                        "eng",
                        LUND + "245 10$aTwo plays | 740 0_$aLow water. | 740 0_$aHigh water."))
                .contents("a"))
        .containsExactly("Low water", "High water");
  }

  @Test
  void thePlaceholderForABoundVolumeIsNoWork() {
    Shelf shelf =
        shelf(
            book(
                "a",
                "eng",
                "245 00$aHost bibliographic record for boundwith item barcode 1 | 774 1_$tTide tables explained | 774 1_$tCharts of the skerries"));
    assertThat(shelf.blocks())
        .extracting(block -> block.work().title().name())
        .containsExactly("Tide tables explained", "Charts of the skerries");
  }

  @Test
  void norIsItOneWhereTheVolumeHoldsOneWork() {
    String volume = "245 00$aHost bibliographic record for boundwith item barcode ";
    String link = " | 774 1_$tTide tables explained";
    Shelf shelf =
        shelf(
            book("once", "eng", volume + 1 + " | 774 1_$tCharts of the skerries"),
            book("twice", "eng", volume + 2 + link + "$w11" + link + "$w12"));
    assertThat(shelf.blocks())
        .extracting(block -> block.work().title().name())
        .containsExactlyInAnyOrder("Tide tables explained", "Charts of the skerries");
  }

  @Test
  void aPackageHoldsOneEditionAndNotTheWork() {
    Shelf shelf =
        shelf(
            novel("a", "   ", LUND + "245 10$aLow water"),
            novel("b", "   ", LUND + "245 10$aLow water | 773 0_$tCoastal e-book package"));
    assertThat(shelf.links("a")).isEmpty();
    assertThat(shelf.editions().get("b").relationships())
        .extracting(Relationship::relation, Relationship::title)
        .containsExactly(tuple(Relation.PART_OF, "Coastal e-book package"));
  }

  @Test
  void collectionsOfTheSameWorksAreOne() {
    String entries =
        " | 700 12$aLund, Eva.$tLow water. | 700 12$aLund, Eva.$tHigh water. | 700 12$aLund, Eva.$tSlack water.";
    assertThat(
            shelf(
                    novel("a", "eng", LUND + "245 14$aThe tide books" + entries),
                    novel("b", "nor", LUND + "245 10$aTidevann" + entries))
                .works())
        .containsExactly("a b");
  }

  @Test
  void aVolumeIsAPartOfItsSet() {
    Shelf shelf =
        shelf(
            novel("a", "eng", LUND + "245 14$aThe tide books"),
            novel("b", "eng", LUND + "245 14$aThe tide books.$n2,$pHigh water"),
            novel("c", "eng", LUND + "245 10$aHigh water"));
    assertThat(shelf.works()).containsExactly("a", "b c");
    assertThat(shelf.links("a")).containsExactly("has-part High water");
  }

  @Test
  void aSerialThatChangesItsTitleIsTwoLinkedWorks() {
    Shelf shelf =
        shelf(
            record("as", "a", "eng", ' ', "022 __$a0317-8471 | 245 00$aTidings"),
            record("as", "b", "eng", ' ', "245 00$aCoastal review | 780 00$tTidings$x0317-8471"));
    assertThat(shelf.links("a")).containsExactly("precedes Coastal review");
    assertThat(shelf.work("a").kind()).isEqualTo(Work.Kind.SERIAL);
  }

  private Shelf normarc(String... records) {
    return new Shelf(folder).addNormarc(records);
  }

  @Test
  void inNormarcAThesisIsAboutPeerGynt() {
    Shelf shelf =
        normarc(
            novel("play", "nor", IBSEN + "245 10$aPeer Gynt"),
            book(
                "thesis",
                "eng",
                "100 10$aYoung, Neil | 245 04$aThe play of consciousness : an archetypal interpretation of Henrik Ibsen's Peer Gynt$cNeil Young | 740 00$aThe play of consciousness$w4 | 900 11$aIbsen, Henrik$tPeer Gynt$zYoung, Neil. The play of consciousness"));
    assertThat(shelf.links("thesis")).containsExactly("about Peer Gynt");
    assertThat(shelf.blocks()).hasSize(2);
  }

  @Test
  void inNormarcPlaysHoldsSevenEnglishVersionsOfNorwegianWorks() {
    List<String> norwegian =
        List.of(
            "Samfundets støtter",
            "John Gabriel Borkman",
            "Når vi døde vågner",
            "Brand",
            "Kejser og Galilæer",
            "Peer Gynt",
            "Kongs-emnerne");
    List<String> english =
        List.of(
            "The pillars of society",
            "John Gabriel Borkman",
            "When we dead awaken",
            "Brand",
            "Emperor and Galilean",
            "Peer Gynt",
            "The pretenders");
    Shelf shelf =
        normarc(
            novel(
                "plays",
                "eng",
                IBSEN
                    + "245 10$aPlays$cHenrik Ibsen ; translated from the Norwegian and introduced by Michael Meyer | 505 __$aB. 5-6 utgitt i serien World dramatists"
                    + " | 505 __$a4 : The pillars of society ; John Gabriel Borkman ; When we dead awaken - 1980. - 269 s. - Originaltitler: Samfundets støtter ; John Gabriel Borkman ; Når vi døde vågner"
                    + " | 505 __$a5 : Brand ; Emperor and Galilean. - 1986. - 300 s. - Originaltitler: Brand ; Kejser og Galilæer ;"
                    + " | 505 __$a6 : Peer Gynt ; The pretenders. - 1987. - 287 s. - Originaltitler: Peer Gynt ; Kongs-emnerne | 700 11$aMeyer, Michael$eovers."
                    + norwegian.stream().map(title -> " | 730 0_$a" + title).collect(joining())
                    + english.stream().map(title -> " | 740 0_$a" + title).collect(joining())));
    assertThat(shelf.contents("plays")).containsExactlyInAnyOrderElementsOf(norwegian);
    List<Work> plays =
        shelf.blocks().stream()
            .map(WorkBlock::work)
            .filter(work -> work.kind() == Work.Kind.SINGLE)
            .toList();
    assertThat(plays)
        .extracting(play -> play.expressions().get(0).title())
        .containsExactlyInAnyOrderElementsOf(english);
    assertThat(plays)
        .allSatisfy(
            play -> {
              assertThat(play.originalLanguage()).isEqualTo("nor");
              assertThat(play.credits())
                  .extracting(credit -> credit.agent().name())
                  .containsExactly("Henrik Ibsen");
              assertThat(play.expressions().get(0).languages()).containsExactly("eng");
              assertThat(play.expressions().get(0).credits())
                  .extracting(Credit::role, credit -> credit.agent().name())
                  .containsExactly(tuple(Role.TRANSLATOR, "Michael Meyer"));
            });
  }

  @Test
  void inNormarcARecordingHoldsSeveralWorksWithTheirPerformers() {
    Shelf shelf =
        normarc(
            record(
                "jm",
                "cd",
                "zxx",
                ' ',
                "100 __$aGrieg, Edvard | 240 0_$aOrkestermusikk. Utvalg | 245 10$aPeer Gynt suites no. 1 & no. 2 ; Norwegian dance no. 2 ; Homage march$cEdvard Grieg$hlydopptak"
                    + " | 500 __$aElisabeth Söderström, sopran ; New Philharmonia Orchestra, dirigent: Andrew Davis | 700 _1$aSöderström, Elisabeth | 700 _1$aDavis, Andrew | 710 _0$aNew Philharmonia Orchestra"
                    + " | 740 0_$aZwei elegische Melodien | 740 0_$aGangar (Grieg) | 740 0_$aHuldigungsmarsch | 740 0_$aNotturno (Grieg)"));
    assertThat(shelf.contents("cd"))
        .contains(
            "Peer Gynt suites no. 1 & no. 2", "Norwegian dance no. 2", "Zwei elegische Melodien");
    assertThat(shelf.blocks())
        .allSatisfy(
            block -> {
              assertThat(block.work().credits().get(0).agent().name()).isEqualTo("Edvard Grieg");
              assertThat(block.work().expressions().get(0).credits())
                  .extracting(credit -> credit.agent().name())
                  .contains("Elisabeth Söderström", "Andrew Davis");
            });
  }

  @Test
  void aSongJoinsOnePersonsWordsAndAnothersMusic() {
    Shelf shelf =
        shelf(
            record(
                "cm",
                "song",
                "nor",
                ' ',
                "100 1_$aGrieg, Edvard,$ecomposer. | 245 10$aSolveigs sang | 700 1_$aIbsen, Henrik,$elyricist."));
    assertThat(shelf.work("song").credits())
        .extracting(Credit::role, credit -> credit.agent().name())
        .containsExactly(
            tuple(Role.COMPOSER, "Edvard Grieg"), tuple(Role.LYRICIST, "Henrik Ibsen"));
  }
}
