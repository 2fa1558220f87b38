package org.stemma.web.staff;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.model.WorkBlock;
import org.stemma.testing.TestLibrary;

/** A librarian at a catalogue of the test class's own. */
abstract class DeskTest {
  static TestLibrary library;
  static String site;
  static Librarian librarian;

  @BeforeAll
  static void open(@TempDir Path folder) {
    library = new TestLibrary(folder);
    library.add(Shelf.records(100));
    site = library.serve();
    librarian = Librarian.signedIn(library, site, "desk");
  }

  @AfterAll
  static void close() {
    library.close();
  }

  static String work(String record) {
    return library.workId(record);
  }

  static String edition(String record) {
    return library.edition(record).id();
  }

  static String author(String record) {
    return library.edition(record).credits().get(0).agent().id();
  }

  /** From the index, as all that readers see is. */
  static WorkBlock published(String work) {
    return library.catalogue().work(work).orElseThrow();
  }

  static List<String> records(String work) {
    return published(work).manifestations().stream()
        .map(edition -> edition.record().id())
        .sorted()
        .toList();
  }
}
