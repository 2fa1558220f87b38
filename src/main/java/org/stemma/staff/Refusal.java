package org.stemma.staff;

import org.stemma.annotation.Internal;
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
    ALREADY_UNDONE,
    /** A later decision builds on the one that was to be undone. */
    IN_THE_WAY
  }

  private final Cause why;

  private final long obstacle;

  Refusal(Cause why) {
    this(why, 0);
  }

  Refusal(Cause why, long obstacle) {
    super(why.code());
    this.why = why;
    this.obstacle = obstacle;
  }

  /** The number of the decision that is in the way, or 0. */
  @Internal
  public long obstacle() {
    return obstacle;
  }

  public Cause why() {
    return why;
  }
}
