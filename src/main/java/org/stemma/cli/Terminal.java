package org.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Map;

/**
 * What a command reads from and writes to.
 *
 * @param interactive whether a person is watching, so that progress may redraw its line
 */
record Terminal(
    InputStream in,
    PrintStream out,
    PrintStream err,
    Map<String, String> environment,
    boolean interactive) {
  @SuppressWarnings("SystemConsoleNull") // On Java 17 it is null exactly when output is redirected.
  static Terminal ofProcess() {
    return new Terminal(
        new StandardInput(),
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        System.getenv(),
        System.console() != null);
  }

  /** Whether the command has the process to itself. */
  boolean isOfProcess() {
    return in instanceof StandardInput;
  }

  /** Text from a record, without the characters that could command a terminal. */
  static String plain(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD");
  }
}
