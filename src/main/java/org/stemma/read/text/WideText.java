package org.stemma.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import org.apache.commons.io.input.ReaderInputStream;
import org.stemma.annotation.Internal;

/**
 * Turns UTF-16 and UTF-32 into UTF-8 and drops a byte-order mark, so formats see one kind of text.
 */
@Internal
public final class WideText {
  private WideText() {}

  public static ByteWindow narrowed(ByteWindow in) throws IOException {
    String wide = charset(in);
    ByteWindow text =
        wide.isEmpty()
            ? in
            : new ByteWindow(
                ReaderInputStream.builder()
                    .setReader(new InputStreamReader(in, Charset.forName(wide)))
                    .setCharset(UTF_8)
                    .get());
    while (text.has("\u00ef\u00bb\u00bf", 0)) {
      text.drop(3);
    }
    return text;
  }

  private static String charset(ByteWindow in) {
    if (in.has("\u00ff\u00fe\0\0", 0) || isAscii(in, 0, 4)) {
      return "UTF-32LE";
    }
    if (in.has("\0\0\u00fe\u00ff", 0) || isAscii(in, 3, 4)) {
      return "UTF-32BE";
    }
    if (in.has("\u00ff\u00fe", 0) || isAscii(in, 0, 2)) {
      return "UTF-16LE";
    }
    return in.has("\u00fe\u00ff", 0) || isAscii(in, 1, 2) ? "UTF-16BE" : "";
  }

  /** Whether the first three characters are each one byte among zeros. */
  private static boolean isAscii(ByteWindow in, int position, int width) {
    for (int i = 0; i < 3 * width; i++) {
      if (i % width == position ? in.at(i) <= 0 : in.at(i) != 0) {
        return false;
      }
    }
    return true;
  }
}
