package org.stemma.web.identify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemma.model.Manifestation;
import org.stemma.testing.Browser;
import org.stemma.testing.SampleSite;

class AccessibilityTest {
  static Stream<String> pages() {
    Manifestation whales = SampleSite.library().edition("gibbons-whales");
    Manifestation odyssey = SampleSite.library().edition("odyssey-fagles-1996");
    return Stream.of(
        Reader.work("peer-gynt-1867") + "?format=book",
        Reader.work("ibsen-plays-meyer"),
        Reader.work("urn:x-stemma-sample:scream"),
        "/versions/" + odyssey.embodiments().get(0).expressionId(),
        Reader.edition("bayna-al-qasrayn"),
        Reader.edition("hong-lou-meng") + "/marc",
        "/compare?edition=" + odyssey.id() + "&edition=" + whales.id() + "&edition=m1",
        Reader.creator("churchill-early-life"),
        "/subjects/" + whales.subjects().get(0).id(),
        "/places/" + SampleSite.library().edition("map-firenze").subjects().get(0).id(),
        "/series/" + SampleSite.library().edition("nemesis").series().get(0).series().id(),
        Reader.work("master-i-margarita") + "/map",
        Reader.creator("nemesis") + "/map?view=list");
  }

  @ParameterizedTest
  @MethodSource("pages")
  void axeFindsNothingInEitherThemeAndThePageFitsAPhone(String path) {
    Browser browser = Browser.fresh().open(SampleSite.url(path));
    assertThat(browser.accessibilityFaults()).isEmpty();

    browser.phone().dark();
    assertThat(browser.accessibilityFaults()).isEmpty();
    assertThat(browser.scrollsSideways()).isFalse();
    assertThat(browser.errors()).isEmpty();
  }
}
