package org.stemma.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.cli.Commands;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.store.Sql;
import org.stemma.testing.Http;
import org.stemma.testing.TestLibrary;

/** The test's library stands for a running server, and each command for another process. */
class ChangeOfRulesTest {
  private static final String RECORDS =
      book("noted", "=500  \\\\$aGift of a recluse")
          + book("marked", "=998  \\\\$fn")
          + book("local", "=971  \\\\$aShelf talk")
          + book("plain", "=250  \\\\$aFirst");

  @TempDir Path folder;
  private TestLibrary server;
  private String site;
  private Path export;

  private static String book(String number, String field) {
    return "=LDR  00000nam a2200000 a 4500\n=001  %s\n=245  10$aBook %s\n%s\n\n"
        .formatted(number, number, field);
  }

  @BeforeEach
  void serve() throws IOException {
    server = new TestLibrary(folder.resolve("data"));
    server.add(RECORDS);
    site = server.serve();
    export = Files.writeString(folder.resolve("export.mrk"), RECORDS);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private void write(String settings) throws IOException {
    Files.writeString(folder.resolve("data/stemma.conf"), settings);
  }

  private void importWith(Map<String, String> variables) {
    Map<String, String> environment = new HashMap<>(server.environment());
    environment.putAll(variables);
    assertThat(Commands.run(environment, new byte[0], "import", export).status()).isZero();
  }

  private String harvest(String from) {
    return Http.get(site + "/oai?verb=ListRecords&metadataPrefix=marc21" + from).body();
  }

  @Test
  void aRunningServerFollowsTheRulesOfALaterImport() throws IOException {
    assertThat(harvest("")).contains("recluse", "Book marked");
    write("records.private = 500\nrecords.suppressed = 998$f=n\nsearch.alphabet = nb\n");
    importWith(Map.of());
    Optional<String> index = server.library().indexes().liveName();
    server.library().settle(Progress.NONE);
    assertThat(server.library().indexes().liveName()).isEqualTo(index);
    server.library().reindex(null, Progress.NONE);
    assertThat(harvest("")).contains("Book noted").doesNotContain("recluse", "Book marked");
  }

  @Test
  void aCommandThatReadTheSettingsEarlierDoesNotWinByWritingLater() throws IOException {
    DataFolder data = server.library().folder();
    try (Library slow = new Library(data, Settings.load(data, server.environment()))) {
      write("records.private = 500\n");
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
      importWith(Map.of());
      slow.settle(Progress.NONE);
    }
    assertThat(harvest("")).contains("Book noted").doesNotContain("recluse");
  }

  @Test
  void aVariableOfOneCommandHoldsUntilTheSettingIsChanged() throws IOException {
    importWith(Map.of("STEMMA_RECORDS_PRIVATE", "500"));
    server.library().settle(Progress.NONE);
    PrintStream err = System.err;
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    System.setErr(new PrintStream(log, true, UTF_8));
    try {
      importWith(Map.of());
    } finally {
      System.setErr(err);
    }
    assertThat(log.toString(UTF_8))
        .contains("records.private = 500 is in force", "STEMMA_RECORDS_PRIVATE");
    assertThat(harvest("")).contains("Book noted").doesNotContain("recluse");
    write("records.private =\n");
    importWith(Map.of());
    assertThat(harvest("")).contains("recluse");
  }

  @Test
  void harvestersLearnOfWhatTheRulesHideOrAlterAndOfNothingElse() throws IOException {
    try (Sql sql = new Sql(server.library().folder().store())) {
      sql.update("UPDATE records SET touched = 86400");
    }
    write("records.private = 500\nrecords.suppressed = 998$f=n\nrecords.public = 971\n");
    importWith(Map.of());
    assertThat(harvest("&from=2000-01-01"))
        .contains("Book noted", "Shelf talk")
        .containsOnlyOnce("status=\"deleted\"")
        .doesNotContain("Book plain");
  }
}
