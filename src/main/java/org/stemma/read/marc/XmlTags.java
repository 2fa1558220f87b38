package org.stemma.read.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.stemma.annotation.Internal;
import org.stemma.read.text.ByteWindow;
import org.stemma.read.text.InputLimits;

/**
 * Finds the tags of XML that need not be well formed, so that each record can be parsed on its own
 * and a fault in one cannot end the file. It resolves nothing and follows no reference.
 */
@Internal
public final class XmlTags {
  private static final int LONGEST_TAG = 1 << 16;

  /** A tag by its local name, with indexes into the window. Past the last tag the name is empty. */
  public record Tag(String name, boolean closes, boolean empty, int from, int to) {
    boolean opens(String wanted) {
      return !closes && name.equals(wanted);
    }
  }

  private final ByteWindow window;
  private long searchedInVain;

  public XmlTags(ByteWindow window) {
    this.window = window;
  }

  /** The next tag at or after the index. Looks no further than the record limit. */
  public Tag next(int from) {
    int at = from;
    while (true) {
      at = window.find('<', at, InputLimits.RECORD_BYTES);
      if (window.at(at) < 0 || at >= InputLimits.RECORD_BYTES) {
        return new Tag("", false, false, at, at);
      }
      int second = window.at(at + 1);
      if (second == '!') {
        at =
            window.has("<!--", at)
                ? skip(at, "<!--", "-->")
                : window.has("<![CDATA[", at) ? skip(at, "<![CDATA[", "]]>") : at + 1;
        continue;
      }
      Tag tag = tag(at, second == '/');
      if (!tag.name().isEmpty()) {
        return tag;
      }
      at++;
    }
  }

  private Tag tag(int from, boolean closes) {
    int at = from + (closes ? 2 : 1);
    int name = at;
    for (int c = window.at(at);
        at - from < LONGEST_TAG
            && (Character.isLetterOrDigit(c) || c == ':' || c == '-' || c == '_' || c == '.');
        c = window.at(at)) {
      at++;
      name = c == ':' ? at : name;
    }
    String local = new String(window.copy(name, at), ISO_8859_1);
    int c = window.at(at);
    while (c >= 0 && c != '>' && c != '<' && at - from < LONGEST_TAG) {
      c = window.at(++at);
    }
    return new Tag(local, closes, window.at(at - 1) == '/', from, c == '>' ? at + 1 : at);
  }

  /** A section that is opened again before it is closed was never closed, and hides nothing. */
  private int skip(int from, String opener, String closer) {
    if (window.offset() + from < searchedInVain) {
      return from + 1;
    }
    int at = from + opener.length();
    for (; window.at(at) >= 0 && at < InputLimits.RECORD_BYTES && !window.has(opener, at); at++) {
      if (window.has(closer, at)) {
        return at + closer.length();
      }
    }
    searchedInVain = window.offset() + at;
    return from + 1;
  }
}
