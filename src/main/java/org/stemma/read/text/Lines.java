package org.stemma.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;

/**
 * The lines of a file as bytes, whichever way they end. A line past the record limit is cut there.
 */
@Internal
public final class Lines {
  private final ByteWindow window;
  private long number;

  public Lines(InputStream in) {
    window = new ByteWindow(in);
  }

  /** The next line, each byte as one character, or null at the end. */
  public @Nullable String next() throws IOException {
    if (window.has("\u00ef\u00bb\u00bf", 0)) {
      window.drop(3);
    }
    if (window.at(0) < 0 || (window.at(0) == 0x1a && window.at(1) < 0)) {
      window.throwIfBroken();
      return null;
    }
    int length = 0;
    while (length <= InputLimits.RECORD_BYTES && !isEnd(window.at(length))) {
      length++;
    }
    String line = new String(window.take(length), ISO_8859_1);
    while (!isEnd(window.at(0))) {
      window.drop(1);
    }
    if (window.at(0) >= 0) {
      window.drop(window.has("\r\r\n", 0) ? 3 : window.has("\r\n", 0) ? 2 : 1);
    } else {
      window.throwIfBroken();
    }
    number++;
    return line;
  }

  /** Whether at least a third of the lines that say anything start with the pattern. */
  public static boolean mostlyStartWith(Pattern start, byte[] head) {
    List<String> lines =
        new String(head, ISO_8859_1)
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .toList();
    return !lines.isEmpty()
        && 3 * lines.stream().filter(line -> start.matcher(line).lookingAt()).count()
            >= lines.size();
  }

  public long number() {
    return number;
  }

  private static boolean isEnd(int c) {
    return c < 0 || c == '\n' || c == '\r';
  }
}
