package org.stemma.model;

import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;

/**
 * A time-span in whole years. One that is still open has no end; a single year has both alike.
 *
 * @param approximate whether the true year is only somewhere in or near the span, as with "19--" or
 *     "ca. 1850"
 */
public record Years(int from, @Nullable Integer to, @Internal boolean approximate) {
  /** A wider guess tells a reader no more than its century does. */
  private static final int WIDEST_GUESS = 30;

  /** How closely a date is known, which decides how it is worded. */
  @Internal
  public enum Precision {
    /** "1867" or "1950–1989". */
    EXACT,
    /** "ca. 1850" or "ca. 1978–1984". */
    ABOUT,
    /** "1960s". */
    DECADE,
    /** "20th century". */
    CENTURY,
    /** Too vague to be shown. */
    UNKNOWN
  }

  @Internal
  public Years {}

  public Years(int from, @Nullable Integer to) {
    this(from, to, false);
  }

  public static Years of(int year) {
    return new Years(year, year);
  }

  /** The first year, if it is known as a year. */
  @Internal
  public @Nullable Integer knownYear() {
    return approximate ? null : from;
  }

  /** A date that is only known to be in or near these years. */
  @Internal
  public static Years about(int from, int to) {
    return new Years(from, to, true);
  }

  /** When it began: the first year alone, unless the span is a guess at that year. */
  @Internal
  public Years start() {
    return approximate ? this : of(from);
  }

  @Internal
  public Precision precision() {
    if (!approximate) {
      return Precision.EXACT;
    }
    int last = last();
    if (from > 0 && from % 10 == 0 && last == from + 9) {
      return Precision.DECADE;
    }
    if (last - from <= WIDEST_GUESS) {
      return Precision.ABOUT;
    }
    return from > 0 && from / 100 == (last - 1) / 100 ? Precision.CENTURY : Precision.UNKNOWN;
  }

  /**
   * The year under which the date is sorted, counted and filtered. An approximate date has one only
   * if it is known to within a decade, and is then filed in the middle of its span.
   */
  @Internal
  public @Nullable Integer filingYear() {
    if (!approximate) {
      return from;
    }
    return last() - from <= 10 ? Integer.valueOf(Math.floorDiv(from + last(), 2)) : null;
  }

  /**
   * The date as a citation gives it: "1867", "ca. 1850", "ca. 1978–1984", "1960s" or "ca. 1790
   * B.C.E.". It is empty where the date is too vague, and the citation then says "n.d.". Formats
   * that need a number take {@link #knownYear()}.
   */
  @Internal
  public String cited() {
    String era = from < 0 ? " B.C.E." : "";
    return switch (precision()) {
      case EXACT -> Math.abs(from) + era;
      case ABOUT ->
          "ca. "
              + Math.abs(from)
              + (last() == from || (from < 0 && last() > 0) ? "" : "–" + Math.abs(last()))
              + era;
      case DECADE -> from + "s";
      case CENTURY, UNKNOWN -> "";
    };
  }

  private int last() {
    return to == null ? from : to;
  }
}
