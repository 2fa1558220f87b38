package org.stemma.cli;

import java.nio.file.Path;
import org.stemma.ingest.Backup;
import org.stemma.ingest.Library;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "backup",
    header = "Save the catalogue in one file, even while it is served.",
    description =
        "The zip file holds the store, the settings and the library's own files, but not the index, which is rebuilt. Keep it private: it holds staff data.")
final class BackupCommand extends DataCommand {
  @Parameters(paramLabel = "FILE")
  Path file;

  @Override
  public Integer call() {
    refuseToOverwriteStore(file);
    try (Library library = existingLibrary()) {
      OutputFile.replace(file, partial -> Backup.write(library, partial));
      terminal().out().println("Saved " + file);
      return 0;
    }
  }
}
