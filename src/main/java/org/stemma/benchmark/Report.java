package org.stemma.benchmark;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;

/** The table of results, and notes of progress beside it. */
record Report(PrintWriter out, PrintWriter notes) {

  void begin(String conditions) {
    out.println(conditions + "\n\n| Measure | Result | Target | Met |\n|---|---|---|---|");
    out.flush();
  }

  void figure(String measure, String result) {
    row(measure, result, "", "");
  }

  void target(String measure, String result, String target, boolean met) {
    row(measure, result, target, met ? "yes" : "**no**");
  }

  void progress(String note) {
    notes.println(note);
    notes.flush();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not one of Stemma's libraries.
  static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  static double seconds(Duration time) {
    return time.toNanos() / 1e9;
  }

  private void row(String... cells) {
    out.println("| " + String.join(" | ", cells) + " |");
    out.flush();
  }
}
