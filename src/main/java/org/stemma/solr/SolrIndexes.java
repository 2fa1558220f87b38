package org.stemma.solr;

import java.io.IOException;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.stemma.model.StemmaException;
import org.stemma.settings.DataFolder;
import org.stemma.settings.FileFailure;
import org.stemma.settings.Settings;

/** A catalogue's index in whichever Solr the settings name, and the way to replace it. */
public final class SolrIndexes implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SolrIndexes.class);

  private final Nodes nodes;
  private final String name;
  private final IndexConfiguration configuration;
  private final Duration timeout;
  private final SolrConnection live;

  SolrIndexes(Nodes nodes, String name, IndexConfiguration configuration, Duration timeout) {
    this.nodes = nodes;
    this.name = name;
    this.configuration = configuration;
    this.timeout = timeout;
    this.live = new SolrConnection(nodes, name, timeout);
  }

  /**
   * Uses the Solr at {@code solr.url}, or else the folder's built-in one. That starts in the
   * background, and the first request waits for it.
   */
  public static SolrIndexes open(DataFolder folder, Settings settings) {
    String name = settings.text("solr.collection");
    if (!name.matches("[A-Za-z][\\w-]{0,63}")
        || name.equals("admin")
        || IndexName.isGenerated(name)) {
      throw new StemmaException(
          "The setting solr.collection must be a name of letters, digits, - and _, not \""
              + name
              + "\".");
    }
    int seconds = settings.number("solr.timeout");
    if (seconds < 1 || seconds > 3600) {
      throw new StemmaException("The setting solr.timeout must be from 1 to 3600 seconds.");
    }
    IndexConfiguration configuration = IndexConfiguration.read("solr/conf");
    List<String> urls = settings.list("solr.url");
    Nodes nodes =
        urls.isEmpty()
            ? startInBackground(new LocalSolr(folder, configuration))
            : new RemoteNodes(urls, settings.text("solr.user"), settings.text("solr.password"));
    return new SolrIndexes(nodes, name, configuration, Duration.ofSeconds(seconds));
  }

  private static LocalSolr startInBackground(LocalSolr solr) {
    Runnable start =
        () -> {
          try {
            solr.candidates();
          } catch (StemmaException e) {
            LOG.debug("The first request will try again, and report the failure", e);
          }
        };
    new Thread(start, "solr-start").start();
    return solr;
  }

  /** The index that readers search. The connection stays good across a rebuild. */
  public SolrConnection live() {
    return live;
  }

  /**
   * The name of the build that is live, which differs after each rebuild. It is empty if the index
   * must be rebuilt: it is missing, does not load, or has another format than solr/conf.
   */
  public Optional<String> liveName() {
    return host().liveBuild().filter(build -> IndexName.hasFormat(build, configuration));
  }

  /**
   * Reads all of the built-in Solr's live index, and says whether it matches its checksums. The
   * files of another Solr are out of reach, and count as intact if they load.
   */
  public boolean isIntact() {
    Optional<String> build = host().liveBuild();
    if (build.isPresent() && nodes instanceof LocalSolr local) {
      try {
        return IndexFiles.ofBuild(local.home().path().resolve(build.get()))
            .areIntact(FileTime.fromMillis(0));
      } catch (IOException e) {
        throw new StemmaException("Cannot read the index: " + FileFailure.cause(e), e);
      }
    }
    return build.isPresent();
  }

  /**
   * Has an empty index filled beside the live one, then puts it in that one's place with no failed
   * search. If filling fails, the live index stays. Only one rebuild may run at a time.
   *
   * @return the new {@link #liveName}
   */
  public String rebuild(Consumer<SolrConnection> fill) {
    return rebuild(host().layout(), fill);
  }

  /** Rebuilds with another layout, which later rebuilds keep. */
  public String rebuild(Layout layout, Consumer<SolrConnection> fill) {
    IndexHost host = host();
    if (nodes instanceof LocalSolr local) {
      install(local.home());
    }
    host.dropOthers();
    String build = IndexName.generate(name, configuration);
    try {
      host.create(build, layout);
      SolrConnection fresh = new SolrConnection(nodes, build, timeout);
      fill.accept(fresh);
      fresh.commit();
      // Another Solr may be too large to wait for, and has administrators who can do this.
      if (nodes instanceof LocalSolr) {
        fresh.compact();
      }
      host.makeLive(build);
    } finally {
      try {
        host.dropOthers();
      } catch (StemmaException e) {
        LOG.debug("The next rebuild will delete the unused index", e);
      }
    }
    return build;
  }

  /**
   * Another index in the same Solr, for comparisons, with the configuration in a folder of the
   * class path. Closing it closes this one too.
   */
  public SolrIndexes beside(String otherName, String configurationFolder) {
    return new SolrIndexes(nodes, otherName, IndexConfiguration.read(configurationFolder), timeout);
  }

  /** The node may belong to a process of another version, with another configuration. */
  private void install(SolrHome home) {
    try {
      home.install(configuration);
    } catch (IOException e) {
      throw new StemmaException(DiskFailure.message(home.path(), e), e);
    }
  }

  IndexHost host() {
    Admin admin = new Admin(nodes);
    if (nodes instanceof RemoteNodes) {
      if (admin.call("info/system", Map.of()).get("mode").text().orElse("").equals("solrcloud")) {
        return new CloudCollections(admin, name, configuration);
      }
      if (nodes.candidates().size() > 1) {
        throw new StemmaException(
            "Several Solr addresses need SolrCloud, and this Solr is a single node.");
      }
    }
    return new Cores(admin, name, configuration);
  }

  /** Stops the built-in node, if this process runs it. */
  @Override
  public void close() {
    nodes.close();
  }
}
