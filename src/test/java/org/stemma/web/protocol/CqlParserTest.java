package org.stemma.web.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.search.DateFacet;
import org.stemma.search.Query;
import org.stemma.search.SearchField;
import org.stemma.search.Sort;
import org.stemma.search.YearRange;

class CqlParserTest {
  private static Query any(String text) {
    return new Query.Words(SearchField.ANY, text);
  }

  private static Query query(String cql) {
    return CqlParser.parse(cql).query();
  }

  @Test
  void booleansGroupFromTheLeft() {
    assertThat(query("a OR b and c not d"))
        .isEqualTo(
            new Query.And(
                List.of(
                    new Query.Or(List.of(any("a"), any("b"))), any("c"), new Query.Not(any("d")))));
    assertThat(query("a or (b and c)"))
        .isEqualTo(new Query.Or(List.of(any("a"), new Query.And(List.of(any("b"), any("c"))))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "title=gynt",
        "DC.Title = \"gynt\"",
        "((dc.title cql.all/relevant gynt))",
        ">x=\"info:srw/cql-context-set/1/dc-v1.1\" x.title=gynt",
        ">\"info:srw/cql-context-set/1/dc-v1.1\" title=gynt"
      })
  void spellingsOfOneClause(String cql) {
    assertThat(query(cql)).isEqualTo(new Query.Words(SearchField.TITLE, "gynt"));
  }

  @Test
  void keywordsAndEscapedCharactersAreTerms() {
    assertThat(query("and and \"or\"")).isEqualTo(new Query.And(List.of(any("and"), any("or"))));
    assertThat(query("\"who\\? \\\"me\\\" m\\*a rev*\"")).isEqualTo(any("who? \"me\" m a rev*"));
    assertThat(query("cql.anywhere =/unmasked who?")).isEqualTo(any("who?"));
  }

  @Test
  void datesAreRangesOfYears() {
    assertThat(query("dc.date < 1900"))
        .isEqualTo(new Query.Dated(DateFacet.PUBLISHED, new YearRange(null, 1899)));
    assertThat(query("dc.date within \"1950 1960-12-31\""))
        .isEqualTo(new Query.Dated(DateFacet.PUBLISHED, new YearRange(1950, 1960)));
    assertThat(CqlParser.parse("a sortBy dc.date/sort.descending").sort()).isEqualTo(Sort.NEWEST);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a and|10",
        "peer gynt|10",
        "title=|10",
        "(a|13",
        "a)|13",
        "\"a|14",
        "\"a\\|14",
        "x.title=a|15",
        "(>x=\"info:srw/cql-context-set/1/dc-v1.1\" a) and x.title=a|15",
        "dc.colour=red|16",
        "title encloses a|19",
        "title =/fuzzy a|20",
        "title > a|22",
        "title == a|22",
        "title=\"\"|27",
        "wom?n|28",
        "^a|31",
        "dc.date=soon|36",
        "a prox/distance=1 b|39",
        "a and/rel.combine=sum b|46",
        "*ing|49",
        "title adj \"a b*\"|49",
        "a sortby title date|84",
        "a sortby dc.subject|88",
        "a sortby title/descending|90"
      })
  void whatCannotBeSearchedGetsItsDiagnostic(String cql, int number) {
    assertDiagnostic(cql, number);
  }

  @Test
  void limitsHaveTheirDiagnostics() {
    assertDiagnostic("a".repeat(2001), 12);
    assertDiagnostic("(".repeat(13) + "a" + ")".repeat(13), 13);
    assertDiagnostic("a or ".repeat(64) + "a", 38);
  }

  @Property(tries = 2000, seed = "7")
  void anyTextGivesAQueryOrADiagnostic(@ForAll("pieces") @Size(max = 8) List<String> pieces) {
    try {
      assertThat(query(String.join("", pieces))).isNotNull();
    } catch (Diagnostic.Raised e) {
      assertThat(e.diagnostic.uri()).startsWith("info:srw/diagnostic/1/");
    }
  }

  @Provide
  Arbitrary<List<String>> pieces() {
    return Arbitraries.of(
            "(",
            ")",
            "\"",
            "\\",
            "/",
            "=",
            "<",
            ">",
            "*",
            " ",
            ".",
            "a",
            "1",
            " and ",
            " sortby ",
            "dc.date",
            " any ",
            "title")
        .list();
  }

  private static void assertDiagnostic(String cql, int number) {
    assertThatThrownBy(() -> CqlParser.parse(cql))
        .isInstanceOfSatisfying(
            Diagnostic.Raised.class,
            raised ->
                assertThat(raised.diagnostic.uri()).isEqualTo("info:srw/diagnostic/1/" + number));
  }
}
