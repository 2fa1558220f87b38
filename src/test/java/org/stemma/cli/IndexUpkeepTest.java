package org.stemma.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.ingest.Library;
import org.stemma.ingest.Progress;
import org.stemma.search.Catalogue;
import org.stemma.search.SearchState;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.solr.Searchers;

/** The commands with a built-in Solr of their own, which they share, lose and rebuild. */
class IndexUpkeepTest {
  private static final String RECORD =
      """
      =LDR  00000nam a2200000 a 4500
      =001  soil
      =100  1\\$aHamsun, Knut,$d1859-1952.
      =245  10$aGrowth of the soil
      """;

  @TempDir Path temporary;
  private DataFolder folder;

  @BeforeEach
  void importARecord() throws IOException {
    folder = new DataFolder(temporary.resolve("data"));
    run("import", Files.writeString(temporary.resolve("soil.mrk"), RECORD));
  }

  @Test
  void noSearchFailsDuringAReindex() throws Exception {
    try (Library server = new Library(folder, Settings.defaults())) {
      Optional<String> before = server.indexes().liveName();
      assertThat(Searchers.answersDuring(() -> run("reindex"), () -> titles(server)))
          .containsExactly(List.of("Growth of the soil"));
      assertThat(server.indexes().liveName()).isPresent().isNotEqualTo(before);
    }
  }

  @Test
  void aLostOrCorruptIndexIsRebuiltAtTheStart() throws IOException {
    PathUtils.deleteDirectory(folder.index());
    assertThat(titlesAfterAStart()).containsExactly("Growth of the soil");

    try (Stream<Path> files = Files.walk(folder.index())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.writeString(file, "\\u garbage");
      }
    }
    assertThat(titlesAfterAStart()).containsExactly("Growth of the soil");
  }

  private List<String> titlesAfterAStart() {
    try (Library server = new Library(folder, Settings.defaults())) {
      server.trySettle(Progress.NONE);
      return titles(server);
    }
  }

  private static List<String> titles(Library library) {
    return new Catalogue(library.indexes().live(), library.settings())
        .search(SearchState.of("hamsun"), Locale.ENGLISH).hits().stream()
            .map(hit -> hit.work().title().full())
            .toList();
  }

  private void run(Object... arguments) {
    Commands.Result result =
        Commands.run(Map.of("STEMMA_DATA", folder.path().toString()), new byte[0], arguments);
    assertThat(result.status()).as(result.err()).isZero();
  }
}
