package org.stemma.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LanguagesTest {
  @Test
  void namesACodeInTheReadersLanguage() {
    assertThat(Languages.name("fre", Locale.ENGLISH)).isEqualTo("French");
    assertThat(Languages.name("ger", Locale.FRENCH)).isEqualTo("Allemand");
    assertThat(Languages.name("grc", Locale.ENGLISH)).isEqualTo("Ancient Greek");
    assertThat(Languages.name("myn", Locale.ENGLISH)).isEqualTo("Mayan languages");
    assertThat(Languages.name("qqq", Locale.ENGLISH)).isEqualTo("qqq");
  }

  @Test
  void findsTheCodeOfANameCodeOrTag() {
    assertThat(List.of("French", "fransk", "Français.", "FRA", "fre", "fr", "fr-CA"))
        .allSatisfy(text -> assertThat(Languages.code(text)).contains("fre"));
    assertThat(Languages.code("Norsk")).contains("nor");
    assertThat(Languages.code("scr")).contains("hrv");
    assertThat(Languages.code("Selections")).isEmpty();
    assertThat(Languages.code("und")).isEmpty();
  }

  @Test
  void givesTheShortestTag() {
    assertThat(Stream.of("fre", "heb", "rum", "nob", "grc").map(Languages::tag))
        .containsExactly("fr", "he", "ro", "nb", "grc");
  }
}
