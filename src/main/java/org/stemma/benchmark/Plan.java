package org.stemma.benchmark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.stemma.model.StemmaException;

/**
 * What to measure.
 *
 * @param files MARC 21 files: imported as they are, and the material of the synthetic catalogues
 * @param folder where catalogues are kept from one run to the next
 * @param sizes editions in each synthetic catalogue; all parts after scale use the largest
 * @param searches how many different searches each latency is taken over
 * @param load how long the concurrent clients run
 */
public record Plan(
    List<Path> files,
    Path folder,
    Set<Part> parts,
    List<Integer> sizes,
    long seed,
    int searches,
    Duration load,
    Duration soak) {
  private static final int SMALLEST = 100;
  private static final int LARGEST = 50_000_000;
  private static final int MOST_SEARCHES = 100_000;

  /** The parts of the benchmark, in the order in which they run. */
  public enum Part {
    IMPORT,
    SCALE,
    SEARCH,
    PAGES,
    UPDATE,
    SOAK
  }

  public Plan {
    sizes = sizes.stream().distinct().sorted().toList();
    if (sizes.isEmpty() || sizes.get(0) < SMALLEST || sizes.get(sizes.size() - 1) > LARGEST) {
      throw new StemmaException("A synthetic catalogue has from 100 to 50,000,000 editions.");
    }
    if (searches < 1 || searches > MOST_SEARCHES) {
      throw new StemmaException("The number of searches must be from 1 to 100,000.");
    }
    if (load.toSeconds() < 1 || soak.toSeconds() < 1) {
      throw new StemmaException("The load and the soak must each last at least a second.");
    }
  }

  int largest() {
    return sizes.get(sizes.size() - 1);
  }
}
