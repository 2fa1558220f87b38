package org.stemma.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Runs the examples of a page in docs/ against a site.
 *
 * <p>In a {@code console} block, a line that starts with "$ " is a command, which may go on after a
 * backslash. Each line under it must be in the output, in that order; "…" stands for anything.
 */
public final class DocExamples {
  private static final String DOCUMENTED_SITE = "http://localhost:8080";
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\n(.*?)^```");

  private DocExamples() {}

  /** A test for each command on the page. */
  public static Stream<DynamicTest> of(String page, String site, Path folder) throws IOException {
    String text =
        Files.readString(Path.of("docs", page)).replace(DOCUMENTED_SITE, site).replace("\\\n", "");
    List<String> examples =
        BLOCK
            .matcher(text)
            .results()
            .flatMap(block -> Arrays.stream(block.group(1).split("(?m)^\\$ ")).skip(1))
            .toList();
    assertThat(examples).as("the examples in " + page).isNotEmpty();
    return examples.stream()
        .map(example -> example.lines().toList())
        .map(
            lines ->
                DynamicTest.dynamicTest(
                    lines.get(0),
                    () -> check(lines.get(0), lines.subList(1, lines.size()), folder)));
  }

  private static void check(String command, List<String> expected, Path folder)
      throws IOException, InterruptedException {
    for (String stage : command.split(" \\| ")) {
      Programs.require(stage.split(" ", 2)[0]);
    }
    List<String> parts =
        expected.stream()
            .flatMap(line -> Arrays.stream(line.split("…")))
            .map(String::strip)
            .filter(part -> !part.isEmpty())
            .toList();
    assertThat(run(folder, command)).containsSubsequence(parts);
  }

  /** All that a shell command prints. It must succeed within a minute. */
  public static String run(Path folder, String command) throws IOException, InterruptedException {
    Path output = Files.createTempFile(folder, "output", ".txt");
    ProcessBuilder shell =
        new ProcessBuilder(Programs.require("sh").toString(), "-c", command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    // The site is on this machine, whatever proxy the environment names.
    shell.environment().keySet().removeIf(name -> name.toLowerCase(Locale.ROOT).endsWith("_proxy"));
    shell.environment().put("HOME", folder.toString());
    Process process = shell.start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(1, TimeUnit.MINUTES)).as(command).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
    String printed = new String(Files.readAllBytes(output), UTF_8);
    assertThat(process.exitValue()).as(printed).isZero();
    return printed;
  }
}
