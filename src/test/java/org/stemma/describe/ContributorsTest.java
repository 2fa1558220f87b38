package org.stemma.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stemma.describe.Described.book;
import static org.stemma.describe.Described.credits;
import static org.stemma.describe.Described.edition;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.model.EditionDescription;
import org.stemma.model.Heading;
import org.stemma.model.Trait;

class ContributorsTest {
  private static final String MAIN = "=100  1\\$aLee, Ann.";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$4trl",
        "$etranslator.",
        "$eÜbersetzer",
        "$eovers.",
        "$eMitwirkender$4trl",
        "$4http://id.loc.gov/vocabulary/relators/trl"
      })
  void aRoleIsReadFromCodesAndTerms(String relator) {
    assertThat(credits(book("=700  1\\$aRay, Tom," + relator)))
        .containsExactly("translator Ray, Tom");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ann Lee ; translated from the French by Tom Ray|translator",
        "Ann Lee ; translated by Eva Berg, with illustrations by Tom Ray|illustrator",
        "Ann Lee ; Eva Berg, translator, Tom Ray, editor|editor",
        "by Ann Lee and Tom Ray|author",
        "Ann Lee ; with Ed Berg and Tom Ray|contributor",
        "Ann Lee ; based on the novel by Tom Ray|source-author"
      })
  void anAddedEntryTakesTheRoleBesideItsSurname(String statement, String role) {
    assertThat(credits(edition(MAIN, "=245  10$aEbb /$c" + statement, "=700  1\\$aRay, Tom.")))
        .filteredOn(credit -> credit.contains("Ray"))
        .containsExactly(role + " Ray, Tom");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "translated from the Norwegian and introduced by Tom Ray.|Ray, Tom",
        "[traducción del inglés, J. M. de Vega]|Vega, J. M. de",
        "aus dem Norwegischen von Eva Berg-Stein|Berg-Stein, Eva",
        "translated by Tom Lee|Lee, Tom"
      })
  void aTranslatorNamedOnlyInTheStatementIsInverted(String clause, String name) {
    EditionDescription edition = edition(MAIN, "=245  10$aEbb /$cAnn Lee ; " + clause);
    assertThat(credits(edition)).containsExactly("author Lee, Ann", "translator " + name);
    assertThat(edition.has(Trait.TRANSLATION)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "translated from the Russian",
        "translated by the author",
        "translated for National Ports and Harbours Administration"
      })
  void noTranslatorIsGuessed(String clause) {
    assertThat(credits(edition(MAIN, "=245  10$aEbb /$cAnn Lee ; " + clause)))
        .containsExactly("author Lee, Ann");
  }

  @Test
  void theStatementCorrectsAnEntryWithAFullerSurnameOrADefaultRole() {
    assertThat(
            credits(
                edition(
                    MAIN,
                    "=245  10$aEbb /$cAnn Lee ; traducció de Joan Vega",
                    "=700  1\\$aVega i Mar, Joan$4aut")))
        .containsExactly("author Lee, Ann", "translator Vega i Mar, Joan");
  }

  @Test
  void aNarratorComesFromThePerformerNote() {
    assertThat(
            credits(
                edition(
                    "=LDR  00000nim a2200000 a 4500",
                    MAIN,
                    "=245  10$aEbb",
                    "=511  0\\$aRead by Tom Ray.")))
        .contains("narrator Ray, Tom");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$aRay, Tom E.,$cSir,$d1859-1930.",
        "$aRay, Sir Tom E.,$d1859-1930",
        "$aRay, Tom E., Sir, 1859-1930."
      })
  void titlesOfRankAndDatesAreKeptOutOfTheName(String field) {
    assertThat(book("=100  1\\" + field).contributions().get(0).agent())
        .isEqualTo(
            new Heading(Heading.Kind.PERSON, "Ray, Tom E.", "Sir", "1859-1930", "", List.of()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$0(DLC)n  79001234",
        "$0(DLC)n79-1234",
        "$0https://id.loc.gov/authorities/names/n79001234.",
        "$1http://id.loc.gov/rwo/agents/n79001234"
      })
  void anLcNumberAndItsIriAreEqual(String id) {
    assertThat(book(MAIN + id).contributions().get(0).agent().identifiers())
        .containsExactly("http://id.loc.gov/authorities/names/n79001234");
  }
}
