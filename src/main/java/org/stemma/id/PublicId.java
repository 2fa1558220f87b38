package org.stemma.id;

import java.util.Optional;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;

/**
 * An id such as "w12": a letter for the kind of thing, and a number. This is the one place that
 * reads ids. That a text has the form of an id does not mean that anything has that id.
 */
@Internal
public record PublicId(char letter, long number) {
  public static final char WORK = 'w';
  public static final char VERSION = 'x';
  public static final char EDITION = 'm';
  public static final char AGENT = 'a';
  public static final char SUBJECT = 's';
  public static final char PLACE = 'p';
  public static final char SERIES = 'r';

  /** The letters of agents, subjects, places and series. */
  public static final String ENTITIES = "" + AGENT + SUBJECT + PLACE + SERIES;

  /** The letters of what a reader can put on a list. */
  public static final String WORKS_AND_EDITIONS = "" + WORK + EDITION;

  /** Every letter that is in use. */
  public static final String ALL = "" + WORK + VERSION + EDITION + ENTITIES;

  private static final Pattern FORM = Pattern.compile(regex("a-z"));

  public static Optional<PublicId> parse(String text) {
    return FORM.matcher(text).matches()
        ? Optional.of(new PublicId(text.charAt(0), Long.parseLong(text, 1, text.length(), 10)))
        : Optional.empty();
  }

  /** Whether the text is an id with this letter. */
  public static boolean is(char letter, String text) {
    return parse(text).filter(id -> id.letter == letter).isPresent();
  }

  /** Whether the text is an id with one of these letters. */
  public static boolean isAnyOf(String letters, String text) {
    return parse(text).filter(id -> letters.indexOf(id.letter) >= 0).isPresent();
  }

  /** A regular expression that finds ids with these letters in a longer text, such as a link. */
  public static String regex(String letters) {
    // Eighteen digits always fit in a long.
    return "[" + letters + "][0-9]{1,18}";
  }

  @Override
  public String toString() {
    return letter + Long.toString(number);
  }
}
