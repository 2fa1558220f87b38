package org.stemma.web.staff;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.ingest.ImportSummary;
import org.stemma.model.EntityRef;
import org.stemma.model.Relation;
import org.stemma.model.Work;
import org.stemma.search.Catalogue;
import org.stemma.testing.Http;

/** Each action reaches readers, survives a re-import, and is undone with the old ids back. */
class DecisionsTest extends DeskTest {
  private static int pages = 100;

  private static String readerPage(String path) {
    return Jsoup.parse(Http.get(site + path).body()).select("main").text();
  }

  /** Every work and name that readers can reach, with all ids. */
  private static List<Object> everything() {
    Catalogue catalogue = library.catalogue();
    List<Object> all = new ArrayList<>();
    for (String id : catalogue.workIds(0, 100).items()) {
      Work work = published(id).work();
      all.add(List.of(id, work.title(), work.credits(), work.relationships(), work.expressions()));
      assertThat(catalogue.currentId(id)).isEqualTo(id);
      work.expressions()
          .forEach(
              version -> assertThat(catalogue.currentId(version.id())).isEqualTo(version.id()));
    }
    all.addAll(
        catalogue
            .entities(catalogue.entityRefs(0, 100).items().stream().map(EntityRef::id).toList())
            .values());
    return all;
  }

  private static void holdsUntilUndone(String change, Runnable effect) {
    List<Object> before = everything();
    Document preview = librarian.page("/staff/change?" + change);
    assertThat(everything()).as("after a preview").isEqualTo(before);
    try {
      assertThat(librarian.shown(librarian.press(preview)).select(".staff-done").text())
          .contains("Saved. Readers see it now.");
      effect.run();
      assertThat(library.add(Shelf.records(++pages)).count(ImportSummary.Outcome.CHANGED))
          .isEqualTo(20);
      effect.run();
    } finally {
      assertThat(librarian.undo().select(".staff-done").text())
          .contains("Undone. Readers see it now.");
    }
    assertThat(everything()).isEqualTo(before);
  }

  @Test
  void aWorkShowsWhyEachEditionIsInIt() {
    Document page = librarian.page("/staff/edit/" + edition("doll-2"));
    assertThat(page.select("#members .staff-reason").eachText())
        .hasSize(3)
        .contains(library.edition("doll-2").embodiments().get(0).reason());
    assertThat(page.select("[name=pick][checked]").val()).isEqualTo(edition("doll-2"));
  }

  @Test
  void mergesWorks() {
    String doll = work("doll-1");
    String nora = work("nora");
    String change = "action=merge&id=" + doll + "&other=" + nora;
    Document preview = librarian.page("/staff/change?" + change);
    assertThat(preview.select("#before h3").eachText())
        .containsExactly("Nora oder ein Puppenheim", "Et dukkehjem");
    assertThat(preview.select("#after").text())
        .contains("4 editions", "Links to " + nora + " will lead to " + doll);
    holdsUntilUndone(
        change,
        () -> {
          assertThat(records(doll)).containsExactly("doll-1", "doll-2", "doll-3", "nora");
          for (String query : List.of("", "?format=turtle")) {
            assertThat(Http.get(site + "/works/" + nora + query).headers().map())
                .containsEntry("Location", List.of("/works/" + doll + query))
                .containsEntry("Cache-Control", List.of("no-cache"));
          }
          assertThat(library.edition("nora").embodiments().get(0).reason())
              .contains("Library staff merged it");
        });
  }

  @Test
  void aSplitLeavesTheIdWithWhatStays() {
    String doll = work("doll-1");
    holdsUntilUndone(
        "action=split&id=" + doll + "&pick=" + edition("doll-2") + "&pick=" + edition("doll-3"),
        () -> {
          assertThat(records(doll)).containsExactly("doll-1");
          assertThat(records(work("doll-2"))).containsExactly("doll-2", "doll-3");
        });
  }

  @Test
  void aMoveLeavesBothWorksTheirIds() {
    String doll = work("doll-1");
    String nora = work("nora");
    holdsUntilUndone(
        "action=move&id="
            + doll
            + "&pick="
            + edition("doll-2")
            + "&pick="
            + edition("doll-3")
            + "&other="
            + nora,
        () -> {
          assertThat(records(doll)).containsExactly("doll-1");
          assertThat(records(nora)).containsExactly("doll-2", "doll-3", "nora");
        });
  }

  @Test
  void choosesTheRepresentativeVersion() {
    String doll = work("doll-1");
    String link =
        librarian
            .page("/staff/edit/" + doll)
            .select("a:contains(Make representative)")
            .attr("href");
    holdsUntilUndone(
        link.substring(link.indexOf('?') + 1),
        () -> {
          assertThat(published(doll).work().expressions().get(0).languages())
              .containsExactly("eng");
          assertThat(published(doll).work().title().name()).isEqualTo("A doll's house");
        });
  }

  @Test
  void linksWorksInBothDirections() {
    String arne = work("arne");
    String brand = work("brand");
    holdsUntilUndone(
        "action=relate&relation=inspired-by&id=" + brand + "&other=" + arne,
        () -> {
          assertThat(readerPage("/works/" + brand)).contains("Inspired by", "Arne");
          assertThat(published(arne).work().relationships())
              .anyMatch(
                  link -> link.relation() == Relation.INSPIRED && link.targetId().equals(brand));
        });
  }

