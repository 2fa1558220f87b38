package org.stemma.cli;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.stemma.ingest.Progress;

/** Shows each step with its rate: redrawn for a person, and now and then for a log. */
final class ProgressLine implements Progress, AutoCloseable {
  private final Terminal terminal;
  private final long pause;
  private String step = "";
  private long stepStart = System.nanoTime();
  private long lastReport = stepStart;
  private long lastShown = stepStart;
  private long done;
  private long total;
  private boolean logged;

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
    this.pause = TimeUnit.MILLISECONDS.toNanos(terminal.interactive() ? 200 : 10_000);
  }

  @Override
  public void report(String newStep, long newDone, long newTotal) {
    if (!newStep.equals(step)) {
      close();
      step = newStep;
      stepStart = lastReport;
    }
    done = newDone;
    total = newTotal;
    lastReport = System.nanoTime();
    logged = false;
    if (lastReport - lastShown > pause) {
      show(terminal.interactive() ? "" : "\n");
      logged = !terminal.interactive();
    }
  }

  /** Prints a line of its own above the progress. */
  void say(String line) {
    terminal.err().println((terminal.interactive() ? "\r\033[K" : "") + Terminal.plain(line));
  }

  private void show(String end) {
    double seconds = Math.max(lastReport - stepStart, 1_000_000) / 1e9;
    terminal
        .err()
        .print(
            (terminal.interactive() ? "\r\033[K" : "")
                + String.format(
                    Locale.ROOT,
                    "%-19s %,9d%s  %5.1f s  %,7.0f/s",
                    step,
                    done,
                    total > done ? " of " + DataCommand.number(total) : "",
                    seconds,
                    done / seconds)
                + end);
    terminal.err().flush();
    lastShown = System.nanoTime();
  }

  /** Ends the line of the current step. */
  @Override
  public void close() {
    if (!step.isEmpty() && !logged) {
      show("\n");
    }
    step = "";
  }
}
