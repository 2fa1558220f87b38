package org.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.testing.Programs;

/** The stemma command in a process of its own, with its two outputs as one. */
final class Child implements AutoCloseable {
  private final Process process;
  private final BufferedReader lines;
  private final StringBuilder output = new StringBuilder();

  /** The launcher is shell text that ends by running the words after it, such as "exec". */
  Child(String launcher, Map<String, String> environment, Path temporary, Object... arguments)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Programs.require("sh").toString(),
                "-c",
                launcher + " \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx400m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + temporary,
                "-Dstemma.lib=" + System.getProperty("stemma.lib"),
                "-cp",
                System.getProperty("java.class.path"),
                Stemma.class.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    builder.environment().putAll(environment);
    process = builder.start();
    lines = process.inputReader(UTF_8);
  }

  /** Waits for a line that starts so, and gives it. */
  String await(String start) throws IOException {
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      output.append(line).append('\n');
      if (line.startsWith(start)) {
        return line;
      }
    }
    throw new AssertionError("It ended without saying \"" + start + "\":\n" + output);
  }

  OutputStream input() {
    return process.getOutputStream();
  }

  void signal(String name) throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  void kill() {
    process.toHandle().destroyForcibly();
  }

  /** Waits for the end. */
  int status() throws InterruptedException {
    lines.lines().forEach(line -> output.append(line).append('\n'));
    return process.waitFor();
  }

  String output() {
    return output.toString();
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
