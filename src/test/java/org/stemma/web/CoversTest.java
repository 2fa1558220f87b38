package org.stemma.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.model.Format;
import org.stemma.model.Identifier;
import org.stemma.model.Link;
import org.stemma.settings.Settings;

class CoversTest {
  private static final List<Identifier> ISBN =
      List.of(new Identifier(Identifier.Scheme.ISBN, "9781999900076"));

  private static String image(Settings settings, List<Identifier> identifiers, String linked) {
    return new Covers(settings)
        .of("We", "", Format.BOOK, identifiers, List.of(new Link(Link.Kind.COVER, linked, "", "")))
        .image();
  }

  @Test
  void noImageIsFetchedUntilTheLibraryAllowsIt() {
    assertThat(image(Settings.defaults(), ISBN, "https://shop.example/we.jpg")).isEmpty();
    assertThat(new Covers(Settings.defaults()).origins()).isEmpty();
  }

  @Test
  void theFirstAddressThatCanBeFilledIsUsed() {
    Settings settings =
        Settings.defaults()
            .with("cover.url", "https://a.example/{isbn}.jpg https://b.example?n={oclc}");
    assertThat(image(settings, ISBN, "")).isEqualTo("https://a.example/9781999900076.jpg");
    assertThat(image(settings, List.of(new Identifier(Identifier.Scheme.OCLC, "1&2")), ""))
        .isEqualTo("https://b.example?n=1%262");
    assertThat(image(settings, List.of(), "")).isEmpty();
    assertThat(new Covers(settings).origins())
        .containsExactly("https://a.example", "https://b.example");
  }

  @ParameterizedTest
  @CsvSource({
    "https://shop.example/we.jpg, true", "http://shop.example/we.jpg, false",
    "https://shop.example.other.example/we.jpg, false",
        "https://shop.example@other.example/we.jpg, false"
  })
  void aRecordsImageMustBeAtAnAllowedOrigin(String url, boolean shown) {
    assertThat(
            image(
                Settings.defaults().with("cover.origins", "https://shop.example"), List.of(), url))
        .isEqualTo(shown ? url : "");
  }

  @Test
  void titlesSpreadOverAllDesigns() {
    Covers covers = new Covers(Settings.defaults());
    assertThat(
            IntStream.range(1000, 2000)
                .mapToObj(n -> covers.of("Report " + n, "", Format.BOOK).classes())
                .distinct())
        .hasSize(60);
  }

  @Test
  void aLongTitleIsCutBetweenCharacters() {
    assertThat(new Covers(Settings.defaults()).of("𠀀".repeat(100), "", Format.BOOK).title())
        .isEqualTo("𠀀".repeat(70) + "…");
  }
}
