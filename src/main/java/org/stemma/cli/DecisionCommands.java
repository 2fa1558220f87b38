package org.stemma.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.stemma.ingest.Library;
import org.stemma.model.StemmaException;
import org.stemma.staff.DecisionFile;
import org.stemma.staff.DecisionImport;
import org.stemma.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that carry staff decisions from one catalogue to another. */
final class DecisionCommands {
  private DecisionCommands() {}

  @Command(name = "export", header = "Write every staff decision as JSON.")
  static final class Exporting extends DataCommand {
    @Option(
        names = "--output",
        paramLabel = "FILE",
        description = "Where to write (default: standard output).")
    @Nullable Path output;

    @Override
    public Integer call() {
      Export.Streamed export = DecisionFile::write;
      try (Library library = existingLibrary();
          Store store = library.store()) {
        if (output == null) {
          OutputFile.toStream(terminal().out(), library.folder().scratch(), export, store);
        } else {
          OutputFile.replace(output, partial -> export.toFile(store, partial));
        }
        return 0;
      }
    }
  }

  @Command(
      name = "import",
      header = "Take in exported decisions.",
      description =
          "Those that are already here are not added again. Records and headings that this catalogue lacks are listed.")
  static final class Importing extends DataCommand {
    @Parameters(paramLabel = "FILE", description = "An export, or - for standard input.")
    Path file;

    @Option(names = "--dry-run", description = "Say what would happen, and change nothing.")
    boolean dryRun;

    @Override
    public Integer call() throws IOException {
      if (Files.isDirectory(file)) {
        throw new StemmaException("Cannot import " + file + ": it is a folder.");
      }
      boolean piped = file.toString().equals("-");
      try (Library library = existingLibrary();
          InputStream in = piped ? terminal().in() : Files.newInputStream(file);
          ProgressLine progress = progress()) {
        DecisionImport result =
            DecisionImport.of(library, in, piped ? "standard input" : file.toString(), dryRun);
        terminal()
            .out()
            .println(
                "Decisions: "
                    + number(result.added())
                    + " added, "
                    + number(result.undone())
                    + " undone, "
                    + number(result.unchanged())
                    + " already here."
                    + (dryRun ? " This was a dry run." : ""));
        result
            .unknown()
            .forEach(
                anchor ->
                    terminal().out().println("Not in this catalogue: " + Terminal.plain(anchor)));
        if (!dryRun && result.added() + result.undone() > 0) {
          library.settle(progress);
        }
        return 0;
      }
    }
  }
}
