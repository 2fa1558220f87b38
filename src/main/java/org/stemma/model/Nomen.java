package org.stemma.model;

/**
 * One name of an agent, subject or place (LRM 5.3).
 *
 * @param language a MARC code
 * @param script an ISO 15924 code
 * @param scheme the vocabulary or authority file in which the name is established
 * @param context when the name is used, in the record's words
 */
public record Nomen(
    Heading heading,
    Category category,
    String language,
    String script,
    String scheme,
    String context) {
  /** How the name stands to the others. */
  public enum Category implements Coded {
    PREFERRED,
    VARIANT,
    REAL_NAME,
    PSEUDONYM,
    EARLIER,
    LATER,
    ACRONYM
  }

  public static Nomen variant(Heading heading) {
    return new Nomen(heading, Category.VARIANT, "", "", "", "");
  }
}
