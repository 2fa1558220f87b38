package org.stemma.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder of what was recorded from one release. */
record Release(String version) {
  static final Path FOLDER = Path.of("src/test/resources/org/stemma/release");

  static List<Release> all() throws IOException {
    try (Stream<Path> entries = Files.list(FOLDER)) {
      List<Release> releases =
          entries
              .filter(entry -> entry.getFileName().toString().matches("\\d.*"))
              .sorted()
              .map(folder -> new Release(folder.getFileName().toString()))
              .toList();
      assertThat(releases).as("the releases in %s", FOLDER).isNotEmpty();
      return releases;
    }
  }

  Path file(String name) {
    return FOLDER.resolve(version).resolve(name).toAbsolutePath();
  }

  Promises promises(String name) throws IOException {
    Promises promises = Promises.read(file(name));
    assertThat(promises.subjects()).as("the subjects in %s", file(name)).isNotEmpty();
    return promises;
  }
}
