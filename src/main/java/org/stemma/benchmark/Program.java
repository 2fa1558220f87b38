package org.stemma.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stemma.model.StemmaException;

/** A command that runs in a process of its own, with its output in a log. */
record Program(List<String> command, Path log) {
  private static final int SOME_REJECTED = 3;
  private static final String USUAL_HEAP = "-Xmx2g";

  /** The stemma command with this JVM's options and a 2 GB heap. */
  static Program stemma(Class<?> mainClass, Path log, Object... arguments) {
    List<String> command = new ArrayList<>(List.of(javaTool("java").toString()));
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.matches("-Xm[sx].*"))
        .forEach(command::add);
    command.addAll(
        List.of(
            USUAL_HEAP,
            "-Dstemma.lib=" + System.getProperty("stemma.lib", "lib"),
            "-cp",
            System.getProperty("java.class.path"),
            mainClass.getName()));
    Arrays.stream(arguments).map(Object::toString).forEach(command::add);
    return new Program(command, log);
  }

  /** The same stemma command with another heap. */
  Program withHeap(int megabytes) {
    return new Program(
        command.stream()
            .map(word -> word.equals(USUAL_HEAP) ? "-Xmx" + megabytes + "m" : word)
            .toList(),
        log);
  }

  static Path javaTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name);
  }

  Process start() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    // The caller's settings could send made-up records to a real catalogue's Solr.
    builder.environment().keySet().removeIf(name -> name.startsWith("STEMMA_"));
    Process process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    return process;
  }

  /** Runs the command to its end, and returns how long that took. */
  Duration time() throws IOException, InterruptedException {
    long start = System.nanoTime();
    int status = start().waitFor();
    if (status != 0 && status != SOME_REJECTED) {
      throw failure();
    }
    return Duration.ofNanos(System.nanoTime() - start);
  }

  String output() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  StemmaException failure() {
    return new StemmaException("A command of the benchmark failed: see " + log + ".");
  }
}
