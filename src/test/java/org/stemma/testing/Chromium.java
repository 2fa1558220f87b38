package org.stemma.testing;

import java.io.File;
import java.time.Duration;
import java.util.Map;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The installed Chromium, started once for all tests. Nothing is downloaded. */
final class Chromium {
  // Selenium warns that it has no bindings for this version's DevTools, which the tests do not use.
  private static final java.util.logging.Logger SELENIUM_LOG =
      java.util.logging.Logger.getLogger("org.openqa.selenium");

  private static ChromeDriver driver;

  private Chromium() {}

  static synchronized ChromeDriver driver() {
    if (driver == null) {
      File browser = Programs.require("chromium", "chromium-browser", "google-chrome").toFile();
      File chromedriver = Programs.require("chromedriver").toFile();
      SELENIUM_LOG.setLevel(java.util.logging.Level.SEVERE);
      ChromeOptions options =
          new ChromeOptions()
              .setBinary(browser)
              .addArguments(
                  "--headless=new",
                  "--no-sandbox",
                  "--disable-gpu",
                  "--disable-dev-shm-usage",
                  "--hide-scrollbars",
                  "--disable-quic",
                  "--no-first-run",
                  "--disable-sync",
                  "--disable-background-networking",
                  "--disable-component-update",
                  "--no-proxy-server",
                  "--lang=en",
                  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1");
      options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
      driver =
          new ChromeDriver(
              new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build(),
              options);
      driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
      Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
    }
    return driver;
  }
}
