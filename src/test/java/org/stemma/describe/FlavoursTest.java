package org.stemma.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.stemma.describe.Described.DEFAULT;
import static org.stemma.describe.Described.credits;
import static org.stemma.describe.Described.references;
import static org.stemma.describe.Described.source;
import static org.stemma.describe.Described.titles;

import org.junit.jupiter.api.Test;
import org.stemma.model.Attribute;
import org.stemma.model.ContentType;
import org.stemma.model.Description;
import org.stemma.model.EditionDescription;
import org.stemma.model.Format;
import org.stemma.model.Item;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.source.Syntax;

class FlavoursTest {
  private static EditionDescription normarc(String... fields) {
    return (EditionDescription) DEFAULT.describe(source(Syntax.NORMARC, fields));
  }

  @Test
  void aUnimarcRecordAndItsMarc21TwinAreDescribedAlike() {
    Description unimarc =
        DEFAULT.describe(
            source(
                Syntax.UNIMARC,
                "=001  1",
                "=010  \\\\$a0-306-40615-2",
                "=100  \\\\$a19900101d1990",
                "=101  1\\$afre$cnor",
                "=200  1\\$aFeux du port$eroman$fAnn Lee$gtrad. par Tom Ray",
                "=210  \\\\$aParis$cLittoral$d1990",
                "=215  \\\\$a200 p.$d20 cm",
                "=454  \\1$12001 $aHavnelys",
                "=606  \\\\$aPhares$yNorvège",
                "=700  \\1$aLee$bAnn$f1900-....$4070",
                "=702  \\1$aRay$bTom$4730"));
    assertThat(unimarc)
        .isEqualTo(
            Described.edition(
                "=001  1",
                "=008  900101s1990",
                "=020  \\\\$a0306406152",
                "=041  1\\$afre$hnor",
                "=100  1\\$aLee, Ann,$d1900-$eauthor.",
                "=245  10$aFeux du port :$broman /$cAnn Lee ; trad. par Tom Ray.",
                "=260  \\\\$aParis :$bLittoral,$c1990.",
                "=300  \\\\$a200 p. ;$c20 cm.",
                "=650  \\0$aPhares$zNorvège.",
                "=700  1\\$aRay, Tom,$etranslator.",
                "=765  0\\$tHavnelys"));
  }

  @Test
  void normarcCodesAndLocalSubfieldsAreUnderstood() {
    EditionDescription edition =
        normarc(
            "=008  900101" + " ".repeat(16) + "a",
            "=019  \\\\$bdc,di$dR",
            "=090  \\\\$c839.82$dLee",
            "=100  \\0$aLee, Ann$jn.$1839.82$4d5",
            "=245  10$aHavnelys",
            "=574  \\\\$aOriginaltittel: Harbour lights",
            "=590  \\\\$aa95-17",
            "=700  \\0$aRay, Tom$einnl.",
            "=850  \\\\$ahutl");
    assertThat(edition.formats()).containsExactly(Format.AUDIOBOOK);
    assertThat(edition.traits()).containsExactly(Trait.FICTION, Trait.FOR_ADULTS, Trait.CD);
    assertThat(credits(edition)).containsExactly("author Lee, Ann", "narrator Ray, Tom");
    assertThat(titles(edition, Title.Kind.ORIGINAL)).containsExactly("Harbour lights");
    assertThat(Statement.values(edition.statements(), Attribute.NOTE))
        .containsExactly("Originaltittel: Harbour lights");
    assertThat(edition.items())
        .extracting(Item::branch, Item::callNumber)
        .containsExactly(tuple("hutl", "839.82 Lee"));
  }

  @Test
  void aNormarcReferenceFromAWorkMakesAStudyOfIt() {
    assertThat(
            references(
                normarc(
                    "=100  10$aRay, Tom",
                    "=245  10$aReading the sea",
                    "=900  11$aIbsen, Henrik$tPeer Gynt$zRay, Tom")))
        .containsExactly("about entry Peer Gynt");
  }

  @Test
  void aNormarcCollectionTiesEachTranslatedTitleToItsOriginal() {
    EditionDescription plays =
        normarc(
            "=041  1\\$aengnor",
            "=100  10$aIbsen, Henrik",
            "=245  10$aPlays$cHenrik Ibsen ; translated from the Norwegian and introduced by Michael Meyer",
            "=505  \\\\$aB. 5-6 utgitt i en annen serie",
            "=505  \\\\$a6 : Peer Gynt ; The pretenders. - 1987. - 287 s. - Originaltitler: Peer Gynt ; Kongs-emne",
            "=700  11$aMeyer, Michael$eovers.",
            "=730  0\\$aKongs-emne",
            "=740  4\\$aThe pretenders");
    assertThat(references(plays))
        .containsExactly(
            "has-part contents Peer Gynt = Peer Gynt",
            "has-part contents The pretenders = Kongs-emne",
            "has-part entry Kongs-emne = The pretenders",
            "has-part added-title The pretenders = Kongs-emne");
    assertThat(plays.references().get(2).contributions().get(0).agent().name())
        .isEqualTo("Ibsen, Henrik");
  }

  @Test
  void aNormarcRecordingHoldsSeveralWorksAndTheirPerformers() {
    EditionDescription recording =
        normarc(
            "=007  s",
            "=028  0\\$aX 1",
            "=100  \\\\$aGrieg, Edvard",
            "=240  0\\$aOrkestermusikk. Utvalg",
            "=245  10$aSuites ; Dance$cEdvard Grieg$hlydopptak",
            "=500  \\\\$aEva Berg, sopran ; Coast Orchestra, dirigent: Tom Ray",
            "=700  \\1$aBerg, Eva",
            "=700  \\1$aRay, Tom",
            "=710  \\0$aCoast Orchestra",
            "=740  0\\$aGangar",
            "=700  \\0$aGrieg, Edvard$t[Peer Gynt. Suiter, nr 1-2]");
    assertThat(recording.contentType()).isEqualTo(ContentType.PERFORMED_MUSIC);
    assertThat(titles(recording, Title.Kind.COLLECTIVE)).containsExactly("Orkestermusikk");
    assertThat(credits(recording))
        .containsExactly(
            "creator Grieg, Edvard",
            "performer Berg, Eva",
            "conductor Ray, Tom",
            "performer Coast Orchestra");
    assertThat(references(recording))
        .hasSize(4)
        .allMatch(reference -> reference.startsWith("has-part"));
  }
}
