package org.stemma.web.obtain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.availability.FakeLibrarySystem;
import org.stemma.index.Facet;
import org.stemma.index.WorkSummary;
import org.stemma.model.Embodiment;
import org.stemma.search.SearchState;
import org.stemma.testing.Http;
import org.stemma.testing.TestLibrary;

/** Getting and citing a story that is in an anthology, and a work that is in several languages. */
class PiecesTest {
  private static final String BOOK =
      """
   =001  book
   =008  240115s1990\\\\\\\\enk\\\\\\\\\\\\\\\\\\\\\\000\\j\\eng\\d
   =245  00$aTales of the moor /$cedited by Ida Moss.
   =260  \\\\$aBath :$bMill Press,$c1990.
   =700  1\\$aMoss, Ida,$eeditor.
   =700  12$aWebb, Carl.$tPeat smoke.
   =700  12$aStone, Eva.$tGrey mare.
   =852  0\\$bCentral$h823 TAL$p1001
   =876  \\\\$p1001$jAvailable
   """;
  private static final String STORY =
      """
   =LDR  00000naa\\a2200000\\a\\4500
   =001  story
   =100  1\\$aPike, Nora.
   =245  10$aCurlew weather
   =773  0\\$tTales of the moor$gp. 41-58$wbook
   """;

  @TempDir Path folder;
  private TestLibrary library;

  @BeforeEach
  void open() {
    library = new TestLibrary(folder.resolve("data"));
    library.add(STORY);
    library.add(BOOK);
  }

  @AfterEach
  void close() {
    library.close();
  }

  private static Document page(String address) {
    return Jsoup.parse(Http.get(address).body(), address);
  }

  private long storiesOnTheShelf() {
    return library
        .catalogue()
        .hits(SearchState.of("curlew").with(Facet.AVAILABILITY, "available"), Locale.ENGLISH)
        .total();
  }

  @Test
  void aPieceFollowsItsHostsCopies() throws IOException {
    assertThat(storiesOnTheShelf()).isOne();
    library.run(
        "status", Files.writeString(folder.resolve("loans.csv"), "Barcode,Status\n1001,On loan\n"));
    assertThat(storiesOnTheShelf()).isZero();
    library.add(
        "=LDR  00000nx\\\\a2200000\\\\\\4500\n=001  h1\n=004  book\n=852  0\\$bEast$p1002\n=876  \\\\$p1002$jAvailable\n");
    assertThat(storiesOnTheShelf()).isOne();
    library.add(BOOK + "=942  \\\\$n1\n");
    assertThat(storiesOnTheShelf()).isZero();
    library.add(BOOK);
    assertThat(storiesOnTheShelf()).isOne();
    library.run("import", "--delete", Files.writeString(folder.resolve("gone.txt"), "book\n"));
    assertThat(storiesOnTheShelf()).isZero();
    assertThat(library.edition("story").items()).isEmpty();
  }

  @Test
  void aPieceNamesItsBookAndIsAskedForByTheBooksNumber() throws IOException {
    try (FakeLibrarySystem system = new FakeLibrarySystem()) {
      system.answers(
          """
     {"document": [{"id": "urn:book", "item": [
      {"id": "urn:1001", "unavailable": [{"service": "loan", "expected": "2031-03-04"}]}]}]}""");
      String site =
          library.serve(
              library
                  .settings()
                  .with("live.protocol", "daia")
                  .with("live.url", system.url())
                  .with("live.id", "urn:{record}")
                  .with("live.timeout-seconds", "30")
                  .with("links.request", "https://ils.example/{record}"));
      String id = library.edition("story").id();
      String where = "Look for “Curlew weather” in Tales of the moor, p. 41-58";
      Document story = page(site + "/editions/" + id);
      assertThat(story.expectFirst("#get-it").text()).contains(where, "On the shelf", "823 TAL");
      assertThat(story.select("#get-it a.button").attr("href"))
          .isEqualTo("https://ils.example/book");
      assertThat(page(site + "/copies?ids=" + id).text()).contains(where, "due March 4, 2031");
      assertThat(page(site + "/list?ids=" + id).text()).contains(where, "823 TAL");
      assertThat(
              Http.get(site + "/api/v1/works/" + library.workId("story") + "/availability").body())
          .contains("823 TAL");
    }
  }

  @Test
  void oneOfABooksContentsIsNamedWithTheBook() {
    String site = library.serve();
    List<String> works =
        library.edition("book").embodiments().stream()
            .filter(e -> e.role() == Embodiment.Role.CONTAINED)
            .map(Embodiment::workId)
            .toList();
    String where = "Look for “Peat smoke” in Tales of the moor";
    Document work = page(site + "/works/" + works.get(0));
    assertThat(work.expectFirst("#get-it").text()).contains(where, "823 TAL");
    assertThat(page(work.expectFirst("a[href^=/cite]").absUrl("href")).expectFirst("#apa").text())
        .isEqualTo("Webb, C. (1990). Peat smoke. In I. Moss (Ed.), Tales of the moor. Mill Press.");
    assertThat(page(site + "/list?ids=" + work.expectFirst("[name=add]").val()).text())
        .contains(where);
    assertThat(page(site + "/cite?ids=" + String.join("-", works)).select("#apa p")).hasSize(2);
  }

  @Test
  void copiesThatAPieceSharesAreCountedAndExportedOnce() {
    library.add(STORY.replace("Pike, Nora", "Webb, Carl").replace("Curlew weather", "Peat smoke"));
    String work = library.workId("story");
    assertThat(library.catalogue().summaries(List.of(work)).get(work))
        .extracting(WorkSummary::editions, summary -> summary.copies().total())
        .containsExactly(2, 1);
    assertThat(page(library.serve() + "/works/" + work).select(".get-it-edition")).hasSize(1);
    assertThat(library.edition("story").withOwnCopies().items()).isEmpty();
  }

  @Test
  void theReadersLanguageComesBeforeAnOnlineLinkOrAKnownStatus() {
    String novel =
        "=001  %s\n=041  %s\n=100  1\\$aHale, Ben.\n=240  10$aAdventures of river days\n=245  10$a%s\n%s\n\n";
    library.add(
        novel.formatted(
                "english",
                "0\\$aeng",
                "The adventures of river days",
                "=852  0\\$bCentral$p2001\n=856  4\\$zWestby College holdings$uhttps://westby.example/1")
            + novel.formatted(
                "norwegian",
                "1\\$anob$heng",
                "River days",
                "=852  0\\$bCentral$p2002\n=876  \\\\$p2002$jAvailable\n=856  40$uhttps://books.example/2"));
    String english = library.edition("english").id();
    String site = library.serve();
    String work = site + "/works/" + library.workId("english");
    assertThat(page(work).expectFirst("#get-it h3 a").attr("href")).endsWith(english);
    assertThat(page(work).expectFirst("a[href^=/cite]").attr("href")).endsWith(english);
    assertThat(page(work + "?lang=nb").expectFirst("#get-it h3 a").attr("href"))
        .endsWith(library.edition("norwegian").id());
    assertThat(
            library
                .catalogue()
                .hits(SearchState.of("river days"), Locale.ENGLISH)
                .items()
                .get(0)
                .edition()
                .id())
        .isEqualTo(english);
    assertThat(library.edition("english").hasOnlineAccess()).isFalse();
  }
}
