package org.stemma.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintStream;
import java.util.List;
import org.stemma.ingest.Comparison;
import org.stemma.ingest.Library;
import picocli.CommandLine.Command;

@Command(
    name = "check",
    header = "Compare the index with the store.",
    description =
        "Exits with 0 if every work is the same in both and their files are sound, else with 1.")
final class CheckCommand extends DataCommand {
  private static final int MOST_LISTED = 10;

  @Override
  public Integer call() {
    try (Library library = existingLibrary()) {
      Comparison comparison = Comparison.of(library);
      PrintStream out = terminal().out();
      if (comparison.agrees()) {
        out.println(
            "The store and the index agree on "
                + SummaryText.counted(comparison.works(), "work.", "works."));
        return 0;
      }
      comparison.faults().forEach(out::println);
      list("Missing from the index", comparison.missing());
      list("Out of date in the index", comparison.outdated());
      list("In the index but not in the store", comparison.surplus());
      out.println("'stemma reindex' rebuilds the index; a damaged store needs 'stemma restore'.");
      return Stemma.FAILED;
    }
  }

  private void list(String what, List<String> ids) {
    if (!ids.isEmpty()) {
      terminal()
          .out()
          .println(
              what
                  + ": "
                  + number(ids.size())
                  + ids.stream()
                      .limit(MOST_LISTED)
                      .collect(joining(", ", " (", ids.size() > MOST_LISTED ? ", ...)" : ")")));
    }
  }
}
