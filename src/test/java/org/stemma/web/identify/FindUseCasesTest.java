package org.stemma.web.identify;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The use cases of IFLA LRM's table 6.1 for the task Find. */
class FindUseCasesTest {
  private final Reader reader = new Reader();

  @Test
  void allEditionsOfAWorkByTheTitleOfOneOfThem() {
    reader.opens("/").browser.find("#q").sendKeys("orgueil et préjugés");
    reader
        .presses(reader.browser.find(".search-box button"))
        .follows(".hit h2 a", "Pride and prejudice");

    assertThat(reader.editions()).hasSize(10);
    assertThat(reader.sees(".language h3"))
        .containsExactly("English", "French", "Norwegian", "Spanish");
  }

  @Test
  void allVersionsOfAWorkInALanguage() {
    reader.opens(Reader.work("odyssey-wilson")).follows(".narrowing .chip", "French");

    assertThat(reader.sees(".version h4")).containsExactly("Translated by Philippe Jaccottet");
  }

  @Test
  void musicByAComposer() {
    assertThat(reader.asks("person", "Verdi", "role", "Composer").results())
        .singleElement()
        .asString()
        .containsIgnoringCase("traviata");
  }

  @Test
  void booksWithPicturesByAnIllustrator() {
    assertThat(reader.asks("person", "Arthur Rackham", "role", "Illustrator").results())
        .containsExactlyInAnyOrder("Peer Gynt", "Alice's adventures in Wonderland");
  }

  @Test
  void reportsIssuedByABody() {
    reader.searches("World Health Organization").follows(".offers a", "World Health Organization");

    assertThat(reader.sees(".work-card > a"))
        .containsExactlyInAnyOrder("Mercury", "The world health report 2000");
  }

  @Test
  void whetherTheCatalogueKnowsAPersonOfWhomItHasNothing() {
    reader.searches("Camilla Wergeland").follows(".offers a", "Camilla Collett");

    assertThat(reader.reads(".empty")).contains("has no works under it");
  }

  @Test
  void editionsPublishedInAPlace() {
    assertThat(reader.asks("place-name", "Edinburgh").results()).containsExactly("The Penelopiad");
  }

  @Test
  void worksThatOriginatedInAPlaceInAPeriod() {
    assertThat(
            reader
                .asks("place-name", "Italy", "created-from", "1860", "created-to", "1870")
                .results())
        .containsExactly("Peer Gynt");
  }

  @Test
  void worksUnderASubjectHeading() {
    assertThat(reader.asks("about", "Natural selection").results())
        .singleElement()
        .asString()
        .contains("origin of species");
  }

  @Test
  void worksUnderADeweyNumber() {
    assertThat(reader.asks("class-number", "599.547").results())
        .containsExactly("The natural history of the sperm whale");
  }

  @Test
  void worksAboutAPersonInTheAuthorityFile() {
    reader.searches("Ibsen, Henrik Johan").follows(".offers a", "Henrik Ibsen");

    assertThat(reader.sees("#about .work-card > a"))
        .contains("The quintessence of Ibsenism")
        .doesNotContain("Hedda Gabler");
  }
}
