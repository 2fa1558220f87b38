package org.stemma.benchmark;

import static java.util.Objects.requireNonNull;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import org.stemma.model.StemmaException;
import org.stemma.settings.FileFailure;

/** Runs the parts of a plan and prints a Markdown table, each row as soon as it is measured. */
public final class Benchmark {
  private Benchmark() {}

  /** The main class is that of the stemma command, which is measured in processes of its own. */
  public static void run(Plan plan, Class<?> mainClass, PrintWriter out, PrintWriter progress) {
    Report report = new Report(out, progress);
    try {
      BenchFolder bench = new BenchFolder(plan, mainClass, report);
      report.begin(machine() + ", seed " + plan.seed() + ".");
      for (Plan.Part part : plan.parts().stream().sorted().toList()) {
        switch (part) {
          case IMPORT -> new ImportTrials(bench, report).againstZebra();
          case SCALE -> new ImportTrials(bench, report).scale();
          case SEARCH -> new SearchTrials(bench, report).run();
          case PAGES -> new PageTrials(bench, report).run();
          case UPDATE -> new ImportTrials(bench, report).update();
          case SOAK -> new Soak(bench, report).run();
        }
      }
    } catch (IOException e) {
      throw new StemmaException("The benchmark failed: " + FileFailure.cause(e), e);
    } catch (UncheckedIOException e) {
      throw new StemmaException(
          "The benchmark failed: " + FileFailure.cause(requireNonNull(e.getCause())), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new StemmaException("The benchmark was interrupted.", e);
    }
  }

  private static String machine() {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    return Report.text(
        "%d cores, %.0f GiB of memory, %s, Java %s",
        system.getAvailableProcessors(),
        system.getTotalMemorySize() / (double) (1L << 30),
        system.getName(),
        System.getProperty("java.version"));
  }
}
