package org.stemma.solr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stemma.settings.FileFailure;

/** Recognises a full disk, which Solr mentions only deep in a stack trace. */
final class DiskFailure {
  private static final String FULL =
      "the disk is full. Nothing is lost: make room and run the command again";
  private static final String FAILING =
      "the disk is full or failing. Make room and run the command again";
  private static final Pattern NO_ROOM =
      Pattern.compile(
          "No space left on device|Dis[ck] quota exceeded|File too large|not enough space on the disk");

  // The system's message may be in any language, but the place where it arose is the same.
  private static final Pattern WRITING =
      Pattern.compile(
          "java\\.io\\.IOException.*\\R(?:\\s+at java\\.base/.*\\R)+\\s+at org\\.apache\\.lucene\\.(?:store\\.FSDirectory\\$FSIndexOutput|util\\.IOUtils\\.fsync)");

  private DiskFailure() {}

  /**
   * What to tell the operator, if Solr's message and stack trace show that the disk is at fault.
   */
  static Optional<String> in(String error) {
    if (NO_ROOM.matcher(error).find()) {
      return Optional.of(FULL);
    }
    return WRITING.matcher(error).find() ? Optional.of(FAILING) : Optional.empty();
  }

  /** The line for a failure in Stemma's own use of the built-in Solr's folder. */
  static String message(Path home, IOException e) {
    String cause = FileFailure.cause(e);
    return message(home.toString(), in(cause).orElse(cause));
  }

  static String message(String place, String cause) {
    return "Cannot use the index in " + place + ": " + cause + ".";
  }
}
