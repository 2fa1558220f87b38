package org.stemma.benchmark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.stemma.marc.MarcRecord;
import org.stemma.model.StemmaException;
import org.stemma.read.Iso2709Writer;
import org.stemma.read.MarcWriter;
import org.stemma.settings.DataFolder;

/** The benchmark's folder. A catalogue that an earlier run imported is used again. */
final class BenchFolder {
  private static final String MARK = "stemma-benchmark.txt";
  private static final String IMPORT_TIME = "import-time.txt";

  private final Plan plan;
  private final Class<?> mainClass;
  private final Report report;
  private @Nullable Material material;

  BenchFolder(Plan plan, Class<?> mainClass, Report report) throws IOException {
    this.plan = plan;
    this.mainClass = mainClass;
    this.report = report;
    for (Path file : plan.files()) {
      if (Files.notExists(file)) {
        throw new NoSuchFileException(file.toString());
      }
    }
    Files.createDirectories(plan.folder());
    if (Files.notExists(path(MARK)) && !PathUtils.isEmptyDirectory(plan.folder())) {
      throw new StemmaException(
          plan.folder() + " holds other files. Give the benchmark a folder of its own.");
    }
    Files.writeString(path(MARK), "Made by stemma benchmark. This folder can be deleted.\n");
  }

  Plan plan() {
    return plan;
  }

  Path path(String name) {
    return plan.folder().toAbsolutePath().resolve(name);
  }

  Path emptyFolder(String name) throws IOException {
    if (Files.exists(path(name))) {
      PathUtils.deleteDirectory(path(name));
    }
    return Files.createDirectories(path(name));
  }

  SyntheticCatalogue catalogue(int size) {
    if (material == null) {
      material = new Material(plan.files(), plan.seed());
    }
    return new SyntheticCatalogue(material, size, plan.seed());
  }

  Path write(String name, Stream<MarcRecord> records) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path(name)), 1 << 16);
        MarcWriter writer = new Iso2709Writer(out)) {
      for (Iterator<MarcRecord> each = records.iterator(); each.hasNext(); ) {
        writer.write(each.next());
      }
    }
    return path(name);
  }

  Duration importInto(DataFolder folder, Path file) throws IOException, InterruptedException {
    return Program.stemma(
            mainClass,
            path("import.log"),
            "import",
            "--data",
            folder.path(),
            "--source",
            "benchmark",
            file)
        .time();
  }

  /** Makes the catalogue of a size anew, and returns how long its import took. */
  Duration build(int size) throws IOException, InterruptedException {
    SyntheticCatalogue catalogue = catalogue(size);
    report.progress(
        Report.text("Making and importing %,d editions of %,d works", size, catalogue.works()));
    Path file = write("synthetic.mrc", catalogue.records());
    DataFolder folder = new DataFolder(emptyFolder(name(size)));
    Duration time = importInto(folder, file);
    Files.delete(file);
    Files.writeString(folder.path().resolve(IMPORT_TIME), time.toString());
    return time;
  }

  DataFolder built(int size) throws IOException, InterruptedException {
    if (Files.notExists(path(name(size)).resolve(IMPORT_TIME))) {
      build(size);
    }
    return new DataFolder(path(name(size)));
  }

  Duration importTime(int size) throws IOException, InterruptedException {
    return Duration.parse(Files.readString(built(size).path().resolve(IMPORT_TIME)));
  }

  /** Serves the largest catalogue. */
  Server serve() throws IOException, InterruptedException {
    return new Server(serveCommand());
  }

  Program serveCommand() throws IOException, InterruptedException {
    return Program.stemma(
        mainClass, path("serve.log"), "serve", "--data", built(plan.largest()).path(), "--port", 0);
  }

  private String name(int size) {
    List<Object> origin =
        List.of(
            plan.seed(),
            plan.files().stream()
                .map(file -> file.getFileName() + ":" + file.toFile().length())
                .toList());
    return Report.text("editions-%d-%08x", size, origin.hashCode());
  }
}
