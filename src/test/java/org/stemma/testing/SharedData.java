package org.stemma.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The real data beside the checkout. A test that needs it is skipped, with a notice, without it.
 */
public final class SharedData {
  private static final Path ROOT = Path.of("..", "shared", "data");

  private SharedData() {}

  public static Path path(String name) {
    Path path = ROOT.resolve(name);
    if (Files.notExists(path)) {
      System.err.println("Skipping a test: " + path + " is missing.");
    }
    assumeTrue(Files.exists(path), path + " is missing");
    return path;
  }
}
