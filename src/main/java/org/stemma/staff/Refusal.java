package org.stemma.staff;

import org.stemma.model.Coded;

/** Why something that a librarian asked for cannot be done. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Each is explained to staff in their own language. */
  public enum Cause implements Coded {
    /** Something that was named is not, or no longer, in the catalogue. */
    GONE,
    NONE_PICKED,
    ALL_PICKED,
    SAME,
    /** The action does not apply to these kinds of thing. */
    UNFITTING,
    /** The catalogue has changed since the preview. */
    OUTDATED,
    ALREADY_UNDONE
  }

  private final Cause why;

  Refusal(Cause why) {
    super(why.code());
    this.why = why;
  }

  public Cause why() {
    return why;
  }
}
