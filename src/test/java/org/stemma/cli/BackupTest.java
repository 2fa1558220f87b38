package org.stemma.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stemma.cli.Exports.book;
import static org.stemma.cli.Exports.clusters;
import static org.stemma.cli.Exports.output;
import static org.stemma.cli.Exports.shelf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stemma.cluster.Decision;
import org.stemma.index.IndexWriter;
import org.stemma.ingest.Decider;
import org.stemma.ingest.Progress;
import org.stemma.store.DecisionLog;
import org.stemma.store.Store;
import org.stemma.testing.Http;
import org.stemma.testing.TestLibrary;

class BackupTest extends Nights {
  @Test
  void aBackupMadeWhileServingIsRestoredWithTheSameIdsAndDecisions() throws IOException {
    // A history of changes, so that a fresh import would give other ids.
    take(file(shelf(8)));
    take("--delete", file("b0\n"), file(book("sult", "Sult"), book("hunger", "Hunger")));
    try (Store store = library.library().store()) {
      Decision merge =
          new Decision(
              Decision.Action.MERGE, anchors(store, "sult"), anchors(store, "hunger"), null);
      store.write(() -> Decider.decide(store, merge, "Sult is Hunger", "cataloguer", 1));
    }
    library.library().settle(Progress.NONE);
    Path words = Files.createDirectory(folder.resolve("kept elsewhere"));
    Files.writeString(words.resolve("notes.txt"), "ours");
    Files.createSymbolicLink(library.library().folder().path().resolve("theme"), words);
    String site = library.serve();
    Path backup = folder.resolve("backup.zip");
    output(library, "backup", backup);
    assertThat(Http.get(site + "/health").statusCode()).isEqualTo(200);

    try (TestLibrary restored = new TestLibrary(folder.resolve("restored"))) {
      output(restored, "restore", backup);
      assertThat(clusters(restored)).isEqualTo(clusters(library));
      assertThat(restored.workId("sult")).isEqualTo(restored.workId("hunger"));
      assertThat(decisions(restored)).hasSize(1).isEqualTo(decisions(library));
      assertThat(folder.resolve("restored/theme/notes.txt")).hasContent("ours");
      assertThat(output(restored, "check")).contains("agree");
      assertThat(restored.run("restore", backup).err()).contains("already holds a catalogue");
    }

    byte[] whole = Files.readAllBytes(backup);
    byte[] flipped = whole.clone();
    flipped[200] ^= 0x55;
    for (byte[] damaged : List.of(Arrays.copyOf(whole, whole.length / 2), flipped)) {
      Commands.Result result =
          library.run("restore", "--data", folder.resolve("never"), file(damaged));
      assertThat(result.err()).hasLineCount(1).contains("damaged");
      assertThat(folder.resolve("never/catalogue.db")).doesNotExist();
    }
  }

  @Test
  void checkNamesAWorkThatTheIndexLacksAndReindexMendsIt() throws IOException {
    take(file(book("pan", "Pan")));
    String work = library.workId("pan");
    try (IndexWriter writer =
        new IndexWriter(library.library().indexes().live(), library.settings())) {
      writer.deleteWork(work);
      writer.commit();
    }
    Commands.Result result = library.run("check");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).contains("Missing from the index: 1 (" + work + ")");
    output(library, "reindex");
    assertThat(output(library, "check")).contains("agree");
  }

  private List<String> anchors(Store store, String record) {
    return List.of(
        store
            .claims()
            .ofRecord(store.records().numbered(source, record).get(0).id())
            .get(0)
            .candidate()
            .anchor());
  }

  private static List<DecisionLog.Entry> decisions(TestLibrary library) {
    return library.library().snapshot(store -> store.decisions().all());
  }
}
