package org.stemma.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stemma.cluster.Shelf.book;
import static org.stemma.cluster.Shelf.novel;
import static org.stemma.cluster.Shelf.record;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.model.Relation;
import org.stemma.model.Work;

class VersionsTest {
  private static final String WORK = "100 1_$aLund, Eva,$d1900-1980. | 240 10$aSalthavnen | ";
  private static final String ENGLISH = "041 1_$aeng$hnor | " + WORK + "245 14$aThe salt harbour";

  @TempDir Path folder;

  @Test
  void languageFormTranslatorNarratorAndAbridgementSplitButAReprintDoesNot() {
    Shelf shelf =
        new Shelf(folder)
            .add(
                novel("nor1", "nor", WORK + "245 10$aSalthavnen | 260 __$c1931"),
                novel("nor2", "nob", WORK + "245 10$aSalthavnen | 250 __$a7. oppl. | 260 __$c1990"),
                novel("holm1", "eng", ENGLISH + " | 700 1_$aHolm, Per,$etranslator."),
                novel("holm2", "eng", ENGLISH + " /$ctranslated by P. Holm. | 250 __$a2nd ed."),
                novel("vik", "eng", ENGLISH + " | 700 1_$aVik, Ada,$etranslator."),
                novel("unnamed", "eng", ENGLISH),
                novel(
                    "short",
                    "eng",
                    ENGLISH + " | 250 __$aAbridged ed. | 700 1_$aVik, Ada,$etranslator."),
                record(
                    "im",
                    "read1",
                    "nor",
                    ' ',
                    WORK + "245 10$aSalthavnen | 700 1_$aBerg, Ola,$enarrator."),
                record(
                    "im",
                    "read2",
                    "nor",
                    ' ',
                    WORK + "245 10$aSalthavnen | 700 1_$aDahl, Siv,$enarrator."));
    assertThat(shelf.works()).hasSize(1);
    assertThat(shelf.versions())
        .containsExactly("holm1 holm2", "nor1 nor2", "read1", "read2", "short", "unnamed", "vik");
    Work work = shelf.work("vik");
    assertThat(work.title().full()).isEqualTo("Salthavnen");
    assertThat(work.expressions().get(0).manifestationIds())
        .containsExactly(shelf.editions().get("nor1").id(), shelf.editions().get("nor2").id());
    assertThat(work.expressions().get(0).relationships())
        .hasSize(6)
        .allMatch(link -> link.relation() == Relation.SOURCE_OF);
  }

  @Test
  void aRevisedEditionIsAVersion() {
    String book = "100 1_$aLund, Eva. | 245 10$aTide tables explained";
    assertThat(
            new Shelf(folder)
                .add(
                    book("a", "eng", book),
                    book("b", "eng", book + " | 250 __$a1st ed."),
                    book("c", "eng", book + " | 250 __$a2nd ed., rev."),
                    book("d", "eng", book + " | 250 __$a3rd ed."))
                .versions())
        .containsExactly("a b", "c", "d");
  }

  @Test
  void withinOneYearTheUnrevisedAndUnarrangedVersionRepresentsTheWork() {
    String book = "100 1_$aLund, Eva. | 245 10$aTide tables explained | 260 __$c1987";
    String song = "100 1_$aHolm, Per,$ecomposer. | 245 10$aEvening ferry";
    Shelf shelf =
        new Shelf(folder)
            .add(
                book("a", "eng", book + " | 250 __$aRev. ed."),
                book("b", "eng", book),
                record("cm", "c", "eng", ' ', song + " | 700 1_$aVik, Ada,$earranger."),
                record("cm", "d", "eng", ' ', song));
    for (String plain : new String[] {"b", "d"}) {
      assertThat(shelf.work(plain).expressions()).hasSize(2);
      assertThat(shelf.work(plain).expressions().get(0).manifestationIds())
          .containsExactly(shelf.editions().get(plain).id());
    }
  }

  @Test
  void anIntroductionOrIllustrationsLeaveTheVersionAsItIs() {
    assertThat(
            new Shelf(folder)
                .add(
                    novel("a", "nor", WORK + "245 10$aSalthavnen"),
                    novel(
                        "b",
                        "nor",
                        WORK
                            + "245 10$aSalthavnen | 700 1_$aVik, Ada,$eillustrator. | 700 1_$aHolm, Per,$4aui"))
                .versions())
        .containsExactly("a b");
  }

  @Test
  void aParallelTextEmbodiesOneVersionForEachLanguage() {
    assertThat(
            new Shelf(folder)
                .add(
                    novel("a", "nor", WORK + "245 10$aSalthavnen"),
                    novel(
                        "b",
                        "eng",
                        "041 1_$aeng$anor$hnor | "
                            + WORK
                            + "245 14$aThe salt harbour | 546 __$aParallel text in English and Norwegian. | 700 1_$aVik, Ada,$etranslator."))
                .versions())
        .containsExactly("a b", "b");
  }
}
