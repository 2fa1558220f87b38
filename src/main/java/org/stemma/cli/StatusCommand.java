package org.stemma.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.stemma.availability.StatusFile;
import org.stemma.ingest.Library;
import org.stemma.ingest.StatusUpdate;
import org.stemma.read.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "status",
    header = "Refresh the status of copies from a spreadsheet.",
    description = "The CSV file needs a column of barcodes, and one of statuses or due dates.")
final class StatusCommand extends DataCommand {
  private static final int MOST_LISTED = 10;

  @Parameters(paramLabel = "FILE")
  Path file;

  @Option(names = "--encoding", paramLabel = "NAME", description = ReadFlags.ENCODING)
  @Nullable String encoding;

  @Option(names = "--date-order", paramLabel = "ORDER", description = ReadFlags.DATE_ORDER)
  @Nullable String dateOrder;

  @Override
  public Integer call() {
    ReadOptions reading = fromFlags(() -> ReadOptions.of(null, encoding, null, dateOrder));
    try (Library library = existingLibrary()) {
      StatusFile statuses = StatusFile.read(file, reading, library.settings());
      StatusUpdate update;
      try (ProgressLine progress = progress()) {
        statuses.faults().forEach(fault -> progress.say("Rejected " + fault));
        update = StatusUpdate.apply(library, statuses.reports(), progress);
      }
      PrintStream out = terminal().out();
      out.println(
          "Copies: "
              + number(update.changed())
              + " changed, "
              + number(update.unchanged())
              + " unchanged, "
              + number(update.unknown().size())
              + " not in the catalogue, "
              + number(statuses.faults().size())
              + " rejected");
      if (!update.unknown().isEmpty()) {
        out.println(
            Terminal.plain(
                update.unknown().stream()
                    .limit(MOST_LISTED)
                    .collect(
                        joining(
                            ", ",
                            "Not in the catalogue: ",
                            update.unknown().size() > MOST_LISTED ? ", ..." : ""))));
      }
      statuses
          .unknownWords()
          .forEach(
              (word, rows) ->
                  out.println(
                      Terminal.plain(
                          "Shown as unknown: \""
                              + word
                              + "\" ("
                              + rows
                              + "). The setting status."
                              + word
                              + " can give it a meaning.")));
      return statuses.faults().isEmpty() ? 0 : Stemma.SOME_REJECTED;
    }
  }
}
