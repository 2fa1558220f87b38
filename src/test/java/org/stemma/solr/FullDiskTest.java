package org.stemma.solr;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.cli.Commands;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;

/** The index is on a small file system of its own, so that Solr and not the store runs out. */
class FullDiskTest {
  private static final int BLOCK = 4096;

  @TempDir Path temporary;

  @Test
  void aFullDiskGetsOneLineAndTheSameSolrGoesOnOnceThereIsRoom() throws Exception {
    Path index = Files.createDirectories(temporary.resolve("data/index"));
    assumeTrue(
        shell("mount -t tmpfs -o size=16m tmpfs \"$1\"", index), "this user cannot mount a tmpfs");
    // Held open as a server would, so that every command uses the same Solr.
    try (SolrIndexes server =
        SolrIndexes.open(new DataFolder(temporary.resolve("data")), Settings.defaults())) {
      assertThat(server.liveName()).isEmpty();
      Path more = Files.writeString(temporary.resolve("more.mrk"), records(10, 200));
      assertThat(
              run("import", Files.writeString(temporary.resolve("first.mrk"), records(0, 10)))
                  .status())
          .isZero();
      for (int room : new int[] {0, 4 * BLOCK}) {
        Path filler = index.resolve("filler");
        Files.write(filler, new byte[(int) Files.getFileStore(index).getUsableSpace() - room]);
        assertOneLine(run("import", more));
        assertOneLine(run("reindex"));
        Files.delete(filler);
      }
      Commands.Result again = run("import", more);
      assertThat(again.status()).as(again.err()).isZero();
      assertThat(run("check").out()).contains("agree on 200 works");
      assertThat(run("reindex").status()).isZero();
    } finally {
      shell("umount -l \"$1\"", index);
    }
  }

  private Commands.Result run(Object... arguments) {
    return Commands.run(
        Map.of("STEMMA_DATA", temporary.resolve("data").toString()), new byte[0], arguments);
  }

  private static void assertOneLine(Commands.Result result) {
    assertThat(result.status()).as(result.err()).isEqualTo(1);
    assertThat(result.err().lines().filter(line -> !line.endsWith("/s")))
        .singleElement()
        .asString()
        .endsWith("the disk is full. Nothing is lost: make room and run the command again.");
  }

  private static String records(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(
            i ->
                "=LDR  00000nam a2200000 a 4500\n=001  %d\n=100  1\\$aWriter%d, A.\n=245  10$aTides %d\n"
                    .formatted(i, i, i))
        .collect(joining("\n"));
  }

  private static boolean shell(String script, Path argument)
      throws IOException, InterruptedException {
    return new ProcessBuilder("sh", "-c", script, "sh", argument.toString()).start().waitFor() == 0;
  }
}
