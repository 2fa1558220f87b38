package org.stemma.web.identify.page;

import org.stemma.annotation.Internal;

/** Shortens text where there is no room for all of it. */
@Internal
public final class Ellipsis {
  private Ellipsis() {}

  /** Keeps what fits the width of so many Latin letters, ending at a word where one is near. */
  public static String after(String text, int letters) {
    int width = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      width += width(text.codePointAt(at));
      if (width > 4 * letters) {
        int space = text.lastIndexOf(' ', at);
        return text.substring(0, space > at * 3 / 4 ? space : at).replaceFirst("[\\s,;:.·]+$", "")
            + "…";
      }
    }
    return text;
  }

  /** In quarters of a letter. */
  private static int width(int character) {
    if (Character.getType(character) == Character.NON_SPACING_MARK) {
      return 0;
    }
    return switch (Character.UnicodeScript.of(character)) {
      case HAN, HIRAGANA, KATAKANA, HANGUL -> 8;
      case CYRILLIC -> 5;
      default -> Character.isUpperCase(character) ? 5 : 4;
    };
  }
}
