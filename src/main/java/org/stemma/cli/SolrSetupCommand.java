package org.stemma.cli;

import org.stemma.ingest.Library;
import org.stemma.solr.Layout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "solr-setup",
    header = "Create the index in an existing Solr or SolrCloud.",
    description = "Uploads the configuration, creates the collection, and fills it from the store.")
final class SolrSetupCommand extends ReindexCommand {
  @Option(names = "--shards", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int shards = 1;

  @Option(
      names = "--replicas",
      paramLabel = "N",
      description = "Copies of each shard (default: ${DEFAULT-VALUE}).")
  int replicas = 1;

  @Override
  public Integer call() {
    if (settings(folder()).text("solr.url").isEmpty()) {
      throw misuse("Name the Solr with --solr, or with the setting solr.url.");
    }
    try (Library library = createdLibrary()) {
      return reindex(library, new Layout(shards, replicas));
    }
  }
}
