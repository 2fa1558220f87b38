package org.stemma.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.ibm.icu.text.Transliterator;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reduces text to what stays the same however it was typed: no case, accents or punctuation. */
public final class Folding {
  private static final String PLAIN_LETTERS = "øo đd ðd łl ıi ħh ŧt ŋn ßss æae œoe þth ςσ ёе";
  private static final Map<Integer, String> PLAIN = new HashMap<>();

  static {
    for (String pair : PLAIN_LETTERS.split(" ")) {
      PLAIN.put(pair.codePointAt(0), pair.substring(1));
    }
  }

  /** Loaded on first use, since building it takes most of a second. */
  private static final class Han {
    static final Transliterator SIMPLIFIED = Transliterator.getInstance("Traditional-Simplified");
  }

  private Folding() {}

  /** "Når vi døde vågner!" becomes "nar vi dode vagner". Apostrophes become spaces. */
  public static String fold(String text) {
    if (isAscii(text)) {
      return foldAscii(text);
    }
    String source = Normalizer.normalize(text, Normalizer.Form.NFKD);
    StringBuilder folded = new StringBuilder(source.length());
    boolean gap = false;
    boolean han = false;
    for (int i = 0; i < source.length(); ) {
      int c = source.codePointAt(i);
      i += Character.charCount(c);
      if (c >= 0x80 && isSilent(c)) {
        continue;
      }
      if (!Character.isLetterOrDigit(c)
          && !(isSign(c) && !gap && !folded.isEmpty())
          && !isMark(c)) {
        gap = true;
        continue;
      }
      if (gap && !folded.isEmpty()) {
        folded.append(' ');
      }
      gap = false;
      int lower = Character.toLowerCase(c);
      String plain = lower < 0x80 ? null : PLAIN.get(lower);
      if (plain == null) {
        folded.appendCodePoint(lower);
      } else {
        folded.append(plain);
      }
      han |= c >= 0x3400 && Character.isIdeographic(c);
    }
    return han ? Han.SIMPLIFIED.transliterate(folded.toString()) : folded.toString();
  }

  /** The same for plain ASCII, which is most text, at a fraction of the cost. */
  private static String foldAscii(String text) {
    byte[] folded = new byte[text.length()];
    int length = 0;
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int lower = c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
      if ((lower >= 'a' && lower <= 'z')
          || (c >= '0' && c <= '9')
          || (isSign(c) && !gap && length > 0)) {
        if (gap && length > 0) {
          folded[length++] = ' ';
        }
        folded[length++] = (byte) lower;
        gap = false;
      } else {
        gap = true;
      }
    }
    return new String(folded, 0, length, ISO_8859_1);
  }

  /** The folded words of a text. */
  public static List<String> words(String text) {
    String folded = fold(text);
    return folded.isEmpty() ? List.of() : Arrays.asList(folded.split(" "));
  }

  /** "C#" and "C++" are not "C". */
  private static boolean isSign(int c) {
    return c == '#' || c == '+';
  }

  /** Accents, points and romanisation marks. Marks of Indic scripts and kana carry meaning. */
  private static boolean isSilent(int c) {
    return (c >= 0x2b0 && c <= 0x2ff)
        || Character.getType(c) == Character.FORMAT
        || (isMark(c) && (c < 0x900 || c >= 0xfe00 || (c >= 0x1ab0 && c < 0x2100)));
  }

  private static boolean isMark(int c) {
    int type = c < 0x300 ? Character.UNASSIGNED : Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
