package org.stemma.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.model.EntityRef;
import org.stemma.testing.Http;
import org.stemma.testing.TestLibrary;

class NameListsTest {
  @TempDir static Path folder;
  private static TestLibrary library;
  private static String site;

  private static String book(String number, String... fields) {
    return "=LDR  00000nam a2200000 a 4500\n=001  %s\n=245  10$aVoyage %s\n=%s\n\n"
        .formatted(number, number, String.join("\n=", fields));
  }

  @BeforeAll
  static void serve() {
    library = new TestLibrary(folder);
    library.add(
        book("a", "110  1\\$aNorland.$bAssembly$n(1st :$d1901)")
            + book("b", "110  1\\$aNorland.$bAssembly$n(2nd :$d1905)")
            + book("c", "100  1\\$aHolm, Per$c(Geologist)", "800  1\\$aHolm, Per.$tWorks")
            + book("d", "100  1\\$aHolm, Per$c(Singer)", "800  1\\$aOrme, Tom.$tWorks")
            + book("e", "100  1\\$aOrme, Tom", "787  08$aHolmberg, Ada.$tA book that is not held"));
    site = library.serve();
  }

  @AfterAll
  static void stop() {
    library.close();
  }

  private static List<String> lines(BrowseList list, int size) {
    return library.catalogue().browse(list, "", "", size).entries().stream()
        .map(BrowsePage.Entry::heading)
        .toList();
  }

  @Test
  void namesakesShowWhatTellsThemApartAndANameWithoutWorksLeavesNoGap() {
    assertThat(lines(BrowseList.PEOPLE, 5))
        .containsExactly(
            "Holm, Per (Geologist)",
            "Holm, Per (Singer)",
            "Norland. Assembly (1st, 1901)",
            "Norland. Assembly (2nd, 1905)",
            "Orme, Tom");
    assertThat(lines(BrowseList.SERIES, 5))
        .containsExactly("Works (Holm, Per)", "Works (Orme, Tom)");
  }

  @Test
  void namesakesStillLeadToEachOther() {
    EntityRef geologist = library.edition("c").credits().get(0).agent();
    assertThat(library.catalogue().namesakes(geologist))
        .extracting(other -> other.entity().name())
        .containsExactly("Per Holm (Singer)");
  }

  @Test
  void aNameWithoutWorksIsNeitherSuggestedNorInTheSitemap() {
    EntityRef unheld =
        library.catalogue().entityRefs(0, 20).items().stream()
            .filter(ref -> ref.name().equals("Ada Holmberg"))
            .findFirst()
            .orElseThrow();
    assertThat(library.catalogue().suggest("holm").toString())
        .contains("Per Holm")
        .doesNotContain("Holmberg");
    assertThat(Http.get(site + "/sitemap-entities-1.xml").body())
        .contains("/" + library.edition("e").credits().get(0).agent().id() + "<")
        .doesNotContain("/" + unheld.id() + "<");
  }
}
