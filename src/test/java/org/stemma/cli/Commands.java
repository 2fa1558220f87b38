package org.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.stemma.ingest.Library;
import org.stemma.web.Routes;

/**
 * Runs the stemma command in this JVM, and lets tests in other packages reach the site's modules.
 */
public final class Commands {
  public record Result(int status, String out, String err) {}

  private Commands() {}

  public static List<Routes> modules(Library library) {
    return SiteModules.of(library);
  }

  public static Result run(Map<String, String> environment, byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            environment,
            false);
    int status =
        Stemma.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
