package org.stemma.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Keeps a short import to Java's quick compiler. The optimising one would take half of its
 * processor time, for code that is ready only as the import ends.
 */
final class QuickCompiler {
  private static final long SHORT_IMPORT_BYTES = 8 << 20;

  private QuickCompiler() {}

  /** The size of a folder or a pipe is not known beforehand, so they do not count as short. */
  static boolean suits(List<Path> files) {
    return files.stream().allMatch(Files::isRegularFile)
        && files.stream().mapToLong(file -> file.toFile().length()).sum() <= SHORT_IMPORT_BYTES;
  }

  /** Holds for the rest of the process. */
  static void choose() {
    try {
      Path directive = Files.createTempFile("stemma-compiler", ".json");
      try {
        Files.writeString(directive, "[{match: \"*.*\", c2: {Exclude: true}}]");

        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "compilerDirectivesAdd",
                new Object[] {new String[] {'"' + directive.toString() + '"'}},
                new String[] {String[].class.getName()});

      } finally {
        Files.delete(directive);
      }
    } catch (IOException | JMException | JMRuntimeException e) {
      // On a Java with no such switch the import is only slower.
    }
  }
}
