package org.stemma.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A reader's browser. It can reach this machine only. */
public final class Browser {

  private final ChromeDriver driver = Chromium.driver();
  private boolean scripts = true;

  private Browser() {}

  /** The shared browser as new: desktop, light, with JavaScript, and nothing remembered. */
  public static Browser fresh() {
    Browser browser = new Browser().javaScript(true);
    browser.driver.executeScript("try { localStorage.clear(); sessionStorage.clear(); } catch {}");
    browser.driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
    browser.open("about:blank").errors();
    return browser.desktop().light();
  }

  public Browser phone() {
    return viewport(360, 740);
  }

  public Browser desktop() {
    return viewport(1280, 900);
  }

  public Browser viewport(int width, int height) {
    return emulate(
        "setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  public Browser light() {
    return theme("light");
  }

  public Browser dark() {
    return theme("dark");
  }

  /** Applies to the pages opened after it. */
  public Browser javaScript(boolean on) {
    scripts = on;
    return emulate("setScriptExecutionDisabled", Map.of("value", !on));
  }

  public Browser open(Object address) {
    driver.get(address.toString());
    return this;
  }

  /** The first element that matches a CSS selector, once there is one. */
  public WebElement find(String selector) {
    return await(page -> page.findElement(By.cssSelector(selector)));
  }

  /** The text of each element that matches a CSS selector now. */
  public List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
  }

  /** Waits until a condition gives something other than null or false. */
  public <T> T await(Function<WebDriver, T> condition) {
    return new WebDriverWait(driver, Duration.ofSeconds(30), Duration.ofMillis(50))
        .ignoring(StaleElementReferenceException.class)
        .until(condition);
  }

  /** Types on the keyboard, wherever the focus is. */
  public Browser press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
    return this;
  }

  /** What axe finds against WCAG 2.2 AA, a line for each element at fault. */
  public List<String> accessibilityFaults() {
    boolean before = scripts;
    javaScript(true);
    List<String> faults = Axe.faults(driver);
    javaScript(before);
    return faults;
  }

  public boolean scrollsSideways() {
    return Boolean.TRUE.equals(
        driver.executeScript(
            "const page = document.documentElement; return page.scrollWidth > page.clientWidth"));
  }

  /** Script errors, policy violations and failed requests since the last call. */
  public List<String> errors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Saves the whole page as target/screenshots/NAME.png. */
  public Path screenshot(String name) {
    Object size =
        driver.executeScript(
            "const page = document.documentElement; return {x: 0, y: 0, scale: 1, width: page.scrollWidth, height: Math.min(page.scrollHeight, 6000)}");
    Object image =
        driver
            .executeCdpCommand(
                "Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", size))
            .get("data");
    try {
      Path folder = Files.createDirectories(Path.of("target", "screenshots"));
      return Files.write(folder.resolve(name + ".png"), Base64.getDecoder().decode((String) image));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public ChromeDriver driver() {
    return driver;
  }

  private Browser theme(String scheme) {
    // Without motion, colours are never measured halfway through a transition.
    return emulate(
        "setEmulatedMedia",
        Map.of(
            "features",
            List.of(
                Map.of("name", "prefers-color-scheme", "value", scheme),
                Map.of("name", "prefers-reduced-motion", "value", "reduce"))));
  }

  private Browser emulate(String command, Map<String, Object> arguments) {
    driver.executeCdpCommand("Emulation." + command, arguments);
    return this;
  }
}
