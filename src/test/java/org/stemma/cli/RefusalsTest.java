package org.stemma.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stemma.cli.Exports.book;
import static org.stemma.cli.Exports.clusters;
import static org.stemma.cli.Exports.output;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stemma.ingest.ImportOptions;
import org.stemma.ingest.Importer;
import org.stemma.ingest.Progress;
import org.stemma.settings.DataFolder;
import org.stemma.store.Sql;
import org.stemma.store.Store;

/** Each mistake gets one line that names it. */
class RefusalsTest extends Nights {
  @Test
  void aPortInUse() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertRefused(
          library.run("serve", "--port", taken.getLocalPort()),
          taken.getLocalPort() + "",
          "in use");
    }
  }

  @Test
  void aMissingFileOrOneThatHoldsNoRecords() throws IOException {
    Path fresh = folder.resolve("fresh");
    assertRefused(
        attempt("--data", fresh, file(book("1", "Pan")), "missing.mrc"),
        "missing.mrc",
        "no such file");
    assertRefused(library.run("export", "--format", "clusters", "--data", fresh), "no catalogue");
    assertThat(fresh).doesNotExist();
    assertRefused(attempt(file(book("1", "Pan")), file("Dear colleague")), "not MARC");
    assertThat(clusters(library)).doesNotContain(source);
    assertRefused(attempt("--data", file("a file"), file(book("1", "Pan"))), "data folder");
  }

  @Test
  void aFlagThatTheCommandWouldIgnore() throws IOException {
    Commands.Result result = library.run("status", "--flavour", "unimarc", file("Barcode,Status"));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("Unknown option", "--flavour");
  }

  @Test
  void aFolderThatAnotherImportHasLocked() throws IOException {
    Importer other =
        new Importer(library.library(), ImportOptions.DEFAULTS, Progress.NONE, line -> {});
    try (other) {
      assertRefused(attempt(file(book("1", "Pan"))), "Another import");
    }
  }

  @Test
  void aStoreFromANewerVersionIsLeftUntouched() throws IOException {
    Path data = Files.createDirectory(folder.resolve("newer"));
    Path store = new DataFolder(data).store();
    Store.open(store).close();
    try (Sql sql = new Sql(store)) {
      sql.execute("PRAGMA user_version = 999");
    }
    byte[] before = Files.readAllBytes(store);
    for (List<?> command :
        List.of(
            List.of("import", file(book("1", "Pan"))),
            List.of("serve", "--port", 0),
            List.of("reindex"),
            List.of("check"),
            List.of("export", "--format", "marc"),
            List.of("inspect", "1"),
            List.of("backup", folder.resolve("backup.zip")))) {
      assertRefused(
          library.run(Stream.concat(command.stream(), Stream.of("--data", data)).toArray()),
          "newer Stemma");
    }
    assertThat(store).hasBinaryContent(before);
    assertThat(data.toFile().list()).containsExactly("catalogue.db");
  }

  @Test
  void wrongUsageExitsWithTwo() throws IOException {
    Path store = library.library().folder().store();
    for (List<?> command :
        List.of(
            List.of("import"),
            List.of("imprt"),
            List.of("import", "--source", "a/b", file("")),
            List.of("export", "--format", "pdf"),
            List.of("serve", "--port", 70_000),
            List.of("backup", store),
            List.of("export", "--format", "sqlite", "--output", store))) {
      Commands.Result result = library.run(command.toArray());
      assertThat(result.status()).as("%s", command).isEqualTo(2);
      assertThat(result.err()).startsWith("stemma: ").contains("--help");
    }
  }

  @Test
  void theHelpNamesTheInputFormatsThatThereAre() throws IOException {
    Commands.Result result = attempt("--input-format", "papyrus", file(""));
    assertThat(result.status()).isEqualTo(2);
    String help =
        output(library, "import", "--help").replaceAll("\\s+", " ").replace(" (ISO 2709)", "");
    assertThat(help.replaceFirst(".*--input-format=FORMAT (.*?)\\..*", "$1").split(", | or "))
        .containsExactlyInAnyOrder(
            result.err().replaceFirst("(?s).*one of (.*?)\\..*", "$1").split(", "));
  }

  private static void assertRefused(Commands.Result result, String... words) {
    assertThat(result.status()).as(result.err()).isEqualTo(1);
    assertThat(result.err())
        .hasLineCount(1)
        .startsWith("stemma: ")
        .contains(words)
        .doesNotContain("Exception");
  }
}
