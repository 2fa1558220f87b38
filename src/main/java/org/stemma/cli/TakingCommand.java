package org.stemma.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.function.BiConsumer;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.stemma.ingest.ImportOptions;
import org.stemma.ingest.ImportSummary;
import org.stemma.ingest.Importer;
import org.stemma.ingest.Library;
import org.stemma.ingest.Totals;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.store.Store;
import picocli.CommandLine.Option;

/** A command that brings records in, and ends with a summary of them. */
abstract class TakingCommand extends DataCommand {
  private static final int MOST_REJECTIONS_SHOWN = 100;

  @Option(names = "--dry-run", description = "Say what would change, and change nothing.")
  boolean dryRun;

  private int rejections;
  private @Nullable DataFolder standIn;

  /** Brings the records in through {@link #take}, and gives the exit status. */
  abstract int bringIn();

  /** A dry run on a folder with no catalogue works in a stand-in, so as to leave none there. */
  @Override
  public final Integer call() throws IOException {
    DataFolder named = super.folder();
    if (!dryRun || Files.exists(named.store())) {
      return bringIn();
    }
    standIn = new DataFolder(Files.createTempDirectory("stemma-dry-run"));
    try {
      if (Files.isDirectory(named.words())) {
        FileUtils.copyDirectory(named.words().toFile(), standIn.words().toFile());
      }
      return bringIn();
    } finally {
      FileUtils.deleteQuietly(standIn.path().toFile());
    }
  }

  @Override
  DataFolder folder() {
    return standIn == null ? super.folder() : standIn;
  }

  @Override
  Settings settings(DataFolder folder) {
    return super.settings(super.folder());
  }

  ImportOptions options(String source, boolean replace, boolean force) {
    return fromFlags(() -> new ImportOptions(source, replace, force, dryRun));
  }

  int take(ImportOptions options, BiConsumer<Importer, ProgressLine> input) {
    try (Library library = createdLibrary()) {
      ImportSummary summary;
      try (ProgressLine progress = progress();
          Importer importer =
              new Importer(library, options, progress, line -> rejected(progress, line))) {
        if (!dryRun) {
          library.indexes();
        }
        input.accept(importer, progress);
        summary = importer.finish();
      }
      try (Store store = library.store()) {
        terminal().out().print(Terminal.plain(SummaryText.of(summary, Totals.of(store))));
      }
      long rejected = summary.count(ImportSummary.Outcome.REJECTED);
      return rejected == 0 ? 0 : rejected == summary.read() ? Stemma.FAILED : Stemma.SOME_REJECTED;
    }
  }

  private void rejected(ProgressLine progress, String line) {
    if (++rejections <= MOST_REJECTIONS_SHOWN || dryRun) {
      progress.say("Rejected " + line);
    } else if (rejections == MOST_REJECTIONS_SHOWN + 1) {
      progress.say("More were rejected: the file named in the summary lists them all.");
    }
  }
}
