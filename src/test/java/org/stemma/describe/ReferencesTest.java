package org.stemma.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stemma.describe.Described.book;
import static org.stemma.describe.Described.references;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.model.EditionDescription;
import org.stemma.model.Identifier;

class ReferencesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "=700  12$aLee, Ann.$tEbb.|has-part entry Ebb",
        "=700  1\\$aLee, Ann.$tEbb.|related entry Ebb",
        "=700  1\\$iMotion picture adaptation of (work):$aLee, Ann.$tEbb.|adaptation-of entry Ebb",
        "=700  1\\$aLee, Ann.$tEbb.$4http://rdaregistry.info/Elements/w/basedOnWork.en|adaptation-of entry Ebb",
        "=730  0\\$iSequel to:$aEbb.|follows entry Ebb",
        "=600  10$aLee, Ann.$tEbb.$xCriticism.|about entry Ebb",
        "=740  02$aEbb.|has-part added-title Ebb",
        "=780  00$iPrint version:$tEbb|follows link Ebb",
        "=776  08$iReproduction of:$tEbb|reproduces link Ebb",
        "=500  \\\\$aSequel to: Ebb.|follows added-title Ebb",
        "=500  \\\\$aBased on the novel by Ann Lee.|adaptation-of added-title Harbour lights / Ann Lee",
        "=500  \\\\$aBased on the novel Ebb by Ann Lee.|adaptation-of added-title Ebb / Ann Lee"
      })
  void aFieldNamesAnotherWork(String field, String reference) {
    assertThat(references(book(field))).containsExactly(reference);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=500  \\\\$aBased on the author's thesis.",
        "=500  \\\\$aBased on data of the Census Bureau.",
        "=505  0\\$aIncludes index",
        "=740  0\\$aHarbour lights."
      })
  void aRemarkNamesNoWork(String field) {
    assertThat(references(book(field))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$a1. Ebb / Ann Lee (3:10) -- 2. Flood / Tom Ray (12 min.).",
        "$aContents: v. 1. Ebb / Ann Lee ; Flood / Tom Ray",
        "$g1.$tEbb /$rAnn Lee --$g2.$tFlood /$rTom Ray."
      })
  void contentsLinesLoseNumberingAndDuration(String note) {
    assertThat(references(book("=505  0\\" + note)))
        .containsExactly("has-part contents Ebb / Ann Lee", "has-part contents Flood / Tom Ray");
  }

  @Test
  void anEntryForAListedTitleIsAPart() {
    assertThat(
            references(
                book("=505  0\\$aThe pilot -- 4.50 to the coast", "=700  1\\$aLee, Ann.$tPilot.")))
        .containsExactly(
            "has-part contents The pilot",
            "has-part contents 4.50 to the coast",
            "has-part entry Pilot");
  }

  @Test
  void aLinkAndItsTargetSpellANumberAlike() {
    Identifier linked = book("=776  08$w(OCoLC)00123").references().get(0).identifiers().get(0);
    assertThat(book("=035  \\\\$a(OCoLC)ocm00000123").identifiers())
        .contains(linked, new Identifier(Identifier.Scheme.OCLC, "123"));
  }

  @Test
  void theIdentifierOfAPersonIsNotTakenForAWork() {
    String person = "$0http://example.org/lee";
    EditionDescription edition =
        book(
            "=100  1\\$aLee, Ann." + person,
            "=240  10$aHavnelys$1http://example.org/havnelys",
            "=700  12$aLee, Ann.$tEbb." + person,
            "=700  12$aRay, Tom.$tFlood.$0(local)7");
    assertThat(edition.identifiers())
        .contains(new Identifier(Identifier.Scheme.WORK, "http://example.org/havnelys"));
    assertThat(edition.references())
        .hasSize(2)
        .allSatisfy(reference -> assertThat(reference.identifiers()).isEmpty());
  }
}
