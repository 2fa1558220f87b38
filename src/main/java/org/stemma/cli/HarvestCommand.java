package org.stemma.cli;

import org.jspecify.annotations.Nullable;
import org.stemma.harvest.HarvestState;
import org.stemma.harvest.Harvester;
import org.stemma.harvest.Repository;
import org.stemma.ingest.ImportOptions;
import org.stemma.read.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "harvest",
    header = "Fetch new, changed and deleted records over OAI-PMH.",
    sortOptions = false,
    description =
        "Each run asks only for what has changed since the last, and goes on where a failed one stopped.")
final class HarvestCommand extends TakingCommand {
  @Parameters(paramLabel = "URL", description = "The repository's base address.")
  String url;

  @Option(
      names = "--source",
      paramLabel = "NAME",
      description = "The source that the records belong to (default: ${DEFAULT-VALUE}).")
  String source = ImportOptions.DEFAULT_SOURCE;

  @Option(names = "--set", paramLabel = "SET", description = "Harvest one set only.")
  @Nullable String set;

  @Option(
      names = "--metadata-prefix",
      paramLabel = "PREFIX",
      description = "The format to ask for (default: the repository's MARC).")
  @Nullable String prefix;

  @Option(names = "--all", description = "Harvest everything again.")
  boolean all;

  @Option(names = "--encoding", paramLabel = "NAME", description = ReadFlags.ENCODING)
  @Nullable String encoding;

  @Option(names = "--flavour", paramLabel = "NAME", description = ReadFlags.FLAVOUR)
  @Nullable String flavour;

  @Override
  int bringIn() {
    Repository repository = Repository.of(url, set, prefix);
    ReadOptions reading = fromFlags(() -> ReadOptions.of(null, encoding, flavour, null));
    String memory = "harvest " + source + " " + repository.address() + " " + repository.set();
    return take(
        options(source, false, false),
        (importer, progress) -> {
          String saved = all ? "" : importer.recall(memory);
          new Harvester(repository, reading, progress::say)
              .harvest(
                  saved.isEmpty() ? HarvestState.INITIAL : HarvestState.fromJson(saved),
                  (page, state) -> {
                    importer.take(page::forEach);
                    importer.remember(memory, state.toJson());
                  });
        });
  }
}
