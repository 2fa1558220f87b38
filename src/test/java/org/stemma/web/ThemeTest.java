package org.stemma.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.model.StemmaException;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;

class ThemeTest {
  @TempDir Path folder;

  private void write(String name, String text, Charset charset) throws IOException {
    Path file = folder.resolve("theme").resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text, charset);
  }

  @Test
  void aLibraryBringsItsOwnNameLookAndWords() throws IOException {
    write("static/our logo.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>", UTF_8);
    write("static/theme.css", "\ufeff:root { --radius: 0; }", UTF_8);
    write("templates/footer.html", "<footer th:text='#{hours}'></footer>", UTF_8);
    write(
        "messages/fr.properties",
        "search.button = Découvrir l'univers\r\nhours = Fermé lundi\r\n",
        ISO_8859_1);
    Settings settings =
        Settings.defaults()
            .with("library.name", "Harbour & Hill")
            .with("theme.logo", "our logo.svg")
            .with("theme.accent", "#135");
    try (ProbeSite site = new ProbeSite(folder, settings)) {
      Document page = site.page("/page?lang=fr");
      assertThat(page.title()).isEqualTo("Harbour & Hill");
      assertThat(page.select(".search-box button").text()).isEqualTo("Découvrir l'univers");
      assertThat(page.select("footer").text()).isEqualTo("Fermé lundi");
      assertThat(site.page("/page?lang=en").select("footer").text()).isEqualTo("Fermé lundi");
      assertThat(site.get(page.select(".brand img").attr("src")).body()).startsWith("<svg");
      assertThat(site.get("/static/site.css").body())
          .contains("--accent-light:#113355", "\n:root { --radius: 0; }");
    }
  }

  @Test
  void aLibraryAddsALanguageAndTheRestStaysEnglish() throws IOException {
    write("messages/ar.properties", "search.button = بحث", UTF_8);
    try (ProbeSite site =
        new ProbeSite(folder, Settings.defaults().with("web.languages", "ar, en"))) {
      Document page = site.page("/page", "Accept-Language", "fr");
      assertThat(page.select("html").attr("dir")).isEqualTo("rtl");
      assertThat(page.select(".search-box button, .skip-link").eachText())
          .containsExactly("Skip to content", "بحث");
      assertThat(page.select("footer").text()).doesNotContain("model-translated");
    }
  }

  @Test
  void aChangedFileGetsANewAddressWhileReloading() throws IOException {
    try (ProbeSite site = new ProbeSite(folder, Settings.defaults().with("theme.reload", "true"))) {
      String before = site.page("/page").select("[rel=stylesheet]").attr("href");
      write("static/theme.css", "h1 { color: red; }", UTF_8);
      assertThat(site.page("/page").select("[rel=stylesheet]").attr("href")).isNotEqualTo(before);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "theme.accent, teal-ish",
    "theme.logo, missing.png",
    "web.languages, de",
    "web.languages, ''",
    "web.base-url, library.example",
    "web.max-requests, 0",
    "cover.url, https://covers.example/{title}",
    "cover.url, covers/{isbn}",
    "cover.origins, *"
  })
  void aWrongSettingIsNamedAtStartUp(String key, String value) {
    assertThatThrownBy(() -> new ProbeSite(folder, Settings.defaults().with(key, value)).close())
        .isInstanceOf(StemmaException.class)
        .hasMessageContaining(key)
        .hasMessageNotContaining("\n");
  }

  @Test
  void aFaultInATemplateIsGivenByFileAndLine() throws IOException {
    write(
        "templates/footer.html",
        "<footer>\n\n  <p th:text='${nothing.there}'></p>\n</footer>",
        UTF_8);
    Templates templates =
        new Templates(
            new Theme(Settings.defaults().with("theme.reload", "true"), new DataFolder(folder)));
    assertThatThrownBy(
            () -> templates.render("footer", new Wording(Locale.ENGLISH, Map.of()), Map.of()))
        .hasMessageContaining("templates/footer.html")
        .hasStackTraceContaining("line 3");
  }

  @Test
  void aBrokenMessageIsNamedAtStartUp() throws IOException {
    write("messages/en.properties", "count.works = {0, plural, one {# work}", UTF_8);
    assertThatThrownBy(() -> new ProbeSite(folder, Settings.defaults()).close())
        .isInstanceOf(StemmaException.class)
        .hasMessageStartingWith("In theme/messages/en.properties, count.works cannot be read");
  }

  @Test
  void anyAccentBecomesLegibleOnBothPapers() {
    assertThat(Accent.contrast(0x000000, 0xffffff)).isEqualTo(21.0);
    Pattern hex = Pattern.compile("#(\\w{6})");
    for (int colour : new Random(5).ints(300, 0, 1 << 24).toArray()) {
      int[] shades =
          hex.matcher(Accent.rules("#%06x".formatted(colour)))
              .results()
              .mapToInt(m -> Integer.parseInt(m.group(1), 16))
              .toArray();
      assertThat(Accent.contrast(shades[0], 0xf1ede4)).isGreaterThan(4.5);
      assertThat(Accent.contrast(shades[1], 0x282521)).isGreaterThan(4.5);
    }
  }
}
