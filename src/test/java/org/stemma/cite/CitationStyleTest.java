package org.stemma.cite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stemma.model.Attribute;
import org.stemma.model.Format;
import org.stemma.model.Link;
import org.stemma.model.Role;
import org.stemma.testing.EditionSketch;

class CitationStyleTest {
  private static final Citation PEER_GYNT =
      Citation.of(
          new EditionSketch(1, "Peer Gynt: a dramatic poem")
              .by("Ibsen, Henrik", Role.AUTHOR)
              .by("Watts, Peter", Role.TRANSLATOR)
              .with(Attribute.EDITION, "2nd ed.")
              .published("[Harmondsworth]", "Penguin", 1966)
              .build());

  private static String cite(CitationStyle style, Citation citation) {
    return style.html(List.of(citation), Locale.ENGLISH).get(0);
  }

  @Test
  void aTranslationInEachStyle() {
    assertThat(Stream.of(CitationStyle.values()).map(style -> cite(style, PEER_GYNT)))
        .containsExactly(
            "Ibsen, H. (1966). <i>Peer Gynt: A dramatic poem</i> (P. Watts, Trans.; 2nd ed.). Penguin.",
            "Ibsen, Henrik. <i>Peer Gynt: A Dramatic Poem</i>. Translated by Peter Watts, 2nd ed., Penguin, 1966.",
            "Ibsen, Henrik. <i>Peer Gynt: A Dramatic Poem</i>. Translated by Peter Watts. 2nd ed. Harmondsworth: Penguin, 1966.");
  }

  @Test
  void onlyEnglishTitlesAreCapitalised() {
    Citation french = Citation.of(new EditionSketch(2, "Une maison de poupée").in("fre").build());
    assertThat(Jsoup.parse(cite(CitationStyle.MLA, french)).text())
        .startsWith("Une maison de poupée");
  }

  @Test
  void termsAreInTheReadersLanguage() {
    assertThat(CitationStyle.MLA.html(List.of(PEER_GYNT), Locale.FRENCH).get(0))
        .contains("Traduit par Peter Watts");
  }

  @Test
  void anEditionIsWordedInTheReadersLanguage() {
    assertThat(
            Stream.of("fr", "es", "nb")
                .map(
                    tag ->
                        CitationStyle.APA
                            .html(List.of(PEER_GYNT), Locale.forLanguageTag(tag))
                            .get(0)))
        .map(entry -> Jsoup.parse(entry).text().replaceAll(".*; |\\).*", ""))
        .containsExactly("2e éd.", "2.ª ed.", "2. utg.");
  }

  @ParameterizedTest
  @EnumSource(CitationStyle.class)
  void aFilmNamesItsDirector(CitationStyle style) {
    Citation film =
        Citation.of(
            new EditionSketch(2, "Emma").by("Wright, Joe", Role.DIRECTOR).as(Format.VIDEO).build());
    assertThat(cite(style, film)).containsOnlyOnce("Wright");
  }

  @Test
  void aBibliographyIsInTheOrderOfItsAuthors() {
    Citation austen =
        Citation.of(new EditionSketch(2, "Emma").by("Austen, Jane", Role.AUTHOR).build());
    assertThat(CitationStyle.APA.html(List.of(PEER_GYNT, austen), Locale.ENGLISH))
        .map(entry -> entry.split(",")[0])
        .containsExactly("Austen", "Ibsen");
  }

  @Test
  void markupInARecordStaysTextInEveryFormatAndLanguage() {
    for (Format format : Format.values()) {
      Citation citation =
          Citation.of(
              new EditionSketch(3, "<script>x</script> & <img src=x>")
                  .as(format)
                  .by("<b>Body</b>", Role.AUTHOR)
                  .with(Link.Kind.RESOURCE, "https://example.org/\"><b>")
                  .build());
      for (CitationStyle style : CitationStyle.values()) {
        for (String language : List.of("en", "fr", "es", "nb")) {
          Element entry =
              Jsoup.parse(style.html(List.of(citation), Locale.forLanguageTag(language)).get(0))
                  .body();
          assertThat(entry.select("script, img, b, a, [style]")).isEmpty();
          assertThat(entry.text()).containsIgnoringCase("<script>x</script> &");
        }
      }
    }
  }
}
