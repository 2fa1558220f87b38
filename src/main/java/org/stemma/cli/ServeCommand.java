package org.stemma.cli;

import java.nio.file.Files;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.stemma.ingest.Library;
import org.stemma.ingest.Upkeep;
import org.stemma.search.Catalogue;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.solr.SolrAwayException;
import org.stemma.web.WebServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    header = "Serve the catalogue to readers, staff and other programs.",
    description =
        "With --solr and a folder that has no store, it serves readers from that Solr alone.")
class ServeCommand extends DataCommand {
  @Option(
      names = "--host",
      paramLabel = "H",
      description = "The address to listen on (default: ${DEFAULT-VALUE}, this machine only).")
  String host = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; 0 takes a free one (default: ${DEFAULT-VALUE}).")
  int port = 8080;

  @Override
  public Integer call() {
    checkPort();
    DataFolder folder = folder();
    Settings settings = settings(folder);
    boolean storeless = Files.notExists(folder.store()) && !settings.text("solr.url").isEmpty();
    try (Library library = storeless ? new Library(folder, settings) : createdLibrary()) {
      return serve(library, !storeless, address -> {});
    }
  }

  void checkPort() {
    if (port < 0 || port > 65_535) {
      throw misuse("--port must be from 0 to 65535, not " + port + ".");
    }
  }

  /** Serves until interrupted. What is to be prepared runs once the port is known to be free. */
  int serve(Library library, boolean withStore, Consumer<String> prepare) {
    Catalogue catalogue = new Catalogue(library.indexes().live(), library.settings());
    try (WebServer server =
        WebServer.start(
            library.settings(),
            library.folder(),
            catalogue,
            host,
            port,
            SiteModules.of(withStore ? library : null))) {
      String address =
          "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + server.port() + "/";
      prepare.accept(address);
      if (withStore) {
        try (ProgressLine progress = progress()) {
          library.trySettle(progress);
        } catch (SolrAwayException e) {
          terminal()
              .err()
              .println("stemma: " + e.getMessage() + " Pages will answer 503 until it is back.");
        }
      }
      Upkeep upkeep = withStore ? Upkeep.start(library) : null;
      try (upkeep) {
        terminal().out().println("Stemma is at " + address + " (Ctrl-C stops it)");
        new CountDownLatch(1).await();
      }
    } catch (InterruptedException e) {
      terminal().err().println("Stopped.");
    }
    return 0;
  }
}
