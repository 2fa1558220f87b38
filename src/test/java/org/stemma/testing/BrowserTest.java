package org.stemma.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checks that page tests rely on must be able to fail. */
class BrowserTest {
  private static final String PAGE =
      """
      <!doctype html><html lang="en"><title>Test</title>
      <style>@media (prefers-color-scheme: dark) { p { color: #eee } }</style>
      <p style="width: 500px">Plain</p>
      <script>document.querySelector('p').textContent = 'Enhanced'; missing();</script>
      """;

  @Test
  void findsFaultsOfContrastWidthAndScript(@TempDir Path folder) throws IOException {
    URI page = Files.writeString(folder.resolve("page.html"), PAGE).toUri();
    Browser browser = Browser.fresh().open(page);
    assertThat(browser.texts("p")).containsExactly("Enhanced");
    assertThat(browser.errors()).singleElement().asString().contains("missing");
    assertThat(browser.accessibilityFaults()).isEmpty();
    assertThat(browser.scrollsSideways()).isFalse();

    browser.phone().dark().javaScript(false).open(page);
    assertThat(browser.texts("p")).containsExactly("Plain");
    assertThat(browser.accessibilityFaults())
        .singleElement()
        .asString()
        .startsWith("color-contrast");
    assertThat(browser.scrollsSideways()).isTrue();
    assertThat(browser.screenshot("browser-test")).isNotEmptyFile();
  }

  @Test
  void findsFaultsInAFrameAndAfterThePageHasChanged(@TempDir Path folder) throws IOException {
    Browser browser =
        Browser.fresh().open(Files.writeString(folder.resolve("page.html"), PAGE).toUri());
    assertThat(browser.accessibilityFaults()).isEmpty();
    assertThat(browser.dark().accessibilityFaults()).hasSize(1);

    browser
        .light()
        .driver()
        .executeAsyncScript(
            "document.body.append(Object.assign(document.createElement('iframe'), {title: 'Frame', srcdoc: '<img src=none>', onload: () => arguments[0]()}))");
    assertThat(browser.accessibilityFaults()).singleElement().asString().startsWith("image-alt");
  }
}
