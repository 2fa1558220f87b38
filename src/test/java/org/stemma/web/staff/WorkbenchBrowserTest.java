package org.stemma.web.staff;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.testing.Browser;
import org.stemma.testing.TestLibrary;

class WorkbenchBrowserTest {
  private static TestLibrary library;
  private static String site;

  @BeforeAll
  static void open(@TempDir Path folder) {
    library = new TestLibrary(folder);
    library.add(Shelf.records(100) + "\n=LDR  00000nam\\a2200000\\a\\4500\nnot a field\n");
    Librarian.addAccount(library, "desk");
    site = library.serve();
  }

  @AfterAll
  static void close() {
    library.close();
  }

  private static void signIn(Browser browser) {
    browser
        .find("[name=name]")
        .sendKeys(
            "desk",
            org.openqa.selenium.Keys.TAB,
            Librarian.PASSWORD,
            org.openqa.selenium.Keys.ENTER);
    browser.find(".staff-bar");
  }

  @Test
  void aLibrarianMovesAnEditionWithoutJavaScript() {
    String doll = library.workId("doll-1");
    String nora = library.workId("nora");
    Browser browser = Browser.fresh().javaScript(false).open(site + "/staff/find?q=nora");
    signIn(browser);
    browser.find("#works a").click();
    browser.find("[name=pick]").click();
    browser.find("[value=move]").click();
    browser.find("[name=q]").clear();
    browser.find("[name=q]").sendKeys("dukkehjem", org.openqa.selenium.Keys.ENTER);
    browser.find("#works a[href*='other=" + doll + "']").click();
    assertThat(browser.find("#after .marked").getText()).contains("Nora");
    browser.find("#confirm button").click();
    String undo = browser.find(".staff-done a").getDomProperty("href");
    assertThat(browser.open(site + "/works/" + nora).find("h1").getText())
        .isEqualTo("A doll's house");

    browser.open(undo).find("#confirm button").click();
    browser.find("#log");
    assertThat(browser.open(site + "/works/" + nora).find("h1").getText())
        .isEqualTo("Nora oder ein Puppenheim");
  }

  @Test
  void everyKindOfPageIsAccessibleInBothThemes() {
    String doll = library.workId("doll-1");
    Browser browser = Browser.fresh().open(site + "/staff");
    check(browser);
    signIn(browser);
    browser
        .open(
            site
                + "/staff/change?action=relate&relation=about&id="
                + library.workId("arne")
                + "&other="
                + doll)
        .find("#confirm button")
        .click();
    browser.find(".staff-done");
    check(browser);
    for (String path :
        List.of(
            "",
            "/review/works?lang=fr",
            "/find?q=dumas&lang=es",
            "/edit/" + library.edition("brand").credits().get(0).agent().id(),
            "/change?action=merge&id=" + doll + "&other=" + library.workId("nora"),
            "/log?lang=nb",
            "/transfer")) {
      check(browser.open(site + "/staff" + path));
    }
    assertThat(browser.errors()).isEmpty();
    check(browser.open(site + "/staff/change?action=split&id=" + doll));
  }

  private static void check(Browser browser) {
    String page = browser.driver().getCurrentUrl();
    browser
        .driver()
        .executeScript(
            "document.querySelectorAll('main details').forEach(fold => fold.open = true)");
    assertThat(browser.desktop().light().accessibilityFaults()).as(page).isEmpty();
    assertThat(browser.phone().dark().accessibilityFaults()).as(page).isEmpty();
    assertThat(browser.scrollsSideways()).as(page).isFalse();
  }
}
