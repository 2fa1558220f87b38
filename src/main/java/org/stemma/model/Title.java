package org.stemma.model;

/**
 * A title without trailing ISBD punctuation or a general material designation.
 *
 * @param subtitle other title information
 * @param part number and name of a part; in a uniform title of music also medium, number and key
 * @param nonFiling how many leading characters of {@code main} are an article, as the record says
 * @param originalScript the whole title in its own script where this one is romanised
 */
public record Title(
    Kind kind, String main, String subtitle, String part, int nonFiling, String originalScript) {

  /** Where a title comes from, and so how much it says about the work. */
  public enum Kind implements Coded {
    /** The edition's own title. */
    PROPER,
    /** The cataloguer's name for the work, without language, date or version. */
    UNIFORM,
    /** A uniform title that the record marks as collective, or as selections from a work. */
    COLLECTIVE,
    /** The title of the original, given on a translation or a retitled edition. */
    ORIGINAL,
    /** The title proper in another language. */
    PARALLEL,
    /** An earlier title of the same resource. */
    FORMER,
    /** Cover, spine, abbreviated and other titles: searched, but no evidence of the work. */
    VARIANT
  }

  public static Title of(Kind kind, String main) {
    return new Title(kind, main, "", "", 0, "");
  }

  /** The main title and its part: "The lord of the rings. Part 2, The two towers". */
  public String name() {
    return part.isEmpty() ? main : main + (main.endsWith(".") ? " " : ". ") + part;
  }

  /** The name followed by the subtitle. */
  public String full() {
    return subtitle.isEmpty() ? name() : name() + ": " + subtitle;
  }

  /** The name without the article that the record marks. */
  public String filing() {
    return nonFiling > 0 && nonFiling < main.length() ? name().substring(nonFiling) : name();
  }
}
