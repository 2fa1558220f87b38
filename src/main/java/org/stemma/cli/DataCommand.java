package org.stemma.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stemma.ingest.Library;
import org.stemma.model.StemmaException;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.store.Store;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that works on a data folder. */
abstract class DataCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The catalogue's folder (default: STEMMA_DATA, else ./data).")
  @Nullable Path data;

  @Option(
      names = "--solr",
      paramLabel = "URL,...",
      description = "An existing Solr 9 or SolrCloud, in place of the built-in one.")
  @Nullable String solr;

  Terminal terminal() {
    return ((Stemma) spec.root().userObject()).terminal;
  }

  DataFolder folder() {
    return new DataFolder(
        data != null
            ? data
            : Path.of(terminal().environment().getOrDefault("STEMMA_DATA", "data")));
  }

  Settings settings(DataFolder folder) {
    Settings settings = Settings.load(folder, terminal().environment());
    return solr == null ? settings : settings.with("solr.url", solr);
  }

  /** Opens the catalogue, and makes an empty one if the folder has none. */
  Library createdLibrary() {
    DataFolder folder = folder();
    if (Files.exists(folder.store())) {
      Store.open(folder.store()).close();
    }
    return new Library(folder.create(), settings(folder));
  }

  Library existingLibrary() {
    if (Files.notExists(folder().store())) {
      throw new StemmaException(
          "There is no catalogue in "
              + folder().path()
              + ". Import some records first, or name its folder with --data.");
    }
    return createdLibrary();
  }

  void refuseToOverwriteStore(Path output) {
    if (output.toAbsolutePath().normalize().equals(folder().store().toAbsolutePath().normalize())) {
      throw misuse(output + " is the catalogue itself. Name another file.");
    }
  }

  ProgressLine progress() {
    return new ProgressLine(terminal());
  }

  CommandLine.ParameterException misuse(String message) {
    return new CommandLine.ParameterException(spec.commandLine(), message);
  }

  /** Makes something of the flags' values. If it refuses them, the command was wrongly written. */
  <T> T fromFlags(Supplier<T> maker) {
    try {
      return maker.get();
    } catch (StemmaException e) {
      throw misuse(String.valueOf(e.getMessage()));
    }
  }

  static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
