package org.stemma.web.identify;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.stemma.testing.SampleSite;

/** The use cases of IFLA LRM's table 6.1 for the task Obtain. */
class ObtainUseCasesTest {
  private static final String WITH_SUPPLIERS =
      SampleSite.library()
          .serve(
              SampleSite.library()
                  .settings()
                  .with("links.openurl", "https://example.org/loans")
                  .with("purchase.Bookshop", "https://example.org/shop/{isbn}"));

  private final Reader reader = new Reader();

  @Test
  void byALinkToAnOnlineEdition() {
    reader.opens(Reader.work("pride-1813")).follows(".narrowing .chip", "E-book");

    assertThat(reader.browser.find("#get-it .copy-lines a").getDomAttribute("href"))
        .isEqualTo("https://example.org/ebooks/pride-and-prejudice");
    assertThat(reader.reads("#get-it")).contains("library card");
  }

  @Test
  void byBorrowingACopyThatIsOnTheShelf() {
    reader.searches("penelopiad").follows(".hit h2 a", "Penelopiad");

    assertThat(reader.reads("#get-it"))
        .contains("On the shelf", "Central Library", "Fiction", "PR9199.3.A8");
  }

  @Test
  void byInterlibraryLoan() {
    reader.browser.open(WITH_SUPPLIERS + Reader.work("five-laws"));

    assertThat(
            reader
                .browser
                .find("#get-it a[href^='https://example.org/loans']")
                .getDomAttribute("href"))
        .contains("Ranganathan", "five");
  }

  @Test
  void byBuyingTheEditionThatTheCatalogueIdentifies() {
    reader.browser.open(WITH_SUPPLIERS + Reader.edition("odyssey-wilson"));

    assertThat(reader.having("#get-it a", "Bookshop").getDomAttribute("href"))
        .isEqualTo("https://example.org/shop/" + reader.fact("ISBN"))
        .matches(".*/978\\d{10}");
  }

  @Test
  void whenAndWhereAPersonWasBornAndDied() {
    reader.opens(Reader.work("peer-gynt-1867")).follows(".byline a", "Henrik Ibsen");

    assertThat(reader.fact("Born")).contains("March 20, 1828", "Skien");
    assertThat(reader.fact("Died")).contains("May 23, 1906", "Oslo");
  }

  @Test
  void theCountryInWhichACityIs() {
    reader.opens(Reader.creator("grieg-concerto-score")).follows(".facts a", "Bergen");

    assertThat(reader.fact("Located in")).isEqualTo("Norway");
  }
}
