package org.stemma.solr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.stemma.settings.DataFolder;

/** The one built-in node of the test JVM. */
public final class SharedNode {
  private static final LocalSolr SOLR = start();

  private SharedNode() {}

  /** The settings that reach the node as an existing Solr. */
  public static Map<String, String> address() {
    Node node = SOLR.candidates().get(0);
    return Map.of(
        "solr.url", node.url(), "solr.user", node.user(), "solr.password", node.password());
  }

  /** Indexes with another configuration than solr/conf. They must not be closed. */
  public static SolrIndexes withConfiguration(String folder) {
    return new SolrIndexes(SOLR, "other", IndexConfiguration.read(folder), Duration.ofMinutes(1));
  }

  private static LocalSolr start() {
    try {
      Path folder = Files.createTempDirectory("stemma-solr");
      LocalSolr solr = new LocalSolr(new DataFolder(folder), IndexConfiguration.read("solr/conf"));
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
      return solr;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void delete(Path folder) {
    try {
      PathUtils.deleteDirectory(folder);
    } catch (IOException e) {
      System.err.println("Could not delete " + folder + ": " + e);
    }
  }
}
