package org.stemma.read.text;

import java.text.Normalizer;
import org.stemma.annotation.Internal;

/** Counts what real text seldom has and text in the wrong encoding often does. */
@Internal
public final class EncodingOddities {
  /** Marks that romanisation puts on letters with which Unicode does not compose them. */
  private static final String ROMANISATION =
      "\u0361\u0360\u0310\u0325\u0332\u0324\u0326\u031c\u0313\u0315\u0323";

  private static final String WITHIN_WORDS = "’‘´·–—\u00ad\u00a0\u0098\u009c\u200c\u200d…";

  /** What Latin-1 é and the next letter are in MARC-8: "misérables" reads as "misřables". */
  private static final String CARONS = "čďěǧȟǐǰǩľňǒřšťǔǎž";

  private EncodingOddities() {}

  public static int count(String decoded) {
    String text = "  " + Normalizer.normalize(decoded, Normalizer.Form.NFC) + " ";
    int count = 0;
    boolean doubtful = false;
    for (int i = 2; i < text.length() - 1; i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        char before = text.charAt(i - 2) == 0x1f ? ' ' : text.charAt(i - 1);
        count += weigh(before, c, text.charAt(i + 1));
        doubtful |= CARONS.indexOf(c) >= 0 && "aeiouyAEIOUY".indexOf(before) < 0;
      }
    }
    return count + (doubtful ? 1 : 0);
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
      boolean twoVowels = "áâèäå".indexOf(c) >= 0 && "aeiou".indexOf(after) >= 0;
      return capitalInside || capitalAfter || twoVowels || (c == 'ð' && after == 'c') ? 2 : 0;
    }
    // MARC-8's £, Ø and ø, seen as Latin-1 at the start of a word or number.
    if ("¹¢²".indexOf(c) >= 0 && Character.isLetterOrDigit(after)) {
      return 2;
    }
    return Character.isLetter(before) && Character.isLetter(after) && WITHIN_WORDS.indexOf(c) < 0
        ? 2
        : 0;
  }
}