  @ParameterizedTest
  @CsvSource({"gauntlet, Brand", "brand, En hanske", "arne, Skabelsen"})
  void removesALinkThatTheRecordsState(String record, String target) {
    String id = work(record);
    assertThat(readerPage("/works/" + id)).contains(target);
    String link =
        librarian
            .page("/staff/edit/" + id)
            .select("#relationships a:contains(Remove)")
            .attr("href");
    holdsUntilUndone(
        link.substring(link.indexOf('?') + 1),
        () -> {
          assertThat(published(id).work().relationships()).isEmpty();
          assertThat(published(work("brand")).work().relationships())
              .hasSize(record.equals("arne") ? 1 : 0);
        });
  }

  @Test
  void mergingPeopleJoinsTheirWorks() {
    String ibsen = author("brand");
    String bjarme = author("bjarme");
    String change = "action=merge&id=" + bjarme + "&other=" + ibsen;
    assertThat(librarian.page("/staff/change?" + change).select("#after").text())
        .contains("there will be 1 fewer");
    holdsUntilUndone(
        change,
        () -> {
          assertThat(library.catalogue().entity(bjarme).orElseThrow().ref().name())
              .isEqualTo("Henrik Ibsen");
          assertThat(author("bjarme")).isEqualTo(ibsen);
          assertThat(records(work("catiline"))).containsExactly("bjarme", "catiline");
        });
  }

  @Test
  void splitsPeople() {
    librarian.decide("action=merge&id=" + author("dumas-1") + "&other=" + author("dumas-2"));
    String both = author("dumas-1");
    String son =
        librarian.page("/staff/edit/" + both).select("#members li:contains(1824) input").val();
    holdsUntilUndone(
        "action=split&id=" + both + "&pick=" + son,
        () -> {
          assertThat(library.catalogue().entity(both).orElseThrow().ref().dates())
              .isEqualTo("1802-1870");
          assertThat(library.catalogue().entity(author("dumas-2")).orElseThrow().ref().dates())
              .isEqualTo("1824-1895");
        });
    librarian.undo();
  }

  @Test
  void linksPeopleAndUnlinksThem() {
    String ibsen = author("brand");
    String bjarme = author("bjarme");
    String link = "relation=pseudonym-of&id=" + bjarme + "&other=" + ibsen;
    holdsUntilUndone(
        "action=relate&" + link,
        () -> {
          assertThat(readerPage("/agents/" + ibsen)).contains("Also writes as", "Brynjolf Bjarme");
          librarian.decide("action=unrelate&" + link);
          assertThat(readerPage("/agents/" + ibsen)).doesNotContain("Also writes as");
          librarian.undo();
        });
  }

  @Test
  void anUndoThatALaterDecisionBuildsOnIsRefusedByName() {
    librarian.decide("action=split&id=" + work("doll-1") + "&pick=" + edition("doll-2"));
    String split = librarian.page("/staff/log").select("#log a").attr("href");
    librarian.decide("action=merge&id=" + work("doll-2") + "&other=" + work("brand"));
    for (HttpResponse<String> refusal :
        List.of(librarian.get(split), librarian.post(split, "token", librarian.token()))) {
      assertThat(refusal.statusCode()).isEqualTo(409);
      assertThat(Jsoup.parse(refusal.body()).select("#obstacle").text()).contains("Merge", "Brand");
    }
    librarian.undo();
    librarian.undo();
    assertThat(records(work("doll-1"))).containsExactly("doll-1", "doll-2", "doll-3");
  }

  @Test
  void aChainOfMergesIsUndoneStepByStep() {
    List<Object> before = everything();
    List<String> ids = List.of(work("nora"), work("brand"));
    librarian.decide("action=merge&id=" + ids.get(0) + "&other=" + ids.get(1));
    holdsUntilUndone(
        "action=merge&id=" + work("nora") + "&other=" + work("doll-1"),
        () -> assertThat(records(work("nora"))).hasSize(5));
    assertThat(ids).allSatisfy(id -> assertThat(records(id)).containsExactly("brand", "nora"));
    librarian.undo();
    assertThat(everything()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({"works, Keep apart", "people, Keep apart", "doubts, Confirm as one work"})
  void anAnsweredQuestionLeavesItsList(String list, String answer) {
    String path = "/staff/review/" + list;
    Document waiting = librarian.page(path);
    int count = waiting.select(".staff-case").size();
    assertThat(count).isPositive();
    String link = waiting.select(".staff-case a.button:contains(" + answer + ")").attr("href");
    holdsUntilUndone(
        link.substring(link.indexOf('?') + 1),
        () -> assertThat(librarian.page(path).select(".staff-case")).hasSizeLessThan(count));
    assertThat(librarian.page(path).select(".staff-case")).hasSize(count);
  }

  @Test
  void findsByWordsAndByAddress() {
    assertThat(librarian.page("/staff/find?q=dumas").select("#names code").eachText())
        .containsExactlyInAnyOrder(author("dumas-1"), author("dumas-2"), author("dumas-3"));
    assertThat(
            librarian
                .page("/staff/find?q=" + site + "/editions/" + edition("doll-3"))
                .select("#works code")
                .text())
        .isEqualTo(work("doll-1"));
    assertThat(
            librarian
                .page("/staff/change?action=merge&id=" + work("catiline"))
                .select("#works code")
                .eachText())
        .containsExactly(work("bjarme"));
  }
}
