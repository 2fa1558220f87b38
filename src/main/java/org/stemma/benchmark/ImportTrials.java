package org.stemma.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.stemma.marc.StoredMarc;
import org.stemma.model.StemmaException;
import org.stemma.settings.DataFolder;

/** Times whole import commands, from the start of the process to its end. */
record ImportTrials(BenchFolder bench, Report report) {
  private static final double ALLOWANCE_OVER_LINEAR = 1.2;

  /** Both programs get the same file: the given records in ISO 2709. */
  void againstZebra() throws IOException, InterruptedException {
    List<byte[]> records = new ArrayList<>();
    Material.read(bench.plan().files(), records::add);
    if (records.isEmpty()) {
      throw new StemmaException("The files hold no MARC 21 records.");
    }
    Path file = bench.write("given.mrc", records.stream().map(StoredMarc::decode));
    String measure = Report.text("Import of the %,d given records", records.size());
    report.progress(measure);
    double stemma =
        Report.seconds(bench.importInto(new DataFolder(bench.emptyFolder("given")), file));
    if (Zebra.isInstalled()) {
      report.progress("The same with Zebra");
      double zebra = Report.seconds(Zebra.time(file, records.size(), bench.emptyFolder("zebra")));
      report.target(
          measure,
          Report.text("%.1f s", stemma),
          Report.text("Zebra's %.1f s", zebra),
          stemma <= zebra);
    } else {
      report.figure(measure, Report.text("%.1f s (zebraidx is not installed)", stemma));
    }
  }

  void scale() throws IOException, InterruptedException {
    int smallest = bench.plan().sizes().get(0);
    for (int size : bench.plan().sizes()) {
      double seconds = Report.seconds(bench.build(size));
      String measure = Report.text("Import of %,d editions in a 2 GB heap", size);
      String result = Report.text("%.1f s, %,.0f a second", seconds, size / seconds);
      if (size == smallest) {
        report.figure(measure, result);
      } else {
        double times = seconds / Report.seconds(bench.importTime(smallest));
        double most = ALLOWANCE_OVER_LINEAR * size / smallest;
        report.target(
            measure,
            result + Report.text(", %.1f times that of %,d", times, smallest),
            Report.text("at most %.1f times", most),
            times <= most);
      }
      DataFolder folder = bench.built(size);
      report.figure(
          Report.text("Disk for %,d editions", size),
          Report.text(
              "store %,.0f MB, index %,.0f MB",
              Files.size(folder.store()) / 1e6, PathUtils.sizeOfDirectory(folder.index()) / 1e6));
    }
  }

  /** Start-up is what it takes to change one record. */
  void update() throws IOException, InterruptedException {
    int size = bench.plan().largest();
    DataFolder folder = bench.built(size);
    Changes changes = new Changes(bench);
    report.progress("Changing records while the server runs");
    try (Server server = bench.serve()) {
      // The server's Solr has to have seen an update before, as it has on any day but the first.
      bench.importInto(folder, changes.next(Changes.USUAL));
      double startUp = Report.seconds(bench.importInto(folder, changes.next(1)));
      double whole = Report.seconds(bench.importInto(folder, changes.next(Changes.USUAL)));
      double percent = 100 * (whole - startUp) / Report.seconds(bench.importTime(size));
      report.target(
          Report.text("Change of %,d in %,d editions", Math.min(size, Changes.USUAL), size),
          Report.text(
              "%.1f s less %.1f s of start-up: %.2f%% of the import", whole, startUp, percent),
          "under 1%",
          percent < 1);
    }
  }
}
