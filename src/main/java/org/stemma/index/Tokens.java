package org.stemma.index;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import org.stemma.text.Folding;

/** Splits text into the words that are indexed and searched. Solr only splits them at spaces. */
public final class Tokens {
  private static final int LONGEST = 60;

  private Tokens() {}

  /** Folded words. Each character of a script that is written without spaces is a word. */
  public static List<String> of(String text) {
    String line = line(text);
    return line.isEmpty() ? List.of() : Arrays.asList(line.split(" "));
  }

  /** Whether a character is a word of its own. */
  public static boolean standsAlone(int c) {
    return (c >= 0x3040 && (Character.isIdeographic(c) || c <= 0x30ff))
        || (c >= 0xac00 && c <= 0xd7a3)
        || (c >= 0xe00 && c <= 0xeff)
        || (c >= 0x1780 && c <= 0x17ff);
  }

  /** The words with one space between each two. */
  static String line(String text) {
    String folded = Folding.fold(text.replace("♯", "#").replace("♭", " flat"));
    int length = 0;
    for (int i = 0; i < folded.length(); i++) {
      char c = folded.charAt(i);
      length = c == ' ' ? 0 : length + 1;
      if (c >= 0x600 || length > LONGEST) {
        return respace(folded);
      }
    }
    return folded;
  }

  /** Indexed as well, so that "dolls" finds "doll's". */
  static String withoutApostrophes(String text) {
    return text.replace("'", "").replace("’", "").replace("‘", "");
  }

  private static String respace(String folded) {
    StringBuilder line = new StringBuilder();
    int length = 0;
    boolean gap = false;
    // Folding leaves Hangul as letters, and kana apart from their voicing marks.
    for (int c : Normalizer.normalize(folded, Normalizer.Form.NFC).codePoints().toArray()) {
      if (c == ' ') {
        gap = true;
      } else if (c != 'ـ') {
        if ((gap || standsAlone(c)) && !line.isEmpty()) {
          line.append(' ');
          length = 0;
        }
        if (++length <= LONGEST) {
          line.appendCodePoint(usualLetter(c));
        }
        gap = standsAlone(c);
      }
    }
    return line.toString();
  }

  /** Arabic and Persian letters that writers and keyboards use for one another. */
  private static int usualLetter(int c) {
    return switch (c) {
      case 'ة' -> 'ه';
      case 'ى', 'ی' -> 'ي';
      case 'ک' -> 'ك';
      case 'ٱ' -> 'ا';
      default -> c;
    };
  }
}
