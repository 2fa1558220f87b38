package org.stemma.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemma.testing.TestSolr;

/** What a release offered to programs and scripts, apart from its site. */
class InterfacesTest {
  private static final String RELEASES = "org.stemma.release.Release#all";
  private static final Promises JAVA = JavaApi.ofStemma();

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(RELEASES)
  void javaTypesAndMembersStayAndAreNotMarkedInternal(Release release) throws IOException {
    assertThat(release.promises("java.txt").brokenBy(JAVA)).isEmpty();
  }

  @Test
  void aNewPublicTypeIsMarkedInternalOrListedAsNewApi() throws IOException {
    Set<String> added = new TreeSet<>(JAVA.subjects());
    added.removeIf(name -> name.contains("$"));
    for (Release release : Release.all()) {
      added.removeAll(release.promises("java.txt").subjects());
    }
    assertThat(added)
        .as("new public types without @Internal, against those in new-api.txt")
        .containsExactlyInAnyOrderElementsOf(
            Promises.read(Release.FOLDER.resolve("new-api.txt")).subjects());
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void commandsAndFlagsStay(Release release) throws IOException {
    assertThat(release.promises("flags.txt").brokenBy(CommandFlags.ofStemma())).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void commandsDoTheSameAndExitAlike(Release release) throws IOException {
    Promises released = release.promises("commands.txt");
    Program program = new Program(folder, TestSolr.environment());
    assertThat(released.brokenBy(Replay.commands(released, program))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void settingsStayWithTheirDefaultsAndVariables(Release release) throws IOException {
    Promises released = release.promises("settings.txt");
    assertThat(released.brokenBy(SettingKeys.of(released.subjects(), folder))).isEmpty();
  }
}
