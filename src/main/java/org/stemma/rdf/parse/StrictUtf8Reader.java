package org.stemma.rdf.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CodingErrorAction;
import org.stemma.rdf.graph.BadLinkedData;
import org.stemma.settings.FileFailure;

/** Reads UTF-8, and refuses other bytes and endless lines rather than misread them. */
final class StrictUtf8Reader extends Reader {
  static final int LONGEST_LINE = 16 << 20;

  private final Reader text;
  private long line = 1;
  private long column;
  private boolean afterReturn;

  StrictUtf8Reader(InputStream in) {
    // Bad bytes become a noncharacter, so that their line is known when they are met.
    text =
        new InputStreamReader(
            in,
            UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith("\uffff"));
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    int count;
    try {
      count = text.read(buffer, offset, length);
    } catch (IOException e) {
      throw new BadLinkedData("the file is damaged: " + FileFailure.cause(e), line);
    }
    for (int i = offset; i < offset + count; i++) {
      char c = buffer[i];
      if (c == '\uffff') {
        throw new BadLinkedData("the text is not UTF-8: save the file as UTF-8", line);
      }
      if (c == '\r' || (c == '\n' && !afterReturn)) {
        line++;
        column = 0;
      } else if (++column > LONGEST_LINE) {
        throw new BadLinkedData(
            "a line is longer than " + (LONGEST_LINE >> 20) + " million characters", line);
      }
      afterReturn = c == '\r';
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
