package org.stemma.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stemma.cli.Commands;
import org.stemma.ingest.Assembler;
import org.stemma.ingest.ImportOptions;
import org.stemma.ingest.ImportSummary;
import org.stemma.ingest.Importer;
import org.stemma.ingest.Library;
import org.stemma.ingest.Progress;
import org.stemma.ingest.Sample;
import org.stemma.model.Manifestation;
import org.stemma.search.Catalogue;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.web.WebServer;

/** A catalogue of a test's own, with the real store and an index in the shared Solr. */
public final class TestLibrary implements AutoCloseable {
  private final Map<String, String> environment = new HashMap<>(TestSolr.environment());
  private final DataFolder folder;
  private final Library library;
  private final List<WebServer> servers = new ArrayList<>();

  public TestLibrary(Path folder) {
    this.folder = new DataFolder(folder).create();
    environment.put("STEMMA_DATA", folder.toString());
    environment.put("STEMMA_LOG_ACCESS", "false");
    library = new Library(this.folder, Settings.load(this.folder, environment));
  }

  public Library library() {
    return library;
  }

  public Settings settings() {
    return library.settings();
  }

  /** The variables that point a command at this catalogue. */
  public Map<String, String> environment() {
    return environment;
  }

  public Catalogue catalogue() {
    return new Catalogue(library.indexes().live(), settings());
  }

  public TestLibrary withSample() {
    Sample.load(library);
    return this;
  }

  /** Imports records written as .mrk into the default source. */
  public ImportSummary add(String mrk) {
    try (Importer importer =
        new Importer(library, ImportOptions.DEFAULTS, Progress.NONE, rejection -> {})) {
      importer.take(Mrk.readings(mrk)::forEach);
      return importer.finish();
    }
  }

  /** Runs the stemma command on this catalogue. */
  public Commands.Result run(Object... args) {
    return Commands.run(environment, new byte[0], args);
  }

  /** The edition made of the record with this 001, as the store has it. */
  public Manifestation edition(String record) {
    return library.snapshot(
        store ->
            store.records().sources().stream()
                .flatMap(source -> store.records().numbered(source, record).stream())
                .flatMap(stored -> new Assembler(store).edition(stored.id()).stream())
                .findFirst()
                .orElseThrow(() -> new AssertionError("No edition " + record)));
  }

  /** The id of the first work in the record with this 001. */
  public String workId(String record) {
    return edition(record).embodiments().get(0).workId();
  }

  /** Serves the whole site until this is closed, and gives its address with no final slash. */
  public String serve() {
    return serve(settings());
  }

  /** As {@link #serve()}, with changed {@link #settings()}. */
  public String serve(Settings settings) {
    WebServer server =
        WebServer.start(
            settings,
            folder,
            new Catalogue(library.indexes().live(), settings),
            "127.0.0.1",
            0,
            Commands.modules(library));
    servers.add(server);
    return "http://127.0.0.1:" + server.port();
  }

  @Override
  public void close() {
    servers.forEach(WebServer::close);
    library.close();
  }
}
