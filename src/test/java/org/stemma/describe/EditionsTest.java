package org.stemma.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stemma.describe.Described.book;
import static org.stemma.describe.Described.edition;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.model.Attribute;
import org.stemma.model.ContentType;
import org.stemma.model.EditionDescription;
import org.stemma.model.Format;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Link;
import org.stemma.model.SeriesEntry;
import org.stemma.model.Trait;
import org.stemma.model.Years;

class EditionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c1987.|1987|1987",
        "1980-1987|1980|1987",
        "1980-87|1980|1987",
        "1990-|1990|",
        "1978 [i.e. 1987]|1987|1987",
        "1379 [2000]|2000|2000",
        "MDCCXC.|1790|1790",
        "2022-02-25|2022|2022"
      })
  void aDateOnlyInTheImprintCounts(String date, int from, @Nullable Integer to) {
    assertThat(book("=264  \\1$aOslo :$bKyst,$c" + date).published())
        .isEqualTo(new Years(from, to));
  }

  @Test
  void anImpossibleYearIsShownButNotFiled() {
    EditionDescription edition = book("=008  900101s3012", "=260  \\\\$c3012.");
    assertThat(edition.published()).isNull();
    assertThat(edition.first(Attribute.PUBLICATION_DATE)).isEqualTo("3012");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=008  900101r19901921",
        "=264  \\4$c©1921",
        "=046  \\\\$k1921",
        "=500  \\\\$aFirst published in Great Britain in 1921."
      })
  void theFirstAppearanceIsTheEarliestYearGiven(String field) {
    assertThat(book("=260  \\\\$c1990, c1950", field).firstAppeared()).isEqualTo(1921);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "am|=250  \\\\$aLarge print ed.|LARGE_PRINT|TEXT",
        "am|=338  \\\\$aonline resource|EBOOK|TEXT",
        "am|=007  cr|BOOK|TEXT",
        "as|=310  \\\\$aMonthly|SERIAL|TEXT",
        "im|=007  sd|AUDIOBOOK|SPOKEN_WORD",
        "jm|=007  sd|MUSIC|PERFORMED_MUSIC",
        "gm|=007  vd|VIDEO|MOVING_IMAGE",
        "em|=255  \\\\$aScale 1:50,000|MAP|CARTOGRAPHIC",
        "am|=502  \\\\$aThesis|THESIS|TEXT"
      })
  void formatAndContentFollowTheCodes(
      String type, String field, Format format, ContentType content) {
    EditionDescription edition =
        edition("=LDR  00000n" + type + " a2200000 a 4500", "=245  10$aEbb", field);
    assertThat(edition.formats().get(0)).isEqualTo(format);
    assertThat(edition.contentType()).isEqualTo(content);
  }

  @Test
  void traitsAreOfThisEditionOnly() {
    assertThat(book("=250  \\\\$aAbridged ed.", "=655  \\7$aGraphic novels.").traits())
        .containsExactly(Trait.ABRIDGED, Trait.GRAPHIC);
    assertThat(
            book(
                    "=250  \\\\$aUnabridged.",
                    "=500  \\\\$aAlso issued in braille.",
                    "=650  \\0$aGraphic novels$xHistory.")
                .traits())
        .isEmpty();
  }

  @Test
  void languagesAreCurrentCodes() {
    EditionDescription edition = book("=041  1\\$aengnor");
    assertThat(List.of(edition.languages(), edition.originalLanguages()))
        .containsExactly(List.of("eng"), List.of("nor"));
    assertThat(book("=041  0\\$aengscr$aFrench").languages()).containsExactly("eng", "hrv", "fre");
  }

  @Test
  void anIsbnHasThirteenDigitsOrIsInvalid() {
    assertThat(book("=020  \\\\$a0-306-40615-2 (pbk.)", "=020  \\\\$a0306406153").identifiers())
        .containsExactly(
            new Identifier(Identifier.Scheme.ISBN, "9780306406157"),
            new Identifier(Identifier.Scheme.INVALID, "0306406153"));
  }

  @Test
  void theImprintLosesItsPunctuationAndItsUnknowns() {
    assertThat(book("=260  \\\\$a[S.l. :$bKyst],$c1950.").first(Attribute.PUBLICATION))
        .isEqualTo("Kyst, 1950");
  }

  @Test
  void eachSubdivisionIsASubjectOfItsKind() {
    EditionDescription edition =
        book("=650  \\0$aLighthouses$zEngland$zDover$y19th century$vFiction.");
    assertThat(edition.subjects())
        .extracting(subject -> subject.kind().code() + " " + subject.name())
        .containsExactly(
            "topic Lighthouses",
            "place England",
            "place Dover (England)",
            "period 19th century",
            "genre Fiction");
    assertThat(edition.first(Attribute.SUBJECT_HEADING))
        .isEqualTo("Lighthouses — England — Dover — 19th century — Fiction");
  }

  @Test
  void aTracedSeriesIsGivenOnce() {
    assertThat(book("=490  1\\$aCoast books ;$v12", "=830  \\0$aCoast books (Oslo)").series())
        .containsExactly(
            new SeriesEntry(Heading.of(Heading.Kind.SERIES, "Coast books (Oslo)"), "12"));
  }

  @ParameterizedTest
  @CsvSource({
    "4\\$zWestby College holdings$uhttps://example.org/a, RELATED",
    "4\\$uhttps://example.org/cgi-bin/koha/opac-detail.pl?biblionumber=1, RELATED",
    "41$3Catalog record$uhttps://example.org/a, RELATED",
    "40$zHoldings: 1995-2003$uhttps://example.org/a, RESOURCE",
    "41$zOnline holdings$uhttps://example.org/a, RESOURCE"
  })
  void anotherLibrarysHoldingsAreNotAccess(String field, Link.Kind kind) {
    assertThat(book("=856  " + field).links()).extracting(Link::kind).containsExactly(kind);
  }

  @Test
  void onlyWebAddressesAreLinksAndACoverIsNotAccess() {
    assertThat(
            book(
                    "=856  40$uhttps://example.org/a$zLaw review online",
                    "=856  41$3Table of contents$uhttps://example.org/b",
                    "=856  4\\$3Cover image$uhttps://example.org/c",
                    "=856  40$ujavascript:alert(1)")
                .links())
        .extracting(Link::kind)
        .containsExactly(Link.Kind.RESOURCE, Link.Kind.CONTENTS, Link.Kind.COVER);
  }
}
