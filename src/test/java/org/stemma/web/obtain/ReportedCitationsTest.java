package org.stemma.web.obtain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.testing.Http;
import org.stemma.testing.SharedData;
import org.stemma.testing.TestLibrary;

/** The rows of the reported cases that are about citations. */
class ReportedCitationsTest {
  @Test
  void eachIsAsExpected(@TempDir Path folder) throws IOException {
    List<String[]> rows =
        Files.readAllLines(SharedData.path("reported/cases.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(
                row ->
                    row[1].startsWith("/cite")
                        || (row[0].equals("r54") && row[1].startsWith("/editions")))
            .toList();
    assertThat(rows).isNotEmpty();
    try (TestLibrary library = new TestLibrary(folder)) {
      library.add(Files.readString(SharedData.path("reported/cases.mrk")));
      String site = library.serve();
      assertThat(rows)
          .allSatisfy(
              row -> {
                String body =
                    Http.get(
                            site
                                + row[1].split(",", 2)[0].replace(
                                    "{id}", library.edition(row[0]).id()))
                        .body();
                String shown =
                    row[1].endsWith("APA") ? Jsoup.parse(body).expectFirst("#apa").text() : body;
                assertThat(shown.contains(row[2].split(": ", 2)[1]))
                    .as("%s %s: %s", row[0], row[2], StringUtils.left(shown, 200))
                    .isEqualTo(row[2].startsWith("must appear"));
              });
    }
  }
}
