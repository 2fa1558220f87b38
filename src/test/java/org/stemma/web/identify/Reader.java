package org.stemma.web.identify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.List;
import java.util.stream.IntStream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.Select;
import org.stemma.testing.Browser;
import org.stemma.testing.SampleSite;

/** Someone at the sample catalogue, who types and follows links by their words. */
final class Reader {
  final Browser browser = Browser.fresh();

  static String work(String record) {
    return "/works/" + SampleSite.library().workId(record);
  }

  static String edition(String record) {
    return "/editions/" + SampleSite.library().edition(record).id();
  }

  /** The page of the first agent that a record names. */
  static String creator(String record) {
    return "/agents/" + SampleSite.library().edition(record).credits().get(0).agent().id();
  }

  Reader opens(String path) {
    browser.open(SampleSite.url(path));
    return this;
  }

  Reader searches(String words) {
    return opens("/search?q=" + URLEncoder.encode(words, UTF_8));
  }

  /** Fills in the advanced form, given as names and values in turn, and sends it. */
  Reader asks(String... fields) {
    opens("/search/advanced");
    for (int i = 0; i < fields.length; i += 2) {
      WebElement field = browser.find(".advanced [name=" + fields[i] + "]");
      if (field.getTagName().equals("select")) {
        new Select(field).selectByVisibleText(fields[i + 1]);
      } else {
        field.sendKeys(fields[i + 1]);
      }
    }
    return presses(browser.find(".advanced button.primary"));
  }

  /** Follows the first link that matches the selector and has these words in it. */
  Reader follows(String selector, String words) {
    return presses(having(selector, words));
  }

  Reader narrows(String facet, String value) {
    WebElement panel = browser.find("#facet-" + facet);
    if (panel.getDomAttribute("open") == null) {
      panel.findElement(By.tagName("summary")).click();
    }
    return follows("#facet-" + facet + " a.value", value);
  }

  Reader presses(WebElement control) {
    String before = browser.driver().getCurrentUrl();
    control.click();
    browser.await(ExpectedConditions.not(ExpectedConditions.urlToBe(before)));
    return this;
  }

  WebElement having(String selector, String words) {
    List<String> texts = sees(selector);
    int index =
        IntStream.range(0, texts.size())
            .filter(i -> texts.get(i).contains(words))
            .findFirst()
            .orElseThrow(
                () -> new AssertionError("No " + selector + " has \"" + words + "\", of " + texts));
    return browser.driver().findElements(By.cssSelector(selector)).get(index);
  }

  /** The text of each matching element, in one line and one round trip. */
  List<String> sees(String selector) {
    Object texts =
        browser
            .driver()
            .executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent.replace(/\\s+/g, ' ').trim())",
                selector);
    return ((List<?>) texts).stream().map(String::valueOf).toList();
  }

  String reads(String selector) {
    return String.join("\n", sees(selector));
  }

  /** What a description says under a label. */
  String fact(String label) {
    return sees(".facts > div").stream()
        .filter(line -> line.startsWith(label + " "))
        .map(line -> line.substring(label.length() + 1))
        .collect(joining("\n"));
  }

  List<String> results() {
    return sees(".hit h2");
  }

  List<String> editions() {
    return sees(".edition-rows > li");
  }
}
