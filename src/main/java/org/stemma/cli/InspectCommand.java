package org.stemma.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.id.PublicId;
import org.stemma.ingest.Library;
import org.stemma.model.StemmaException;
import org.stemma.store.Ids;
import org.stemma.store.StoredRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "inspect", header = "Show what a record became, and why.")
final class InspectCommand extends DataCommand {
  @Parameters(
      paramLabel = "RECORD",
      description = "A record's own number (001), or an edition's id such as m12.")
  String record;

  @Option(names = "--source", paramLabel = "NAME", description = "Look in one source only.")
  @Nullable String source;

  @Override
  public Integer call() {
    try (Library library = existingLibrary()) {
      return library.snapshot(
          store -> {
            List<StoredRecord> found =
                (source == null ? store.records().sources() : List.of(source))
                    .stream()
                        .flatMap(name -> store.records().numbered(name, record).stream())
                        .toList();
            if (found.isEmpty() && PublicId.is(PublicId.EDITION, record)) {
              found = store.records().get(Ids.number(record)).stream().toList();
            }
            if (found.isEmpty()) {
              throw new StemmaException(
                  "There is no record \""
                      + record
                      + "\". Give its 001, or an edition's id such as m12.");
            }
            found.forEach(
                one ->
                    terminal().out().print(Terminal.plain(new Inspection(library, store).of(one))));
            return 0;
          });
    }
  }
}
