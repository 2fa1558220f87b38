package org.stemma.cli;

import java.nio.file.Path;
import org.stemma.ingest.Library;
import org.stemma.ingest.Sample;
import org.stemma.ingest.Totals;
import org.stemma.model.StemmaException;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.staff.Accounts;
import org.stemma.store.Store;
import picocli.CommandLine.Command;

@Command(
    name = "demo",
    header = "Load the sample catalogue and serve it.",
    description =
        "The sample is illustrative. It is kept in the folder demo-data, unless --data names another.")
final class DemoCommand extends ServeCommand {
  private static final String ACCOUNT = "demo";

  @Override
  DataFolder folder() {
    return new DataFolder(data != null ? data : Path.of("demo-data"));
  }

  @Override
  Settings settings(DataFolder folder) {
    Settings settings = super.settings(folder);
    return settings.text("library.name").isEmpty()
        ? settings.with("library.name", "Stemma sample library")
        : settings;
  }

  @Override
  public Integer call() {
    checkPort();
    try (Library library = createdLibrary()) {
      return serve(library, true, address -> load(library));
    }
  }

  private void load(Library library) {
    try (Store store = library.store()) {
      if (store.records().sources().stream().anyMatch(source -> !source.equals(Sample.SOURCE))) {
        throw new StemmaException(
            library.folder().path()
                + " holds a catalogue of its own. Use 'stemma serve' for that, or give the demo another folder.");
      }
      terminal()
          .err()
          .println("Loading the sample catalogue. Its records and copies are illustrative.");
      Sample.load(library);
      terminal().out().print(SummaryText.of(Totals.of(store)));
    }
    openAccount(new Accounts(library));
  }

  /** The password is new each time, so that no two demos share one. */
  private void openAccount(Accounts accounts) {
    String password = Accounts.generatedPassword();
    if (accounts.named(ACCOUNT).isPresent()) {
      accounts.changePassword(ACCOUNT, () -> password);
    } else {
      accounts.add(ACCOUNT, () -> password);
    }
    terminal()
        .out()
        .println(
            "Staff sign in at /staff with the name " + ACCOUNT + " and the password " + password);
  }
}
