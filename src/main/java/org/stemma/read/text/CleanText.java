package org.stemma.read.text;

import java.text.Normalizer;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;

/**
 * Makes a value safe to store and to write in any format: NFC, on one line, no control characters.
 */
@Internal
public final class CleanText {
  private static final Pattern REFERENCE =
      Pattern.compile("&#(?:[xX]([0-9a-fA-F]{2,6})|([0-9]{2,7}));");

  private CleanText() {}

  public static String of(String value, Consumer<String> repairs) {
    boolean unusual = false;
    for (int i = 0; i < value.length() && !unusual; i++) {
      char c = value.charAt(i);
      unusual = c < ' ' || c == '#' || c >= 0x300 || c == 0x7f;
    }
    if (!unusual) {
      return value;
    }
    String text =
        value.contains("&#")
            ? REFERENCE.matcher(value).replaceAll(match -> resolve(match, repairs))
            : value;
    StringBuilder kept = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c == '\n' || c == '\r' || c == '\t') {
        repairs.accept("replaced a line break or tab with a space");
        if (c != '\r' || !text.startsWith("\n", i)) {
          kept.append(' ');
        }
      } else if (isForbidden(c)) {
        repairs.accept("removed a control character");
      } else {
        kept.appendCodePoint(c);
      }
    }
    return Normalizer.normalize(kept, Normalizer.Form.NFC);
  }

  static boolean isForbidden(int c) {
    return c < ' '
        || c == 0x7f
        || c == 0xfeff
        || c == 0xfffe
        || c == 0xffff
        || (c >= 0xd800 && c <= 0xdfff);
  }

  private static String resolve(MatchResult match, Consumer<String> repairs) {
    int c =
        match.group(1) == null
            ? Integer.parseInt(match.group(2))
            : Integer.parseInt(match.group(1), 16);
    if (!Character.isValidCodePoint(c)) {
      return match.group();
    }
    repairs.accept("resolved a numeric character reference");
    return Matcher.quoteReplacement(Character.toString(c));
  }
}
