package org.stemma.web.identify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.stemma.testing.SampleSite;

class MapTest {
  private static final String MAP = Reader.work("peer-gynt-1867") + "/map";
  private static final String GRIEG = SampleSite.library().workId("grieg-peer-gynt-score");

  @Test
  void theListHasTheLinksAndControlsOfTheDrawing() {
    Document drawn = Jsoup.parse(SampleSite.get(MAP + "?open=" + GRIEG).body());
    Document listed = Jsoup.parse(SampleSite.get(MAP + "?view=list&open=" + GRIEG).body());
    List<String> links =
        listed.select(".map-list a").eachAttr("href").stream()
            .map(href -> href.replaceFirst("view=list&?", "").replaceFirst("\\?$", ""))
            .toList();

    assertThat(links)
        .contains(Reader.work("egk-peer-gynt"), Reader.creator("grieg-peer-gynt-score"));
    assertThat(drawn.select(".wide a[href]").eachAttr("href"))
        .containsExactlyInAnyOrderElementsOf(links);
    assertThat(drawn.select(".narrow a[href]").eachAttr("href")).containsExactlyElementsOf(links);
  }

  @Test
  void aNeighbourOpensInPlaceByKeyboardAndTheBackButtonClosesIt() {
    Reader reader = new Reader().opens(MAP);
    assertThat(reader.reads(".wide .relation")).doesNotContain("Composer");

    reader
        .browser
        .driver()
        .executeScript(
            "document.querySelector(arguments[0]).focus()", ".wide [data-node=" + GRIEG + "]");
    reader
        .browser
        .press(Keys.ENTER)
        .await(
            page ->
                GRIEG.equals(page.switchTo().activeElement().getDomAttribute("data-node"))
                    && reader.reads(".wide .relation").contains("Composer"));

    reader.browser.driver().navigate().back();
    reader.browser.await(page -> !reader.reads(".wide .relation").contains("Composer"));
    assertThat(reader.browser.errors()).isEmpty();
  }

  @Test
  void itIsFilteredWithoutJavaScript() {
    Reader reader = new Reader();
    reader.browser.javaScript(false);

    reader.opens(MAP).follows("#map .chip", "Criticism");

    assertThat(reader.sees(".wide .relation")).containsExactly("Discussed in");
    assertThat(reader.reads(".wide .node title")).contains("Dyret i mennesket");
  }
}
