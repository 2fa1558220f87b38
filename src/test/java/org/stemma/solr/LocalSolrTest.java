package org.stemma.solr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;

class LocalSolrTest {
  @TempDir Path temporary;

  private DataFolder folder() {
    return new DataFolder(temporary.resolve("my catalogue"));
  }

  private SolrIndexes open() {
    return SolrIndexes.open(folder(), Settings.defaults());
  }

  @Test
  void aSecondUserSharesTheNodeAndTakesItOverWithNoFailedSearch() throws Exception {
    try (SolrIndexes owner = open()) {
      owner.rebuild(Documents.numbered(3));
      Path address = folder().index().resolve("node.address");
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(address)))
          .isEqualTo("rw-------");
      try (SolrIndexes guest = open()) {
        assertThat(Searchers.answersDuring(owner::close, () -> Documents.count(guest.live())))
            .containsExactly(3L);
      }
      assertThat(address).doesNotExist();
    }
  }

  @Test
  void updatesThatSpanAChangeOfOwnerAreNotReportedAsCommitted() {
    try (SolrIndexes owner = open()) {
      owner.rebuild(Documents.numbered(1));
      try (SolrIndexes guest = open()) {
        Documents.numbered(2).accept(guest.live());
        owner.close();
        assertThatThrownBy(guest.live()::commit).isInstanceOf(SolrAwayException.class);
        Documents.numbered(2).accept(guest.live());
        guest.live().commit();
        assertThat(Documents.count(guest.live())).isEqualTo(2);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"truncated", "overwritten", "data deleted", "all deleted"})
  void aDamagedIndexIsNoticedAndCanBeRebuilt(String damage) throws IOException {
    Path build;
    try (SolrIndexes indexes = open()) {
      build = folder().index().resolve(indexes.rebuild(Documents.numbered(3)));
    }
    switch (damage) {
      case "truncated" -> {
        try (Stream<Path> files = Files.list(build.resolve("data/index"))) {
          for (Path file : files.toList()) {
            Files.write(file, new byte[] {1, 2, 3});
          }
        }
      }
      case "overwritten" -> flipAByte(build);
      case "data deleted" -> PathUtils.deleteDirectory(build.resolve("data"));
      default -> PathUtils.deleteDirectory(folder().index());
    }
    try (SolrIndexes indexes = open()) {
      assertThat(indexes.liveName()).isEmpty();
      indexes.rebuild(Documents.numbered(4));
      assertThat(Documents.count(indexes.live())).isEqualTo(4);
      assertThat(build).doesNotExist();
    }
  }

  @Test
  void anInterruptedOwnerStillStopsCleanly() {
    SolrIndexes indexes = open();
    indexes.rebuild(Documents.numbered(3));
    Thread.currentThread().interrupt();
    indexes.close();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(folder().index().resolve("node.stopped")).exists();
  }

  @Test
  void damageInsideAFileShowsWhileTheNodeRuns() throws IOException {
    try (SolrIndexes indexes = open()) {
      String build = indexes.rebuild(Documents.numbered(300));
      assertThat(indexes.isIntact()).isTrue();
      flipAByte(folder().index().resolve(build));
      assertThat(indexes.isIntact()).isFalse();
    }
  }

  private static void flipAByte(Path build) throws IOException {
    File stored =
        build.resolve("data/index").toFile().listFiles((folder, name) -> name.endsWith(".fdt"))[0];
    try (RandomAccessFile file = new RandomAccessFile(stored, "rw")) {
      long beforeTheFooter = file.length() - 20;
      file.seek(beforeTheFooter);
      int value = file.read();
      file.seek(beforeTheFooter);
      file.write(~value);
    }
  }

  @Test
  void anIndexOfAnotherFormatAnswersUntilItIsRebuilt() {
    IndexConfiguration older =
        new IndexConfiguration("0000aaaa", IndexConfiguration.read("solr/conf").files());
    try (SolrIndexes indexes =
        new SolrIndexes(new LocalSolr(folder(), older), "stemma", older, Duration.ofSeconds(10))) {
      indexes.rebuild(Documents.numbered(3));
    }
    try (SolrIndexes indexes = open()) {
      assertThat(indexes.liveName()).isEmpty();
      assertThat(Documents.count(indexes.live())).isEqualTo(3);
      assertThat(indexes.rebuild(Documents.numbered(4)))
          .isEqualTo(indexes.liveName().orElseThrow());
    }
  }
}
