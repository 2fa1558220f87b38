package org.stemma.cli;

import java.util.function.BiConsumer;
import org.stemma.ingest.ImportOptions;
import org.stemma.ingest.ImportSummary;
import org.stemma.ingest.Importer;
import org.stemma.ingest.Library;
import org.stemma.ingest.Totals;
import org.stemma.model.StemmaException;
import org.stemma.store.Store;
import picocli.CommandLine.Option;

/** A command that brings records in, and ends with a summary of them. */
abstract class TakingCommand extends DataCommand {
  private static final int MOST_REJECTIONS_SHOWN = 100;

  @Option(names = "--dry-run", description = "Say what would change, and change nothing.")
  boolean dryRun;

  private int rejections;

  ImportOptions options(String source, boolean replace, boolean force) {
    try {
      return new ImportOptions(source, replace, force, dryRun);
    } catch (StemmaException e) {
      throw misuse(String.valueOf(e.getMessage()));
    }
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
