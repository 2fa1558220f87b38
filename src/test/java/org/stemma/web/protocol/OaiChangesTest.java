package org.stemma.web.protocol;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.cli.Commands;
import org.stemma.testing.Http;
import org.stemma.testing.SampleSite;
import org.stemma.testing.TestLibrary;

class OaiChangesTest {
  @TempDir Path folder;

  private static String book(int number, String title) {
    return "=LDR  00000nam a2200000 a 4500\n=001  b%d\n=100  1\\$aAuthor, Ann\n=245  10$a%s\n\n"
        .formatted(number, title);
  }

  private static String deletion(int number) {
    return "=LDR  00000dam a2200000 a 4500\n=001  b%d\n\n".formatted(number);
  }

  @Test
  void anImportDuringAHarvestMakesItSkipAndRepeatNothing() {
    try (TestLibrary library = new TestLibrary(folder)) {
      library.add(
          IntStream.rangeClosed(1, 12).mapToObj(n -> book(n, "Book " + n)).collect(joining()));
      String site = library.serve(library.settings().with("oai.page-size", "4"));
      Document first = OaiTest.ask(site, "verb=ListRecords&metadataPrefix=marc21");
      List<String> before = OaiTest.identifiers(OaiTest.follow(site, first));
      List<Integer> sent =
          first.select("controlfield[tag=001]").eachText().stream()
              .map(id -> Integer.valueOf(id.substring(1)))
              .toList();
      List<Integer> unsent =
          IntStream.rangeClosed(1, 12).boxed().filter(n -> !sent.contains(n)).toList();

      library.add(
          deletion(sent.get(0))
              + book(sent.get(1), "Changed early")
              + deletion(unsent.get(0))
              + book(unsent.get(1), "Changed late")
              + book(13, "New"));
      List<Document> harvest = OaiTest.follow(site, first);

      assertThat(OaiTest.identifiers(harvest)).containsAll(before).doesNotHaveDuplicates();
      assertThat(harvest.toString())
          .contains("Changed late")
          .containsOnlyOnce("status=\"deleted\"");
      List<Document> next =
          OaiTest.follow(
              site,
              OaiTest.ask(
                  site,
                  "verb=ListRecords&metadataPrefix=marc21&from="
                      + first.select("responseDate").text()));
      assertThat(next.toString()).contains("Changed early", "New");
      assertThat(
              next.stream()
                  .flatMap(part -> part.select("record:has(header[status=deleted])").stream()))
          .hasSize(2)
          .allMatch(record -> record.select("metadata").isEmpty());
    }
  }

  @Test
  void deletionsOutliveARebuiltIndexAndStaffNotesStayHome() {
    try (TestLibrary library = new TestLibrary(folder)) {
      library.add(
          book(1, "Gone") + book(2, "Kept").strip() + "\n=852  \\\\$bEast$hA 1$xStaff secret\n");
      library.add(deletion(1));
      assertThat(library.run("reindex").status()).isZero();

      String site = library.serve();
      Document list = OaiTest.ask(site, "verb=ListRecords&metadataPrefix=marc21");
      assertThat(list.select("header[status=deleted]")).hasSize(1);
      assertThat(List.of(list.text(), Http.get(site + "/sru?query=kept").body()))
          .allMatch(text -> text.contains("A 1") && !text.contains("secret"));
    }
  }

  @Test
  void oneStemmaHarvestsAnotherAndEndsWithTheSameWorks() {
    try (TestLibrary copy = new TestLibrary(folder)) {
      Commands.Result harvest = copy.run("harvest", SampleSite.url("/oai"));

      assertThat(harvest.status()).as(harvest.toString()).isZero();
      assertThat(works(copy))
          .hasSizeGreaterThan(80)
          .containsExactlyInAnyOrderElementsOf(works(SampleSite.library()));
    }
  }

  /** Each work as its versions, and each of those as its records with their roles. */
  private static List<List<String>> works(TestLibrary library) {
    Map<String, Map<String, Set<String>>> works =
        library
            .run("export", "--format", "clusters")
            .out()
            .lines()
            .skip(1)
            .map(line -> line.split("\t"))
            .collect(
                groupingBy(
                    row -> row[2],
                    groupingBy(
                        row -> row[3],
                        mapping(row -> row[1] + " " + row[4], toCollection(TreeSet::new)))));
    return works.values().stream()
        .map(versions -> versions.values().stream().map(Set::toString).sorted().toList())
        .toList();
  }
}
