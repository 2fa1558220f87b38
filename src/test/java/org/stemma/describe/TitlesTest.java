package org.stemma.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stemma.describe.Described.book;
import static org.stemma.describe.Described.edition;
import static org.stemma.describe.Described.references;
import static org.stemma.describe.Described.titles;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.model.Attribute;
import org.stemma.model.Description;
import org.stemma.model.EditionDescription;
import org.stemma.model.StemmaException;
import org.stemma.model.Title;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;

class TitlesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "$aHarbour lights :$ba novel /$cAnn Lee.|Harbour lights|a novel|``",
        "$aHarbour lights : a novel / Ann Lee.|Harbour lights|a novel|``",
        "$aHarbour lights$h[sound recording] :$ba novel|Harbour lights|a novel|``",
        "$aHarbour lights;$ba record of a friendship|Harbour lights|a record of a friendship|``",
        "$aHarbour lights, or, The pilot.|Harbour lights|or, The pilot|``",
        "$aHarbour lights.$nPart 2,$pThe pilot /$cAnn Lee|Harbour lights|``|Part 2, The pilot",
        "$a[Harbour lights]|Harbour lights|``|``",
        "$aPhare (Le)|Le Phare|``|``",
        "$aHarbours of the U.S.|Harbours of the U.S.|``|``",
        "$aInput / output$cAnn Lee|Input / output|``|``"
      })
  void theTitleProperIsSplitWhereverThePunctuationStands(
      String field, String main, String subtitle, String part) {
    Title title = edition("=245  10" + field).title();
    assertThat(List.of(title.main(), title.subtitle(), title.part()))
        .containsExactly(main, subtitle, part);
  }

  @Test
  void aNonFilingCountThatEndsInsideAWordIsIgnored() {
    assertThat(edition("=245  14$aThe pilot").title().filing()).isEqualTo("pilot");
    assertThat(edition("=245  14$aHarbour lights").title().filing()).isEqualTo("Harbour lights");
    assertThat(edition("=245  10$a<<The>> pilot").title().filing()).isEqualTo("pilot");
  }

  @Test
  void parallelTitlesComeFromTheStatementAnd246() {
    EditionDescription edition =
        edition("=245  10$aHarbour lights =$bFeux du port", "=246  31$aHavnelys");
    assertThat(titles(edition, Title.Kind.PARALLEL)).containsExactly("Feux du port", "Havnelys");
  }

  @Test
  void severalTitlesAreEachAPart() {
    assertThat(
            references(
                edition("=245  10$aHarbour lights ;$band, The pilot /$cAnn Lee. Ebb / Tom Ray.")))
        .containsExactly(
            "has-part title-statement Harbour lights / Ann Lee",
            "has-part title-statement The pilot / Ann Lee",
            "has-part title-statement Ebb / Tom Ray");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$aHavnelys.$lEnglish.$f1990|UNIFORM|Havnelys",
        "$aHavnelys. English|UNIFORM|Havnelys",
        "$aHavnelys (Motion picture : 1990)|UNIFORM|Havnelys (Motion picture : 1990)",
        "$aSonatas,$mpiano,$nno. 14,$rC minor;$oarranged|UNIFORM|Sonatas. piano, no. 14, C minor",
        "$aSonatas,$mpiano|COLLECTIVE|Sonatas. piano",
        "$aHavnelys.$kSelections|COLLECTIVE|Havnelys",
        "$aObras completas|COLLECTIVE|Obras completas"
      })
  void aUniformTitleLosesWhatBelongsToOneVersion(String field, Title.Kind kind, String name) {
    assertThat(titles(book("=240  10" + field), kind)).containsExactly(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=246  1\\$iOriginaltittel:$aHavnelys",
        "=765  0\\$tHavnelys",
        "=700  1\\$iTranslation of:$aLee, Ann.$tHavnelys.",
        "=500  \\\\$aTranslation of: Havnelys.",
        "=500  \\\\$aEnglish translation of Havnelys / Ann Lee.",
        "=500  \\\\$aTítulo original en noruego: Havnelys. Oslo : Kyst, 1950",
        "=500  \\\\$aReprint. Originally published: Oslo : Kyst, 1950, under the title \"Havnelys\" in two parts.",
        "=500  \\\\$aOriginally published as: Havnelys, 1950."
      })
  void theOriginalTitleIsFoundAndCutBeforeItsImprint(String field) {
    assertThat(titles(book(field), Title.Kind.ORIGINAL)).containsExactly("Havnelys");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Translated from the Norwegian.",
        "Translated from Norwegian.",
        "Includes a translation of: Havnelys.",
        "Originally published as a serial.",
        "Translation of the 3rd ed."
      })
  void aNoteThatNamesNoOriginalGivesNone(String note) {
    assertThat(titles(book("=500  \\\\$a" + note), Title.Kind.ORIGINAL)).isEmpty();
  }

  @Test
  void severalOriginalsArePairedOnlyWhereOneNoteListsThem() {
    String statement = "=245  10$aHarbour lights ;$bThe pilot";
    assertThat(references(edition(statement, "=500  \\\\$aOriginal titles: Havnelys ; Losen")))
        .containsExactly(
            "has-part title-statement Harbour lights = Havnelys",
            "has-part title-statement The pilot = Losen");
    EditionDescription unordered =
        edition(
            statement, "=246  1\\$iOriginal title:$aLosen", "=246  1\\$iOriginal title:$aHavnelys");
    assertThat(references(unordered))
        .contains("has-part title-statement Losen", "has-part title-statement Havnelys");
    assertThat(titles(unordered, Title.Kind.ORIGINAL)).isEmpty();
  }

  @Test
  void an880JoinsItsFieldOrStandsAlone() {
    EditionDescription edition =
        edition(
            "=100  1\\$6880-01$aMorskaia, Anna.",
            "=245  10$6880-02$aMaiak /$cAnna Morskaia.",
            "=880  1\\$6100-01/(N$aМорская, Анна.",
            "=880  10$6245-02/(N$aМаяк /$cАнна Морская.",
            "=880  \\\\$6500-00/(N$aПовесть.");
    assertThat(edition.title().originalScript()).isEqualTo("Маяк");
    assertThat(edition.contributions().get(0).agent().originalScript()).isEqualTo("Морская, Анна");
    assertThat(edition.first(Attribute.NOTE)).isEqualTo("Повесть.");
    assertThat(edition("=880  10$6245-00$aМаяк").title().main()).isEqualTo("Маяк");
  }

  @Test
  void aLibraryExtendsThePhrases(@TempDir Path folder) throws IOException {
    DataFolder data = new DataFolder(folder);
    Path list = Files.createDirectories(data.words()).resolve("note-phrases.tsv");
    Files.writeString(list, "original-title\tteitl gwreiddiol\n");
    Description description =
        new MarcDescriber(Settings.defaults(), data)
            .describe(
                Described.source("=245  10$aGolau", "=500  \\\\$aTeitl gwreiddiol: Havnelys"));
    assertThat(titles((EditionDescription) description, Title.Kind.ORIGINAL))
        .containsExactly("Havnelys");
    Files.writeString(list, "originl\tteitl\n");
    assertThatThrownBy(() -> new MarcDescriber(Settings.defaults(), data))
        .isInstanceOf(StemmaException.class)
        .hasMessageContaining("originl");
  }
}
