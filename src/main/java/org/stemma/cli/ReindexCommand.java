package org.stemma.cli;

import org.jspecify.annotations.Nullable;
import org.stemma.ingest.Library;
import org.stemma.ingest.Totals;
import org.stemma.solr.Layout;
import org.stemma.store.Store;
import picocli.CommandLine.Command;

@Command(
    name = "reindex",
    header = "Rebuild the index from the store.",
    description =
        "A running server goes on answering from the old index until the new one is ready.")
class ReindexCommand extends DataCommand {
  @Override
  public Integer call() {
    try (Library library = existingLibrary()) {
      return reindex(library, null);
    }
  }

  int reindex(Library library, @Nullable Layout layout) {
    try (ProgressLine progress = progress()) {
      library.reindex(layout, progress);
    }
    try (Store store = library.store()) {
      terminal().out().print(SummaryText.of(Totals.of(store)));
    }
    return 0;
  }
}
