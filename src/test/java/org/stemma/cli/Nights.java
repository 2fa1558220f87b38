package org.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.stemma.cli.Exports.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.model.Item;
import org.stemma.model.Manifestation;
import org.stemma.search.Catalogue;
import org.stemma.search.StoredEdition;
import org.stemma.store.Ids;
import org.stemma.store.Store;
import org.stemma.testing.TestLibrary;

/**
 * Tests that share one catalogue, since a new index is dear. Each has a source of its own, and so
 * its own record numbers.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Nights {
  TestLibrary library;
  Path folder;
  String source;
  private int serial;

  @BeforeAll
  void open(@TempDir Path temporary) {
    folder = temporary;
    library = new TestLibrary(temporary.resolve("data"));
  }

  @BeforeEach
  void nameASource() {
    source = "source" + ++serial;
  }

  @AfterAll
  void close() {
    library.close();
  }

  Path file(String... records) throws IOException {
    return file(String.join("", records).getBytes(UTF_8));
  }

  Path file(byte[] content) throws IOException {
    return Files.write(folder.resolve("export" + ++serial), content);
  }

  Commands.Result attempt(Object... arguments) {
    return library.run(importing(arguments));
  }

  /** The summary of an import that must succeed. */
  String take(Object... arguments) {
    return output(library, importing(arguments));
  }

  private Object[] importing(Object... arguments) {
    return Stream.concat(Stream.of("import", "--source", source), Stream.of(arguments)).toArray();
  }

  /** The editions of this test's source that readers are shown, as the index has them. */
  List<Manifestation> shown() {
    List<Long> records = new ArrayList<>();
    try (Store store = library.library().store()) {
      for (long id = 1; store.records().get(id).isPresent(); id++) {
        if (store.records().get(id).orElseThrow().key().source().equals(source)) {
          records.add(id);
        }
      }
    }
    Catalogue catalogue = library.catalogue();
    return records.stream()
        .flatMap(id -> catalogue.edition(Ids.edition(id)).stream())
        .map(StoredEdition::manifestation)
        .toList();
  }

  List<String> titles() {
    return shown().stream().map(Nights::title).toList();
  }

  List<String> barcodes() {
    return shown().stream()
        .flatMap(edition -> edition.items().stream())
        .map(Item::barcode)
        .toList();
  }

  static String title(Manifestation edition) {
    return edition.description().title().full();
  }
}
