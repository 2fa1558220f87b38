package org.stemma.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.stemma.model.StemmaException;

/** The baseline for imports: Index Data's Zebra with its stock MARC 21 profile. */
final class Zebra {
  private static final Pattern INSERTED = Pattern.compile("Records: *\\d+ i/u/d (\\d+)/");

  private Zebra() {}

  static boolean isInstalled() {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "zebraidx")));
  }

  /** Indexes a file in an empty folder. A run that leaves records out is no baseline. */
  static Duration time(Path file, int records, Path folder)
      throws IOException, InterruptedException {
    Path settings =
        Files.write(
            folder.resolve("zebra.cfg"),
            List.of(
                "root: " + folder,
                "attset: bib1.att",
                "attset: explain.att",
                "recordType: grs.marcxml.marc21"));
    Program zebra =
        new Program(
            List.of("zebraidx", "-c", settings.toString(), "update", file.toString()),
            folder.resolve("zebra.log"));
    Duration time = zebra.time();
    int inserted =
        INSERTED
            .matcher(zebra.output())
            .results()
            .mapToInt(count -> Integer.parseInt(count.group(1)))
            .max()
            .orElse(0);
    if (inserted != records) {
      throw new StemmaException(
          "Zebra took " + inserted + " of " + records + " records: see " + zebra.log() + ".");
    }
    return time;
  }
}
