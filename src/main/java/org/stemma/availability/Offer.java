package org.stemma.availability;

import org.stemma.model.Coded;

/**
 * A link by which a reader can ask for or buy an edition.
 *
 * @param name the shop's name, or empty
 */
public record Offer(Kind kind, String name, String url) {
  /** What following the link does. */
  public enum Kind implements Coded {
    REQUEST,
    INTERLIBRARY_LOAN,
    PURCHASE
  }
}
