package org.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.stemma.model.StemmaException;
import org.stemma.settings.FileFailure;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line. Results go to standard output; progress and problems to standard error. */
@Command(
    name = "stemma",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Stemma.Release.class,
    header = "A library catalogue of works, versions, editions and copies.",
    subcommands = {
      DemoCommand.class,
      ImportCommand.class,
      ServeCommand.class,
      HarvestCommand.class,
      StatusCommand.class,
      ExportCommand.class,
      InspectCommand.class,
      StaffCommand.class,
      ReindexCommand.class,
      CheckCommand.class,
      KnownItemsCommand.class,
      ScoreClustersCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      SolrSetupCommand.class,
      BenchmarkCommand.class,
      CommandLine.HelpCommand.class
    })
public final class Stemma {
  static final int FAILED = 1;
  static final int SOME_REJECTED = 3;

  /** The version in the jar's manifest. */
  static final class Release implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "Stemma "
            + requireNonNullElse(
                Stemma.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }

  final Terminal terminal;

  private Stemma(Terminal terminal) {
    this.terminal = terminal;
  }

  public static void main(String[] args) {
    Thread main = Thread.currentThread();
    CountDownLatch finished = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(main, finished)));
    int status;
    try {
      status = run(Terminal.ofProcess(), args);
    } finally {
      finished.countDown();
    }
    System.exit(status);
  }

  /** Ctrl-C interrupts the command, and gives it time to close the store and Solr. */
  private static void stop(Thread main, CountDownLatch finished) {
    if (finished.getCount() > 0) {
      main.interrupt();
      try {
        if (!finished.await(20, TimeUnit.SECONDS)) {
          System.err.println("stemma: stopped before everything was closed. Nothing is lost.");
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  static int run(Terminal terminal, String... args) {
    CommandLine line =
        new CommandLine(new Stemma(terminal))
            .setOut(new PrintWriter(terminal.out(), true, UTF_8))
            .setErr(new PrintWriter(terminal.err(), true, UTF_8))
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler(
                (e, given) -> {
                  terminal.err().println("stemma: " + e.getMessage());
                  CommandLine.UnmatchedArgumentException.printSuggestions(
                      e, e.getCommandLine().getErr());
                  terminal
                      .err()
                      .println(
                          "See '"
                              + e.getCommandLine().getCommandSpec().qualifiedName()
                              + " --help'.");
                  return CommandLine.ExitCode.USAGE;
                })
            .setExecutionExceptionHandler(
                (e, command, parsed) -> {
                  // Whatever was cut off by Ctrl-C fails in words of its own.
                  if (Thread.currentThread().isInterrupted()) {
                    terminal
                        .err()
                        .println(
                            "stemma: Stopped. Nothing is lost: run the command again to finish.");
                    return FAILED;
                  }
                  if (e instanceof StemmaException
                      || e instanceof IOException
                      || e instanceof UncheckedIOException) {
                    terminal
                        .err()
                        .println(
                            "stemma: "
                                + (e instanceof IOException failure
                                    ? FileFailure.cause(failure)
                                    : e instanceof UncheckedIOException wrapped
                                            && wrapped.getCause() != null
                                        ? FileFailure.cause(wrapped.getCause())
                                        : e.getMessage()));
                    return FAILED;
                  }
                  throw e;
                });
    if (args.length == 0) {
      line.usage(line.getErr());
      return CommandLine.ExitCode.USAGE;
    }
    int status = line.execute(args);
    terminal.out().flush();
    return status;
  }
}
