package org.stemma.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.stemma.benchmark.Benchmark;
import org.stemma.benchmark.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "benchmark",
    header = "Measure Stemma on given records and on large made-up catalogues.",
    description =
        "Prints a Markdown table. It uses a folder of its own, and never a real catalogue.",
    sortOptions = false)
final class BenchmarkCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "MARC 21 files.")
  List<Path> files;

  @Option(
      names = "--parts",
      split = ",",
      paramLabel = "PART",
      description = "Of import, scale, search, pages, update and soak (default: all).")
  Set<Plan.Part> parts = EnumSet.allOf(Plan.Part.class);

  @Option(
      names = "--sizes",
      split = ",",
      paramLabel = "N",
      defaultValue = "100000,1000000",
      description = "Editions in the made-up catalogues (default: ${DEFAULT-VALUE}).")
  List<Integer> sizes;

  @Option(
      names = "--folder",
      paramLabel = "DIR",
      description = "Where catalogues are kept between runs (default: ${DEFAULT-VALUE}).")
  Path folder = Path.of("benchmark-data");

  @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  long seed = 1;

  @Option(
      names = "--searches",
      paramLabel = "N",
      description = "Searches for each latency (default: ${DEFAULT-VALUE}).")
  int searches = 1000;

  @Option(
      names = "--load",
      paramLabel = "SECONDS",
      description =
          "Time for the server's warm-up, for 32 clients and for grouping (default: ${DEFAULT-VALUE}).")
  int load = 30;

  @Option(names = "--soak", paramLabel = "SECONDS", description = "Default: ${DEFAULT-VALUE}.")
  int soak = 600;

  @Override
  public Integer call() {
    Plan plan =
        new Plan(
            files,
            folder,
            parts,
            sizes,
            seed,
            searches,
            Duration.ofSeconds(load),
            Duration.ofSeconds(soak));
    Benchmark.run(plan, Stemma.class, spec.commandLine().getOut(), spec.commandLine().getErr());
    return 0;
  }
}
