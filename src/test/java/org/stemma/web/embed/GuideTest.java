package org.stemma.web.embed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.Keys;
import org.stemma.testing.Browser;
import org.stemma.testing.SampleSite;

/** Saves each example of docs/embedding.md as a file and opens it, as the guide says to. */
class GuideTest {
  private static final Map<String, String> SIGNS_OF_LIFE =
      Map.of(
          "stemma-search",
          "form input",
          "stemma-results",
          ".hits li",
          "stemma-shelf",
          ".row li",
          "stemma-work",
          ".lines .status");

  static Stream<String> examples() throws IOException {
    String guide =
        Files.readString(Path.of("docs/embedding.md"))
            .replace("http://localhost:8080", SampleSite.url(""));
    return Pattern.compile("(?ms)^```html\n(.*?)^```")
        .matcher(guide)
        .results()
        .map(block -> block.group(1));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void works(String html, @TempDir Path folder) throws IOException {
    List<Element> parts =
        Jsoup.parse(html).select(String.join(",", SIGNS_OF_LIFE.keySet()) + ", iframe, form");
    assertThat(parts).isNotEmpty();
    Browser browser =
        Browser.fresh().open(Files.writeString(folder.resolve("try.html"), html).toUri());
    for (Element part : parts) {
      switch (part.tagName()) {
        case "iframe" -> {
          browser.driver().switchTo().frame(0);
          assertAlive(browser, browser.find(".needs-script > *").getTagName());
          browser.driver().switchTo().defaultContent();
        }
        case "form" -> {
          browser.find("[name=q]").sendKeys("peer gynt", Keys.ENTER);
          assertThat(browser.find("main a[href^='/works/']").getDomAttribute("href"))
              .contains("branch=");
        }
        default -> assertAlive(browser, part.tagName());
      }
    }
    assertThat(browser.errors()).isEmpty();
  }

  private static void assertAlive(Browser browser, String tag) {
    assertThat(new Shadow(browser, tag).find(SIGNS_OF_LIFE.get(tag)).isDisplayed()).isTrue();
  }

  @Test
  void namesEveryAttribute() throws IOException {
    assertThat(Files.readString(Path.of("docs/embedding.md")))
        .contains(
            Arrays.stream(WidgetKind.values())
                .flatMap(kind -> kind.attributes().stream())
                .map(name -> "| `" + name + "`")
                .toList());
  }
}
