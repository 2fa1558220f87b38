package org.stemma.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.model.EntityRef;
import org.stemma.model.Relation;
import org.stemma.model.Relationship;
import org.stemma.model.Work;
import org.stemma.testing.SampleSite;
import org.stemma.testing.TestLibrary;

class ObjectsAmongBooksTest {
  private static final String SAMPLE = "urn:x-stemma-sample:";

  @Test
  void aPaintersPageShowsHisPrintsAndTheBooksByAndAboutHim() {
    String munch = SampleSite.library().edition(SAMPLE + "scream").credits().get(0).agent().id();
    assertThat(Jsoup.parse(SampleSite.get("/agents/" + munch).body()).select("main").text())
        .contains(
            "The Scream",
            "Henrik Ibsen at the Grand Café",
            "The private journals of Edvard Munch",
            "About");
    assertThat(SampleSite.library().edition("prideaux-munch").subjects())
        .extracting(EntityRef::id)
        .contains(munch);
  }

  @Test
  void anObjectIsLinkedToTheWorkThatItIsAbout() {
    TestLibrary sample = SampleSite.library();
    assertThat(
            sample
                .catalogue()
                .work(sample.workId(SAMPLE + "playbill"))
                .orElseThrow()
                .work()
                .relationships())
        .extracting(Relationship::relation, Relationship::targetId)
        .containsExactly(tuple(Relation.ABOUT, sample.workId("peer-gynt-1867")));
  }

  @Test
  void aMakerWithOnlyAnAddressIsShownOnceAnotherFileNamesHer(@TempDir Path folder)
      throws IOException {
    Path objects =
        Files.writeString(
            folder.resolve("objects.ttl"),
            Imported.PREFIXES
                + ":a a crm:E22 ; crm:P102 \"[??]\" ; crm:P108i [ crm:P14 :maker ] .");
    Path people =
        Files.writeString(
            folder.resolve("people.ttl"),
            Imported.PREFIXES
                + ":maker a crm:E21 ; rdfs:label \"Harriet Backer\" ; crm:P98i [ crm:P4 \"1845\" ] .");
    try (TestLibrary library = new TestLibrary(folder.resolve("data"))) {
      Supplier<Work> work =
          () ->
              library
                  .catalogue()
                  .work(library.workId("https://museum.example/a"))
                  .orElseThrow()
                  .work();
      library.run("import", objects);
      assertThat(work.get().title().main()).isEqualTo("[Untitled]");
      assertThat(work.get().credits()).isEmpty();
      library.run("import", people);
      assertThat(work.get().credits())
          .extracting(credit -> credit.agent().name())
          .containsExactly("Harriet Backer");
    }
  }

  @Test
  void twoUntitledPaintingsByOnePainterAreTwoWorks(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("paintings.ttl"),
            Imported.PREFIXES
                + """
        :a a crm:E22 ; crm:P102 "Untitled" ; crm:P108i [ crm:P14 :painter ] .
        :b a crm:E22 ; crm:P102 "Untitled" ; crm:P108i [ crm:P14 :painter ] .
        :painter rdfs:label "Mark Rothko" .
        """);
    try (TestLibrary library = new TestLibrary(folder.resolve("data"))) {
      assertThat(library.run("import", file).status()).isZero();
      assertThat(library.workId("https://museum.example/a"))
          .isNotEqualTo(library.workId("https://museum.example/b"));
    }
  }
}
