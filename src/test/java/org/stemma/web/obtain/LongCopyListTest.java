package org.stemma.web.obtain;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.testing.Http;
import org.stemma.testing.TestLibrary;

class LongCopyListTest {
  private static final int COPIES = 5_000;

  private static TestLibrary library;
  private static String site;
  private static String id;

  @BeforeAll
  static void start(@TempDir Path folder) {
    library = new TestLibrary(folder);
    library.add(
        "=LDR  00000nas a2200000 a 4500\n=001  1\n=245  10$aTides\n"
            + IntStream.range(0, COPIES)
                .mapToObj(
                    i ->
                        "=952  \\\\$a%s$oT$pB%d$hno. %d\n"
                            .formatted(i < 4_000 ? "MAIN" : "EAST", i, i))
                .collect(joining()));
    site = library.serve();
    id = library.edition("1").id();
  }

  @AfterAll
  static void stop() {
    library.close();
  }

  private static Document open(String path) {
    String body = Http.get(site + path).body();
    assertThat(body.length()).as(path).isLessThan(60_000);
    return Jsoup.parse(body);
  }

  @Test
  void everyPageWithThePanelIsSmallAndLeadsToTheWholeList() {
    for (String path :
        List.of("/editions/" + id, "/works/" + library.workId("1"), "/copies?ids=" + id)) {
      assertThat(open(path).expectFirst(".get-it-all").attr("href"))
          .isEqualTo("/copies?ids=" + id + "&page=1");
    }
  }

  @Test
  void thePagesHoldEveryCopyOnceWithTheChosenBranchFirst() {
    List<String> lines = new ArrayList<>();
    Element next = open("/editions/" + id + "?branch=EAST").selectFirst(".get-it-all");
    while (next != null) {
      Document page = open(next.attr("href"));
      lines.addAll(page.select(".copy-lines li").eachText());
      next = page.selectFirst("a[rel=next]");
    }
    assertThat(lines).hasSize(COPIES).doesNotHaveDuplicates();
    assertThat(lines.subList(0, 1_000)).allMatch(line -> line.contains("EAST"));
  }

  @Test
  void aPagePastTheEndIsTheLastAndOneThatIsNoNumberIsRefused() {
    String list = "/copies?ids=" + id + "&page=";
    assertThat(open(list + "999999999").select(".pagination [aria-current]").text())
        .isEqualTo("50");
    for (String page : List.of("0", "-1", "x", "", "99999999999")) {
      assertThat(Http.get(site + list + page).statusCode()).as(page).isEqualTo(400);
    }
  }

  @Test
  void theApiStillGivesEveryItem() {
    String body = Http.get(site + "/api/v1/manifestations/" + id + "/availability").body();
    assertThat(body.split("\"volume\"", -1)).hasSize(COPIES + 1);
  }
}
