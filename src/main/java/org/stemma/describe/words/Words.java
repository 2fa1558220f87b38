package org.stemma.describe.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stemma.annotation.Internal;
import org.stemma.text.Folding;

/** The words of a text, each folded for comparison and still tied to its place in the text. */
@Internal
public final class Words {
  private record Word(String key, int start, int end) {}

  private static final char FIRST_UNALPHABETIC = '\u2000';

  private final String text;
  private final List<Word> words = new ArrayList<>();

  public Words(String text) {
    this(text, Integer.MAX_VALUE);
  }

  /** Only the first {@code limit} words. */
  public Words(String text, int limit) {
    this.text = text;
    for (int at = 0; at < text.length() && words.size() < limit; at++) {
      int start = at;
      char highest = 0;
      while (at < text.length() && isInWord(text.charAt(at))) {
        highest = (char) Math.max(highest, text.charAt(at++));
      }
      if (at > start) {
        String word = text.substring(start, at);
        boolean accented = highest >= 0x80 && highest < FIRST_UNALPHABETIC;
        words.add(
            new Word(accented ? Folding.fold(word) : word.toLowerCase(Locale.ROOT), start, at));
      }
    }
  }

  private static boolean isInWord(char c) {
    if (c < 0x80) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
    }
    return Character.isLetterOrDigit(c)
        || (c >= 0x300 && c < 0x370)
        || c == '\ufe20'
        || c == '\ufe21';
  }

  public int size() {
    return words.size();
  }

  /** The folded word, or the empty string outside the text. */
  public String key(int index) {
    return index >= 0 && index < size() ? words.get(index).key() : "";
  }

  public boolean isCapitalised(int index) {
    return index < size() && Character.isUpperCase(text.charAt(words.get(index).start()));
  }

  /** The spaces and punctuation before a word, or after the last one. */
  public String gapBefore(int index) {
    if (index > size()) {
      return "";
    }
    return text.substring(
        end(index - 1), index < size() ? words.get(index).start() : text.length());
  }

  /** The text of the words from one up to, but not including, another. */
  public String between(int from, int to) {
    return text.substring(words.get(from).start(), end(to - 1));
  }

  /** All the text before a word. */
  public String before(int index) {
    return index < size() ? text.substring(0, words.get(index).start()) : text;
  }

  /** All the text after a word. */
  public String after(int index) {
    return text.substring(end(index));
  }

  /** Where these words first hold all of the others in a row, or -1. */
  public int indexOf(Words other) {
    for (int at = 0; other.size() > 0 && at + other.size() <= size(); at++) {
      if (holdsAt(at, other)) {
        return at;
      }
    }
    return -1;
  }

  boolean holdsAt(int index, Words other) {
    for (int i = 0; i < other.size(); i++) {
      if (!key(index + i).equals(other.key(i))) {
        return false;
      }
    }
    return true;
  }

  private int end(int index) {
    return index < 0 ? 0 : words.get(index).end();
  }
}
