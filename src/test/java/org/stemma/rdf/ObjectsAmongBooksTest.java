package org.stemma.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.model.EntityRef;
import org.stemma.model.Relation;
import org.stemma.model.Relationship;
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
