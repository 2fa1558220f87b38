package org.stemma.model;

import java.util.List;

/**
 * One line of description, ready to show.
 *
 * @param originalScript the same line in its own script where {@code value} is romanised, else
 *     empty
 */
public record Statement(Attribute attribute, String value, String originalScript) {
  public static Statement of(Attribute attribute, String value) {
    return new Statement(attribute, value, "");
  }

  /** The values of one attribute among the given statements. */
  public static List<String> values(List<Statement> statements, Attribute attribute) {
    return statements.stream().filter(s -> s.attribute == attribute).map(s -> s.value).toList();
  }

  /** The first value of an attribute, or the empty string. */
  public static String first(List<Statement> statements, Attribute attribute) {
    for (Statement statement : statements) {
      if (statement.attribute == attribute) {
        return statement.value;
      }
    }
    return "";
  }
}
