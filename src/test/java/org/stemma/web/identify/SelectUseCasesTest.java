package org.stemma.web.identify;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;

/** The use cases of IFLA LRM's table 6.1 for the task Select. */
class SelectUseCasesTest {
  private final Reader reader = new Reader();

  @Test
  void anEditionWithBothOriginalAndTranslation() {
    reader.opens(Reader.work("godot-fre"));
    reader.presses(reader.having(".edition-rows li", "Parallel text").findElement(By.tagName("a")));

    assertThat(reader.fact("Language")).startsWith("English and French");
  }

  @Test
  void anEditionWithAnIntroductionByAScholar() {
    reader.opens(Reader.work("odyssey-wilson")).browser.find("[name=within]").sendKeys("knox");
    reader.presses(reader.browser.find(".within button"));

    assertThat(reader.editions())
        .hasSize(2)
        .allMatch(row -> row.contains("Introduction by Bernard Knox"));
    assertThat(reader.sees(".version h4")).containsExactly("Translated by Robert Fagles");
  }

  @Test
  void aMapThatFitsAPocketAndStandsRain() {
    reader
        .searches("florence")
        .narrows("format", "Map")
        .follows(".hit h2 a", "Streetwise Florence");

    assertThat(reader.reads("#description"))
        .contains("laminated", "folded to 22 x 10 cm", "Water-resistant");
  }

  @Test
  void aMediumThatTheReaderCanUse() {
    reader
        .searches("pride and prejudice")
        .narrows("format", "Braille")
        .follows(".hit h2 a", "Pride and prejudice");
    assertThat(reader.editions()).singleElement().asString().contains("RNIB", "Braille");

    reader.follows(".narrowing .chip", "Large print");
    assertThat(reader.editions()).singleElement().asString().contains("Thorndike");
  }

  @Test
  void aCopyOnTheShelfInTheReadersOwnBranch() {
    reader.opens(Reader.work("peer-gynt-1867"));
    new Select(reader.browser.find(".within [name=branch]")).selectByVisibleText("Hillside Branch");
    reader.browser.find(".within [name=availability]").click();
    reader.presses(reader.browser.find(".within button"));

    // Watts's translation is on the shelf too, but not at Hillside, whose copy is on loan.
    assertThat(reader.editions()).singleElement().asString().startsWith("2009");
  }

  @Test
  void aCopyThatMayBeShownInAClassroom() {
    reader.opens(Reader.work("pride-film-dvd"));
    reader.browser.driver().findElements(By.name("edition")).forEach(WebElement::click);
    reader.presses(reader.browser.find(".compare-bar button"));

    assertThat(reader.having("#differences tr", "Rights").getText())
        .contains("may be shown in a classroom", "private home use");
    assertThat(reader.sees("#differences mark")).contains("Blu-ray disc");
    assertThat(reader.reads("#likenesses")).contains("Joe Wright");
  }

  @Test
  void anAspectOfASubject() {
    reader.asks("about", "whales").narrows("subject", "Whaling");

    assertThat(reader.results())
        .contains("The natural history of the sperm whale")
        .doesNotContain("The cultural lives of whales and dolphins");
  }

  @Test
  void aLanguageInWhichToReadOfASubject() {
    assertThat(reader.asks("about", "whales").narrows("language", "French").results())
        .containsExactly("Nos amies les baleines");
  }

  @Test
  void aTreatmentForAnAudience() {
    assertThat(reader.asks("about", "whales").narrows("audience", "Specialists").results())
        .containsExactly("The cultural lives of whales and dolphins");
  }

  @Test
  void worksWrittenInACenturyWheneverTheyWerePrinted() {
    reader
        .asks("about", "whales", "created-from", "1800", "created-to", "1849")
        .follows(".hit h2 a", "sperm whale");

    assertThat(reader.fact("Date of the work")).isEqualTo("1839");
    assertThat(reader.fact("Published")).contains("1973");
  }
}
