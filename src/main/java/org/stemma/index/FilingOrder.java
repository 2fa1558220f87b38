package org.stemma.index;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RuleBasedCollator;
import com.ibm.icu.util.ULocale;
import org.stemma.settings.Settings;

/** Keys that file titles and names word by word, in the library's alphabet, numbers by value. */
public final class FilingOrder {
  private static final String DIGITS =
      "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz";
  private static final int LONGEST = 80;
  private static final char FIRST_OF_ALL = 0xfffe;
  private static final char LAST_OF_ALL = 0xffff;

  private final Collator collator;

  public FilingOrder(Settings settings) {
    RuleBasedCollator rules =
        (RuleBasedCollator)
            Collator.getInstance(ULocale.forLanguageTag(settings.text("search.alphabet")));
    rules.setStrength(Collator.PRIMARY);
    rules.setNumericCollation(true);
    collator = rules.freeze();
  }

  /** A lower bound for the keys of all texts that begin with this text. */
  public String key(String text) {
    return encoded(plain(text));
  }

  /** The key of a heading in which a comma ends the surname: "Tyler, Zoe" before "Tyler-Ash". */
  public String nameKey(String name) {
    int comma = name.indexOf(',');
    return comma < 0
        ? key(name)
        : encoded(plain(name.substring(0, comma)) + FIRST_OF_ALL + plain(name.substring(comma)));
  }

  /** An upper bound for the keys of all texts that begin with this text. */
  public String keyAfter(String text) {
    return encoded(plain(text) + LAST_OF_ALL);
  }

  private String encoded(String plain) {
    byte[] bytes = collator.getCollationKey(plain).toByteArray();
    StringBuilder key = new StringBuilder(bytes.length * 4 / 3 + 16);
    int held = 0;
    int bits = 0;
    for (int i = 0; i < bytes.length - 1; i++) {
      held = (held << 8) | (bytes[i] & 0xff);
      for (bits += 8; bits >= 6; bits -= 6) {
        key.append(DIGITS.charAt((held >> (bits - 6)) & 63));
      }
    }
    if (bits > 0) {
      key.append(DIGITS.charAt((held << (6 - bits)) & 63));
    }
    return key.toString();
  }

  /**
   * Makes a key unique, so that it can mark a place in a list even where two titles are the same.
   */
  static String unique(String key, String documentId) {
    return key + "," + documentId;
  }

  private static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    boolean gap = false;
    for (int i = 0; i < text.length() && plain.length() < LONGEST; i++) {
      char c = text.charAt(i);
      if (c == '\'' || c == '’' || (c >= 0x2b0 && c <= 0x2ff)) {
        continue;
      }
      if (Character.isLetterOrDigit(c) || Character.isSurrogate(c) || isMark(c)) {
        plain.append(gap && !plain.isEmpty() ? " " : "").append(c);
        gap = false;
      } else {
        gap = true;
      }
    }
    return plain.toString();
  }

  private static boolean isMark(char c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }
}
