package org.stemma.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemma.model.RecordKey;
import org.stemma.rdf.LinkedData;
import org.stemma.read.Inputs;
import org.stemma.read.ReadOptions;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.source.RecordKind;
import org.stemma.store.ClaimTable;
import org.stemma.store.StoredRecord;
import org.stemma.testing.SharedData;

/** Real exports, stored and clustered with no options. Solr is left out to save time. */
class RealImportsTest {
  static Stream<Arguments> files() throws IOException {
    return Files.readAllLines(SharedData.path("SOURCES.tsv")).stream()
        .map(line -> line.split("\t"))
        .filter(cells -> cells[0].matches("(formats|authorities)/.*"))
        .map(cells -> Arguments.of(cells[0], Long.parseLong(cells[1])));
  }

  @ParameterizedTest
  @MethodSource("files")
  void everyRecordIsAccountedFor(String file, long count, @TempDir Path data) {
    DataFolder folder = new DataFolder(data).create();
    Inputs inputs =
        new Inputs(ReadOptions.of(null, null, null, null), LinkedData.formats(folder.scratch()));
    List<String> rejections = new ArrayList<>();
    try (Library library = new Library(folder, Settings.defaults())) {
      ImportSummary summary;
      try (Importer importer =
          new Importer(library, ImportOptions.DEFAULTS, Progress.NONE, rejections::add)) {
        importer.take(sink -> inputs.read(SharedData.path(file), sink));
        summary = importer.summary();
      }
      assertThat(summary.read()).isEqualTo(count);
      // The last record of that file really is cut short.
      assertThat(rejections).hasSize(file.equals("formats/holdings.mrc") ? 1 : 0);
      List<StoredRecord> stored = new ArrayList<>();
      List<RecordKey> withoutAWork =
          library.snapshot(
              store -> {
                store.records().each(stored::add);
                return stored.stream()
                    .filter(
                        record ->
                            record.kind() == RecordKind.BIBLIOGRAPHIC
                                && record.state() == StoredRecord.State.SHOWN)
                    .filter(
                        record ->
                            store.claims().ofRecord(record.id()).stream()
                                .noneMatch(ClaimTable.Row::embodies))
                    .map(StoredRecord::key)
                    .toList();
              });
      assertThat((long) stored.size())
          .isPositive()
          .isEqualTo(summary.count(ImportSummary.Outcome.ADDED));
      assertThat(withoutAWork).isEmpty();
    }
  }
}
