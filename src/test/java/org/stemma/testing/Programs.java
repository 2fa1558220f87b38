package org.stemma.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Programs that some tests need. Without one a test is skipped with a notice, but fails in CI. */
public final class Programs {
  private Programs() {}

  /** The first of these names that is on the PATH. */
  public static Path require(String... names) {
    Optional<Path> found =
        Arrays.stream(names)
            .flatMap(
                name ->
                    Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    String notice = names[0] + " is not installed";
    if (found.isEmpty()) {
      if (Boolean.parseBoolean(System.getenv("CI"))) {
        throw new AssertionError(notice);
      }
      System.err.println("Skipping a test: " + notice + ".");
    }
    assumeTrue(found.isPresent(), notice);
    return found.orElseThrow();
  }
}
