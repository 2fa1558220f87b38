package org.stemma.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.stemma.cli.Exports.groups;
import static org.stemma.cli.Exports.output;
import static org.stemma.cli.Exports.shelf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.store.Store;
import org.stemma.testing.Http;
import org.stemma.testing.TestLibrary;

/** Real processes, stopped in the ways that real ones are. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CrashTest {
  private static final int SIGNALLED = 128;

  private static Path export;
  private static Set<String> clean;

  @TempDir Path temporary;

  @BeforeAll
  static void importUndisturbed(@TempDir Path folder) throws IOException {
    export = Files.writeString(folder.resolve("export.mrk"), shelf(1_400));
    try (TestLibrary library = new TestLibrary(folder.resolve("data"))) {
      assertThat(output(library, "import", export))
          .endsWith("Catalogue: 1,050 works, 1,050 versions, 1,400 editions, 1,400 copies\n");
      clean = groups(library);
    }
  }

  /** A step's line is printed once the next has begun. */
  @ParameterizedTest
  @ValueSource(strings = {"Reading", "Storing", "Weighing evidence", "Finding works"})
  void anImportKilledAfterAStepIsCompletedByTheNext(String step) throws Exception {
    try (TestLibrary library = new TestLibrary(temporary.resolve("data"));
        Child child = new Child("exec", library.environment(), temporary, "import", export)) {
      child.await(step);
      child.kill();
      assertThat(child.status()).isEqualTo(SIGNALLED + 9);
      assertCompletes(library);
    }
  }

  @Test
  void aFullDiskGetsOneLineAndTheNextImportCompletes() throws Exception {
    // In blocks of 512 bytes: room for SQLite's own library, but not for the records.
    try (TestLibrary library = new TestLibrary(temporary.resolve("data"));
        Child child =
            new Child("ulimit -f 4000; exec", library.environment(), temporary, "import", export)) {
      assertThat(child.status()).as(child.output()).isEqualTo(1);
      assertThat(child.output().lines().filter(line -> !line.endsWith("/s")))
          .singleElement()
          .asString()
          .startsWith("stemma: ")
          .contains("disk is full");
      assertCompletes(library);
    }
  }

  @Test
  void anImportThatWaitsForInputStopsAtOnceAndStoresNothing() throws Exception {
    try (TestLibrary library = new TestLibrary(temporary.resolve("data"));
        Child child = new Child("exec", library.environment(), temporary, "import", "-")) {
      Files.copy(export, child.input());
      child.input().flush();
      child.signal("TERM");
      assertThat(child.status()).isEqualTo(SIGNALLED + 15);
      assertThat(child.output().lines().filter(line -> !line.endsWith("/s")))
          .singleElement()
          .asString()
          .startsWith("stemma: Stopped.");
      assertThat(groups(library)).isEmpty();
      assertThat(library.library().folder().scratch()).isEmptyDirectory();
    }
  }

  @Test
  void aServerStartsQuietlyAndCtrlCStopsItCleanly() throws Exception {
    // A process in the background inherits a deaf ear for Ctrl-C.
    String launcher = "exec env --default-signal=INT";
    assumeTrue(
        new ProcessBuilder("sh", "-c", launcher + " true").start().waitFor() == 0,
        "env cannot reset signals");
    Path data = temporary.resolve("data");
    try (Child child =
        new Child(launcher, Map.of(), temporary, "serve", "--data", data, "--port", 0)) {
      String line = child.await("Stemma is at http://127.0.0.1:");
      assertThat(Http.get(line.split(" ", -1)[3] + "health").statusCode()).isEqualTo(200);
      child.signal("INT");
      assertThat(child.status()).isEqualTo(SIGNALLED + 2);
      assertThat(child.output().lines()).containsExactly(line, "Stopped.");
      assertThat(data.resolve("catalogue.db-wal")).doesNotExist();
    }
  }

  @Test
  void aServerTakesOverTheBuiltInSolrFromOneThatIsKilled() throws Exception {
    Object[] serve = {"serve", "--data", temporary.resolve("data"), "--port", 0};
    try (Child load =
        new Child("exec", Map.of(), temporary, "import", "--data", serve[2], export)) {
      assertThat(load.status()).as(load.output()).isZero();
    }
    try (Child owner = new Child("exec", Map.of(), temporary, serve)) {
      assertFindsAll(addressOf(owner));
      try (Child guest = new Child("exec", Map.of(), temporary, serve)) {
        String address = addressOf(guest);
        assertFindsAll(address);
        owner.kill();
        assertThat(owner.status()).isEqualTo(SIGNALLED + 9);
        assertFindsAll(address);
      }
    }
  }

  private static String addressOf(Child server) throws IOException {
    return server.await("Stemma is at http://127.0.0.1:").split(" ", -1)[3];
  }

  private static void assertFindsAll(String address) {
    assertThat(Http.get(address + "api/v1/search").body()).contains("\"total\":1050");
  }

  private static void assertCompletes(TestLibrary library) {
    try (Store store = library.library().store()) {
      assertThat(store.faults()).isEmpty();
    }
    assertThat(output(library, "import", export)).contains("1,400 editions, 1,400 copies");
    assertThat(groups(library)).isEqualTo(clean);
    assertThat(output(library, "check")).contains("agree on 1,050 works");
  }
}
