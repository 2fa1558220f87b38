package org.stemma.cli;

import java.nio.file.Path;
import org.stemma.ingest.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "restore",
    header = "Make a catalogue from a backup, with the same ids and decisions.",
    description = "The data folder must not hold a catalogue.")
final class RestoreCommand extends ReindexCommand {
  @Parameters(paramLabel = "FILE")
  Path file;

  @Override
  public Integer call() {
    Backup.restore(file, folder());
    return super.call();
  }
}
