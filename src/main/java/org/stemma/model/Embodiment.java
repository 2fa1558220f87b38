package org.stemma.model;

/**
 * One expression in one manifestation.
 *
 * @param title the work's title as this edition gives it
 * @param workTitle the work's own title
 * @param creator the work's first creator as shown, or empty
 * @param reason why the edition is under this work, in plain words
 */
public record Embodiment(
    String workId,
    String expressionId,
    String manifestationId,
    Role role,
    String title,
    String workTitle,
    String creator,
    String reason) {
  /** Whether the edition is of the work, or has it among its contents. */
  public enum Role implements Coded {
    MAIN,
    CONTAINED
  }
}
