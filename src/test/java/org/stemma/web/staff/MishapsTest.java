package org.stemma.web.staff;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpResponse;
import java.time.Year;
import java.time.ZoneId;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.cluster.Decision;
import org.stemma.ingest.Library;
import org.stemma.ingest.Progress;
import org.stemma.staff.Proposal;
import org.stemma.staff.Workbench;

/** Double clicks, colleagues at the same work, senseless changes and a missing index. */
class MishapsTest extends DeskTest {
  @Test
  void aFormSentTwiceDecidesOnceAndIsLoggedWithWhoAndWhen() {
    Document preview =
        librarian.page("/staff/change?action=merge&id=" + work("brand") + "&other=" + work("nora"));
    assertThat(librarian.press(preview).headers().firstValue("Location"))
        .isEqualTo(librarian.press(preview).headers().firstValue("Location"))
        .isPresent();
    Document log = librarian.page("/staff/log");
    assertThat(log.select("#log a")).hasSize(1);
    assertThat(log.select("#log li").get(0).text())
        .contains(
            "Merge", "Brand / Henrik Ibsen", "desk", Year.now(ZoneId.systemDefault()).toString());
    Document undo = librarian.page(log.select("#log a").attr("href"));
    assertThat(librarian.shown(librarian.press(undo)).select("#log li").get(0).text())
        .contains("Undone by desk");
    assertThat(librarian.press(undo).statusCode()).isEqualTo(409);
  }

  @Test
  void aPreviewThatAColleagueHasOvertakenIsRefused() {
    Document preview =
        librarian.page(
            "/staff/change?action=merge&id=" + work("brand") + "&other=" + work("doll-1"));
    librarian.decide("action=merge&id=" + work("nora") + "&other=" + work("doll-1"));
    assertThat(librarian.press(preview).statusCode()).isEqualTo(409);
    assertThat(records(work("brand"))).containsExactly("brand");
    librarian.undo();
  }

  @ParameterizedTest
  @CsvSource({
    "action=merge&id=WORK&other=WORK, 400, already one",
    "action=merge&id=WORK&other=PERSON, 400, same kind",
    "action=merge&id=WORK&other=w99999, 404, no longer there",
    "action=merge&id=&other=WORK, 404, no longer there",
    "action=split&id=WORK, 400, Tick at least one",
    "action=move&id=WORK, 400, Tick at least one",
    "action=split&id=WORK&pick=EDITION, 400, leave at least one",
    "action=split&id=WORK&pick=m99999, 404, no longer there",
    "action=represent&id=PERSON&pick=x1, 400, same kind",
    "action=relate&id=WORK&relation=born-in&other=WORK, 400, same kind",
    "action=unrelate&id=WORK&relation=about&lacking=Nothing, 404, no longer there"
  })
  void saysWhyAChangeMakesNoSense(String change, int status, String why) {
    HttpResponse<String> answer =
        librarian.get(
            "/staff/change?"
                + change
                    .replace("WORK", work("brand"))
                    .replace("PERSON", author("brand"))
                    .replace("EDITION", edition("brand")));
    assertThat(answer.statusCode()).isEqualTo(status);
    assertThat(answer.body()).contains(why);
  }

  @Test
  void aDecisionMadeWhileSolrIsAwayReachesReadersLater() throws IOException {
    String brand = work("brand");
    Proposal merge = ProposalParameters.of(Decision.Action.MERGE, brand, work("nora"));
    HttpServer away =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    away.createContext("/", exchange -> exchange.sendResponseHeaders(503, -1));
    away.start();
    try (Library cutOff =
        new Library(
            library.library().folder(),
            library
                .settings()
                .with("solr.url", "http://127.0.0.1:" + away.getAddress().getPort() + "/solr"))) {
      Workbench workbench = new Workbench(cutOff);
      long number = workbench.decide(merge, workbench.preview(merge).fingerprint(), "desk");
      assertThat(librarian.page("/staff/log?done=" + number).select(".staff-done").text())
          .contains("Saved.", "as soon as the index has caught up");
    } finally {
      away.stop(0);
    }
    library.library().settle(Progress.NONE);
    assertThat(records(brand)).containsExactly("brand", "nora");
    librarian.undo();
  }
}
