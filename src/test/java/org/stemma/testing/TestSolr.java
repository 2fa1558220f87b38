package org.stemma.testing;

import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.solr.SharedNode;
import org.stemma.solr.SolrConnection;
import org.stemma.solr.SolrIndexes;

/** One real Solr node for all tests, in which each caller gets an index of its own. */
public final class TestSolr {
  private static final AtomicInteger CALLERS = new AtomicInteger();

  private TestSolr() {}

  /** An empty index. */
  public static SolrConnection fresh() {
    SolrIndexes indexes = indexes();
    indexes.rebuild(empty -> {});
    return indexes.live();
  }

  /** Indexes of which none is built yet. Closing them leaves the node running. */
  public static SolrIndexes indexes() {
    return SolrIndexes.open(new DataFolder(Path.of("unused")), settings());
  }

  /** The default settings, but with the shared node and an unused index name. */
  public static Settings settings() {
    Settings settings = Settings.defaults();
    for (Map.Entry<String, String> setting : values().entrySet()) {
      settings = settings.with(setting.getKey(), setting.getValue());
    }
    return settings;
  }

  /** The same as variables, for a command. */
  public static Map<String, String> environment() {
    return values().entrySet().stream()
        .collect(
            toMap(
                setting -> "STEMMA_" + setting.getKey().toUpperCase(Locale.ROOT).replace('.', '_'),
                Map.Entry::getValue));
  }

  private static Map<String, String> values() {
    Map<String, String> values = new HashMap<>(SharedNode.address());
    values.put("solr.collection", "test" + CALLERS.incrementAndGet());
    return values;
  }
}
