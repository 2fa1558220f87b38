package org.stemma.web.find;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;
import org.stemma.testing.Browser;
import org.stemma.testing.SampleSite;
import org.stemma.testing.TestLibrary;

class FindInBrowserTest {
  private final Browser browser = Browser.fresh();

  private void awaitAddress(String part) {
    browser.await(page -> page.getCurrentUrl().contains(part));
  }

  private WebElement focused() {
    return browser.driver().switchTo().activeElement();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/", "/search?q=ibsen&language=eng&not-format=video&size=6", "/search?q=hucklebery+qqqq",
            "/search/advanced?lang=fr",
        "/search/facets/language?language=fre", "/browse/people?from=c&lang=nb",
            "/browse/shelf?at=PT&lang=es", "/nowhere"
      })
  void eachKindOfPageIsAccessibleInBothThemesAndFitsAPhone(String path) {
    browser.open(SampleSite.url(path));
    assertThat(browser.accessibilityFaults()).isEmpty();
    browser.phone().dark();
    assertThat(browser.accessibilityFaults()).isEmpty();
    assertThat(browser.scrollsSideways()).isFalse();
    assertThat(browser.errors()).allMatch(error -> error.contains("/nowhere"));
  }

  @Test
  void suggestionsAreChosenByKeyboard() {
    WebElement box = browser.open(SampleSite.url("/")).find("[role=combobox]");
    box.sendKeys("pride and pre");
    browser.find("[aria-expanded=true]");
    browser.press(Keys.ESCAPE);
    assertThat(box.getDomAttribute("aria-expanded")).isEqualTo("false");
    assertThat(box.getDomProperty("value")).isEqualTo("pride and pre");

    browser.press(Keys.ARROW_DOWN).find("[aria-expanded=true]");
    browser.press(Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ARROW_UP);
    assertThat(browser.find("#" + box.getDomAttribute("aria-activedescendant")).getText())
        .contains("Pride and prejudice", "Jane Austen");
    browser.press(Keys.ENTER);
    awaitAddress("/works/" + SampleSite.library().workId("pride-1813"));
  }

  @Test
  void enterWithoutAChoiceSearchesForWhatWasTyped() {
    browser.open(SampleSite.url("/")).find("[role=combobox]").sendKeys("ibsen");
    browser.find("[aria-expanded=true]");
    assertThat(browser.accessibilityFaults()).isEmpty();
    browser.find("[role=combobox]").sendKeys(Keys.ENTER);
    awaitAddress("/search?q=ibsen");
    assertThat(browser.find(".offers").getText()).contains("Henrik Ibsen");
  }

  @Test
  void theFilterDialogKeepsTheFocusAndGivesItBack() {
    browser.phone().open(SampleSite.url("/search?q=odyssey"));
    assertThat(browser.find("#filters").isDisplayed()).isFalse();
    WebElement opener = browser.find("[aria-haspopup=dialog]");
    opener.sendKeys(Keys.ENTER);
    WebElement close = browser.find("dialog[open] button");
    assertThat(focused()).isEqualTo(close);
    close.sendKeys(Keys.chord(Keys.SHIFT, Keys.TAB));
    assertThat(focused().getText()).isEqualTo("Refine in advanced search");
    browser.press(Keys.TAB);
    assertThat(focused()).isEqualTo(close);
    assertThat(browser.accessibilityFaults()).isEmpty();

    browser.press(Keys.ESCAPE).await(page -> focused().equals(opener));
    opener.click();
    browser.find("dialog .value[href*='language=fre']").click();
    assertThat(browser.find(".applied").getText()).contains("French");
    browser.driver().navigate().back();
    browser.await(page -> browser.texts("dialog[open], .applied").isEmpty());
  }

  @Test
  void aPhoneWithoutScriptsSearchesFiltersSortsAndGoesBack() {
    browser
        .phone()
        .javaScript(false)
        .open(SampleSite.url("/"))
        .find("#q")
        .sendKeys("odyssey", Keys.ENTER);
    browser.find(".skip-to-filters").click();
    browser.find("#facet-published input[name=published-from]").sendKeys("1990", Keys.ENTER);
    assertThat(browser.find(".applied").getText()).contains("1990 or later");
    browser.find(".menu summary").click();
    browser.find(".menu a[href*='sort=title']").click();
    awaitAddress("q=odyssey&published-from=1990&sort=title");
    browser.driver().navigate().back();
    assertThat(browser.find(".menu summary").getText()).contains("Relevance");
    browser.find(".menu-button").click();
    browser.find("#site-menu a").click();
    awaitAddress("/browse");
  }

  @Test
  void theAdvancedFormSendsOnlyWhatIsFilledIn() {
    browser.open(SampleSite.url("/search/advanced")).find("[name=person]").sendKeys("fagles");
    new Select(browser.find("[name=role]")).selectByVisibleText("Translator");
    browser.find("main button").click();
    awaitAddress("/search?person=fagles&role=translator");
    assertThat(browser.driver().getCurrentUrl()).endsWith("translator");
    assertThat(browser.texts(".hit .byline"))
        .isNotEmpty()
        .allMatch(byline -> byline.contains("Homer"));
  }

  @Test
  void theFullListNarrowsAsOneTypes() {
    browser.open(SampleSite.url("/search/facets/creator")).find("[name=starts]").sendKeys("aust");
    browser.await(page -> browser.texts(".value").size() == 1);
    browser.find(".value").click();
    assertThat(browser.find(".applied").getText()).contains("Jane Austen");
  }

  @Test
  void aMissingCoverImageUncoversTheTypographicOne() throws IOException {
    AtomicInteger asked = new AtomicInteger();
    HttpServer covers =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    covers.createContext(
        "/",
        exchange -> {
          asked.incrementAndGet();
          exchange.sendResponseHeaders(404, -1);
          exchange.close();
        });
    covers.start();
    try {
      String template = "http://127.0.0.1:" + covers.getAddress().getPort() + "/{isbn}.jpg";
      TestLibrary library = SampleSite.library();
      browser.open(
          library.serve(library.settings().with("cover.url", template)) + "/search?q=1999900073");
      browser.await(page -> asked.get() > 0 && browser.texts(".cover img").isEmpty());
      assertThat(browser.find(".cover").isDisplayed()).isTrue();
    } finally {
      covers.stop(0);
    }
  }
}
