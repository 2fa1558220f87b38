package org.stemma.web.embed;

import java.util.List;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.stemma.testing.Browser;

/** The inside of one widget on the page that a browser has open. */
record Shadow(Browser browser, String host) {
  WebElement find(String selector) {
    return browser.await(
        page ->
            page.findElement(By.cssSelector(host))
                .getShadowRoot()
                .findElement(By.cssSelector(selector)));
  }

  /** The texts of what matches, once something does. */
  List<String> texts(String selector) {
    find(selector);
    return browser.await(
        page ->
            page
                .findElement(By.cssSelector(host))
                .getShadowRoot()
                .findElements(By.cssSelector(selector))
                .stream()
                .map(element -> element.getDomProperty("textContent"))
                .toList());
  }

  void await(String selector, String text) {
    browser.await(page -> texts(selector).stream().anyMatch(shown -> shown.contains(text)));
  }
}
