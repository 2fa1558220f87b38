package org.stemma.model;

import java.util.List;
import java.util.Objects;
import org.stemma.annotation.Internal;

/**
 * A name as one record gives it, before it is tied to an {@link Entity}.
 *
 * @param name the filing form without dates: "Ibsen, Henrik", "United States. Congress", "Whales"
 * @param qualifier what else tells namesakes apart: a fuller form, "Sir", a meeting's place
 * @param dates as given: "1828-1906", "1959-", "active 1750"
 * @param identifiers absolute http(s) IRIs, or "(agency)number"
 * @param untidied the {@link #identity} that it had before it was {@link #tidied}, or empty
 */
public record Heading(
    Kind kind,
    String name,
    String qualifier,
    String dates,
    String originalScript,
    List<String> identifiers,
    @Internal String untidied) {

  @Internal
  public Heading {
    // Headings stored by release 0.1.0 have none.
    untidied = Objects.requireNonNullElse(untidied, "");
  }

  public Heading(
      Kind kind,
      String name,
      String qualifier,
      String dates,
      String originalScript,
      List<String> identifiers) {
    this(kind, name, qualifier, dates, originalScript, identifiers, "");
  }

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

  /** What staff decisions and the store know this heading by. It must never change for a field. */
  @Internal
  public String identity() {
    return untidied.isEmpty()
        ? String.join(
            "|", kind.name(), name, qualifier, dates, originalScript, String.join(" ", identifiers))
        : untidied;
  }

  /** A better reading of the same field, which keeps its identity. */
  @Internal
  public Heading tidied(String newName, String newQualifier, List<String> newIdentifiers) {
    return newName.equals(name)
            && newQualifier.equals(qualifier)
            && newIdentifiers.equals(identifiers)
        ? this
        : new Heading(
            kind, newName, newQualifier, dates, originalScript, newIdentifiers, identity());
  }

  /**
   * A form of the name with what makes this body, meeting or family another than its namesakes:
   * "Parliament (12th, 1921)".
   */
  @Internal
  public String qualified(String form) {
    return kind.isAgent() && kind != Kind.PERSON && !qualifier.isEmpty() && !form.isEmpty()
        ? form + " (" + qualifier + ")"
        : form;
  }

  /** A name less the parenthesis at its end. */
  @Internal
  public static String unqualified(String name) {
    int depth = 0;
    for (int i = name.length() - 1; i > 0 && name.endsWith(")"); i--) {
      depth += name.charAt(i) == ')' ? 1 : name.charAt(i) == '(' ? -1 : 0;
      if (depth == 0) {
        return name.substring(0, i).stripTrailing();
      }
    }
    return name;
  }
}
