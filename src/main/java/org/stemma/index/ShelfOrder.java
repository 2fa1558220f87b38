package org.stemma.index;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.text.Folding;

/**
 * Keys that put call numbers in shelf order. A class number is a whole number with decimals, the
 * digits of a cutter are decimals, and any other number counts by its value.
 */
public final class ShelfOrder {
  private static final int LONGEST = 120;
  private static final Pattern CLASS =
      Pattern.compile("\\W*([A-Z]{0,3}) ?([0-9]+)(?:[/']?(\\.[0-9][0-9/']*))?");

  private ShelfOrder() {}

  /** The field of the shelf on which a key stands. */
  public static String field(String key) {
    return isDigit(key, 0) ? Fields.SHELF_DIGITS : Fields.SHELF_LETTERS;
  }

  /** Empty where the call number has no letter or digit. */
  public static String key(String callNumber) {
    String text = callNumber.toUpperCase(Locale.ROOT);
    Matcher start = CLASS.matcher(text);
    // The numbers of government documents, known by their colon, have no decimals.
    if (text.indexOf(':') >= 0 || text.length() > LONGEST || !start.lookingAt()) {
      return natural(text);
    }
    StringBuilder key = new StringBuilder();
    if (!start.group(1).isEmpty()) {
      key.append(start.group(1)).append(' ');
    }
    key.append(byValue(start.group(2)));
    if (start.group(3) != null) {
      key.append(start.group(3).replace("/", "").replace("'", ""));
    }
    return appendParts(key.append(' '), text.substring(start.end()), true);
  }

  /** Words by the alphabet and numbers by value, so that "v. 2" is before "v. 10". */
  static String natural(String text) {
    return appendParts(new StringBuilder(), text, false);
  }

  private static String appendParts(StringBuilder key, String rest, boolean cutters) {
    String text = Folding.fold(rest).toUpperCase(Locale.ROOT);
    boolean cutter = false;
    for (int at = 0; at < text.length() && key.length() < LONGEST; ) {
      boolean digits = isDigit(text, at);
      int end = at;
      while (end < text.length() && text.charAt(end) != ' ' && isDigit(text, end) == digits) {
        end++;
      }
      String part = text.substring(at, Math.min(end, at + LONGEST));
      key.append(digits && !cutter ? byValue(part) : part);
      cutter = cutters && !digits && part.length() <= 2 && isDigit(text, end) && !part.equals("NO");
      key.append(cutter ? "" : " ");
      at = end < text.length() && text.charAt(end) == ' ' ? end + 1 : end;
    }
    return key.toString();
  }

  private static String byValue(String digits) {
    int start = 0;
    while (start < digits.length() - 1 && digits.charAt(start) == '0') {
      start++;
    }
    return Math.min(9, digits.length() - start) + digits.substring(start);
  }

  private static boolean isDigit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }
}
