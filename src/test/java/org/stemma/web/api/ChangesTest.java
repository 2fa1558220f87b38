package org.stemma.web.api;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.model.Embodiment;
import org.stemma.testing.Http;
import org.stemma.testing.TestLibrary;

class ChangesTest {
  private static final String BOOK =
      """
      =001  %s
      =100  1\\$aMarsh, Ada.
      =245  10$a%s
      =541  0\\$aSECRET donor
      =852  \\\\$bMain$hFIC MAR$p%1$s-1$xSECRET note$zSigned copy
      """;

  @Test
  void aMergedWorkAndExpressionRedirectAndTheTagChanges(@TempDir Path folder) {
    try (TestLibrary library = new TestLibrary(folder)) {
      library.add(
          BOOK.formatted("1", "The salt road") + "\n" + BOOK.formatted("2", "Winter harbour"));
      String api = library.serve() + "/api/v1";
      List<Embodiment> before =
          Stream.of("1", "2").map(record -> library.edition(record).embodiments().get(0)).toList();
      String tag = Http.get(api + "/search").headers().firstValue("ETag").orElseThrow();
      HttpResponse<String> unchanged =
          Http.get(api + "/search", "If-None-Match", "\"other\", " + tag);
      assertThat(unchanged.statusCode() + unchanged.body()).isEqualTo("304");

      library.add(BOOK.formatted("2", "The salt road"));
      Embodiment kept = library.edition("1").embodiments().get(0);
      Embodiment gone =
          before.stream()
              .filter(one -> !one.workId().equals(kept.workId()))
              .findFirst()
              .orElseThrow();
      assertThat(Http.get(api + "/search", "If-None-Match", tag).statusCode()).isEqualTo(200);
      Map.of(
              "/works/" + gone.workId() + "/availability?size=1",
              "/works/" + kept.workId() + "/availability?size=1",
              "/expressions/" + gone.expressionId(),
              "/expressions/" + kept.expressionId())
          .forEach(
              (old, current) -> {
                HttpResponse<String> moved = Http.get(api + old);
                assertThat(moved.statusCode()).as(old).isEqualTo(301);
                assertThat(moved.headers().firstValue("Location")).contains("/api/v1" + current);
              });
      assertThat(
              Api.each(
                  Api.get(api + "/works?ids=" + gone.workId() + "," + kept.workId()).get("results"),
                  "/id"))
          .containsExactly(kept.workId());
    }
  }

  @Test
  void whatOnlyStaffMaySeeIsInNoAnswer(@TempDir Path folder) {
    try (TestLibrary library = new TestLibrary(folder)) {
      library.add(BOOK.formatted("1", "The salt road"));
      String api = library.serve() + "/api/v1";
      String edition = "/manifestations/" + library.edition("1").id();
      assertThat(
              Stream.of(
                      "/search",
                      "/works/" + library.workId("1"),
                      edition,
                      edition + "/marc",
                      edition + "/availability")
                  .map(path -> Api.get(api + path).toString())
                  .collect(joining()))
          .contains("Signed copy")
          .doesNotContain("SECRET");
    }
  }
}
