package org.stemma.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.AutoCloseableSoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemma.testing.TestSolr;

/** A catalogue that a release made, opened by this Stemma. */
class UpgradeTest {
  private static final String RELEASES = "org.stemma.release.Release#all";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(RELEASES)
  void aDataFolderOpensWholeAndItsSiteAnswersAsBefore(Release release) throws IOException {
    Program program = new Program(folder, Map.of());
    unzip(release.file("data.zip"), program.data());
    try (Program.Server server = program.start("serve");
        var check = new AutoCloseableSoftAssertions()) {
      String site = server.address();
      Promises requests = release.promises("requests.txt");
      check.assertThat(requests.brokenBy(Replay.requests(requests, site))).isEmpty();
      Promises schema = ApiSchema.of(new Client(site).json("/api/v1/openapi.json"));
      check.assertThat(release.promises("api.txt").brokenBy(schema)).isEmpty();
      assertWhole(release, program, site);
      // Last, because it ends the test where there is no browser.
      check
          .assertThat(release.promises("widgets.txt").brokenBy(WidgetAttributes.of(site, folder)))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void aBackupIsWholeAfterAllIsDerivedAgain(Release release) throws IOException {
    Program program = new Program(folder, TestSolr.environment());
    program.output("restore", release.file("backup.zip").toString());
    // A change of the rules, which the next command meets as it does an upgrade.
    Files.writeString(
        program.data().resolve("stemma.conf"),
        "\nstatus.at the bindery = unavailable\n",
        StandardOpenOption.APPEND);
    try (Program.Server server = program.start("serve")) {
      assertWhole(release, program, server.address());
    }
  }

  private static void assertWhole(Release release, Program program, String site)
      throws IOException {
    Client staff = new Client(site).signIn();
    assertThat(staff.page("/").select("header[data-released]")).as("the theme").isNotEmpty();
    assertThat(release.promises("records.txt").brokenBy(Contents.records(program))).isEmpty();
    assertThat(Contents.lost(release.promises("ids.txt"), new Client(site))).isEmpty();

    Path file = release.file("decisions.json");
    Promises log = SampleDecisions.log(Client.parse(Files.readString(file)));
    assertThat(log.brokenBy(SampleDecisions.log(staff.json("/staff/decisions.json")))).isEmpty();
    assertThat(program.output("staff", "import", file.toString()))
        .contains("0 added, 0 undone, " + log.subjects().size() + " already here")
        .doesNotContain("Not in this catalogue");

    SampleDecisions decisions = new SampleDecisions(site);
    decisions.assertInForce();
    assertThat(decisions.undoMerges())
        .isEqualTo(Files.readAllLines(release.file("merged-ids.txt")));
  }

  private static void unzip(Path archive, Path target) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive);
        Stream<Path> files = Files.walk(zip.getPath("/"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = target.resolve(file.toString().substring(1));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }
}
