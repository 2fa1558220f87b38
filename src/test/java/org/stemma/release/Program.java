package org.stemma.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.cli.Stemma;

/** The stemma command, run in a working folder whose catalogue is in ./data. */
record Program(Path folder, Map<String, String> environment) {
  record Result(int status, String out, String err) {}

  record Server(Process process, String address) implements AutoCloseable {
    @Override
    public void close() {
      process.destroy();
      process.onExit().join();
    }
  }

  private static final Pattern READY = Pattern.compile("Stemma is at (http://[^/]+)");
  private static final int MOST_MINUTES = 10;

  Path data() {
    return folder.resolve("data");
  }

  Result run(String... arguments) throws IOException {
    return answering("", arguments);
  }

  /** Runs a command with a line on its standard input. */
  Result answering(String line, String... arguments) throws IOException {
    Path in = Files.writeString(folder.resolve("in.log"), line + "\n");
    Path out = folder.resolve("out.log");
    Path err = folder.resolve("err.log");
    Process process =
        start(
            command(arguments)
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile()));
    return new Result(
        process.onExit().join().exitValue(),
        new String(Files.readAllBytes(out), UTF_8),
        new String(Files.readAllBytes(err), UTF_8));
  }

  /** Gives the output of a command that must succeed. */
  String output(String... arguments) throws IOException {
    Result result = run(arguments);
    assertThat(result.status()).as("%s: %s", List.of(arguments), result.err()).isZero();
    return result.out();
  }

  /** Starts "serve" or "demo", and waits until it is ready. */
  Server start(String name) throws IOException {
    Path err = folder.resolve("server.log");
    Process process =
        start(command(name, "--port", "0", "--data", "data").redirectError(err.toFile()));
    BufferedReader lines = process.inputReader(UTF_8);
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      Matcher ready = READY.matcher(line);
      if (ready.find()) {
        return new Server(process, ready.group(1));
      }
    }
    throw new AssertionError(name + " ended:\n" + Files.readString(err));
  }

  /** A command that hangs is killed, so that its test fails. */
  private static Process start(ProcessBuilder command) throws IOException {
    Process process = command.start();
    CompletableFuture.delayedExecutor(MOST_MINUTES, TimeUnit.MINUTES)
        .execute(process::destroyForcibly);
    return process;
  }

  private ProcessBuilder command(String... arguments) {
    List<String> words = new ArrayList<>(launcher());
    words.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("STEMMA_"));
    builder.environment().putAll(environment);
    return builder;
  }

  /** The Stemma under test, unless a release is being recorded. */
  private static List<String> launcher() {
    String released = System.getProperty("stemma.launcher");
    return released != null
        ? List.of(released)
        : List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx512m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Dfile.encoding=UTF-8",
            "-Dstemma.lib=" + System.getProperty("stemma.lib"),
            "-cp",
            System.getProperty("java.class.path"),
            Stemma.class.getName());
  }
}
