package org.stemma.model;

import java.util.List;

/**
 * A name as one record gives it, before it is tied to an {@link Entity}.
 *
 * @param name the filing form without dates: "Ibsen, Henrik", "United States. Congress", "Whales"
 * @param qualifier what else tells namesakes apart: a fuller form, "Sir", a meeting's place
 * @param dates as given: "1828-1906", "1959-", "active 1750"
 * @param identifiers absolute http(s) IRIs, or "(agency)number"
 */
public record Heading(
    Kind kind,
    String name,
    String qualifier,
    String dates,
    String originalScript,
    List<String> identifiers) {

  /** The kinds of thing that have a name and a page. */
  public enum Kind implements Coded {
    PERSON,
    FAMILY,
    BODY,
    MEETING,
    TOPIC,
    GENRE,
    PERIOD,
    PLACE,
    SERIES;

    public boolean isAgent() {
      return this == PERSON || this == FAMILY || this == BODY || this == MEETING;
    }
  }

  public static Heading of(Kind kind, String name) {
    return new Heading(kind, name, "", "", "", List.of());
  }

  /** The name as it is spoken: "Henrik Ibsen". */
  public String display() {
    int comma = name.indexOf(", ");
    if (kind != Kind.PERSON || comma < 0) {
      return name;
    }
    String rest = name.substring(comma + 2);

    int suffix = rest.indexOf(", ");
    Character.UnicodeScript script = Character.UnicodeScript.of(name.codePointAt(0));
    if (script == Character.UnicodeScript.HAN || script == Character.UnicodeScript.HANGUL) {
      // Chinese, Japanese and Korean names are spoken with the family name first.
      return name.substring(0, comma) + " " + rest;
    }
    String forenames = suffix < 0 ? rest : rest.substring(0, suffix);
    String joint = forenames.endsWith("'") || forenames.endsWith("-") ? "" : " ";
    return forenames
        + joint
        + name.substring(0, comma)
        + (suffix < 0 ? "" : rest.substring(suffix));
  }
}
