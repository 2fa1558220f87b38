package org.stemma.cluster;

import org.stemma.annotation.Internal;
import org.stemma.model.Coded;

/**
 * Something for staff to look at.
 *
 * @param weight how many editions or uses it concerns: the greater, the more useful
 */
public record Suggestion<T>(Kind kind, T one, T other, String reason, int weight) {
  /** Whether the two were left apart or put together. */
  public enum Kind implements Coded {
    NEAR_MISS,
    DOUBT,
    /**
     * A translation whose original no record names, and no other work seems to be. It is both of
     * the two.
     */
    @Internal
    UNTRACED
  }
}
