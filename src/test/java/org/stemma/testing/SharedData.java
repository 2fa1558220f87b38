package org.stemma.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.lifecycle.LifecycleContext;
import net.jqwik.api.lifecycle.SkipExecutionHook;

/**
 * The real data beside the checkout. A test that needs it is skipped, with a notice, without it.
 */
public final class SharedData {
  private static final Path ROOT = Path.of("..", "shared", "data");

  private SharedData() {}

  /** For a property, in which a failed assumption would only reject one try. */
  public static final class Needed implements SkipExecutionHook {
    @Override
    public SkipResult shouldBeSkipped(LifecycleContext context) {
      return isThere(ROOT) ? SkipResult.doNotSkip() : SkipResult.skip(ROOT + " is missing");
    }
  }

  public static Path path(String name) {
    Path path = ROOT.resolve(name);
    assumeTrue(isThere(path), path + " is missing");
    return path;
  }

  private static boolean isThere(Path path) {
    boolean there = Files.exists(path);
    if (!there) {
      System.err.println("Skipping a test: " + path + " is missing.");
    }
    return there;
  }
}
