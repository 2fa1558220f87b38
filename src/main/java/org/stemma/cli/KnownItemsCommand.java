package org.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import org.stemma.benchmark.KnownItems;
import org.stemma.ingest.Library;
import org.stemma.search.Catalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "known-items",
    header = "Measure how often a search for a known work puts it first.",
    description =
        "Picks works at random and searches for each by its title, by title words and surname, and"
            + " with a typo. Prints the shares found, and each miss to standard error. Exits with 1"
            + " if a share is below its target.")
final class KnownItemsCommand extends DataCommand {
  @Option(names = "--picks", paramLabel = "N", description = "Works of each kind (default: 1000).")
  int picks = 1000;

  @Option(names = "--seed", paramLabel = "N", description = "Decides the picks (default: 1).")
  long seed = 1;

  @Option(
      names = "--words",
      paramLabel = "N",
      description = "Title words to search with (default: 3).")
  int words = 3;

  @Override
  public Integer call() {
    if (picks < 1 || words < 1) {
      throw misuse("--picks and --words must be at least 1.");
    }
    try (Library library = existingLibrary()) {
      library.trySettle(progress());
      KnownItems benchmark =
          new KnownItems(
              new Catalogue(library.indexes().live(), library.settings()),
              seed,
              new PrintWriter(terminal().out(), true, UTF_8),
              new PrintWriter(terminal().err(), true, UTF_8));
      return benchmark.run(picks, words) ? 0 : Stemma.FAILED;
    }
  }
}
