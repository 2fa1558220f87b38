package org.stemma.read;

import java.text.Normalizer;

/** Counts what real text seldom has and text in the wrong encoding often does. */
final class Oddities {
  /** Marks that romanisation puts on letters with which Unicode does not compose them. */
  private static final String ROMANISATION =
      "\u0361\u0360\u0310\u0325\u0332\u0324\u0326\u031c\u0313\u0315\u0323";

  private static final String WITHIN_WORDS = "’‘´·–—\u00ad\u00a0\u0098\u009c\u200c\u200d…";

  private Oddities() {}

  static int count(String decoded) {
    String text = "  " + Normalizer.normalize(decoded, Normalizer.Form.NFC) + " ";
    int count = 0;
    for (int i = 2; i < text.length() - 1; i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        char before = text.charAt(i - 2) == 0x1f ? ' ' : text.charAt(i - 1);
        count += weigh(before, c, text.charAt(i + 1));
      }
    }
    return count;
  }

  private static int weigh(char before, char c, char after) {
    if (c == Encoding.UNREADABLE) {
      return 3;
    }
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      if (!Character.isLetter(before) && Character.getType(before) != Character.NON_SPACING_MARK) {
        return 3;
      }
      return ROMANISATION.indexOf(c) >= 0 ? 0 : 2;
    }
    if (Character.isLetter(c)) {
      boolean capitalInside = Character.isUpperCase(c) && Character.isLowerCase(before);
      boolean capitalAfter =
          Character.isLowerCase(c)
              && Character.isUpperCase(after)
              && Character.getType(c) != Character.OTHER_LETTER;
      return capitalInside || capitalAfter ? 2 : 0;
    }
    return Character.isLetter(before) && Character.isLetter(after) && WITHIN_WORDS.indexOf(c) < 0
        ? 2
        : 0;
  }
}
