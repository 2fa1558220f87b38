package org.stemma.read.marc;

import org.stemma.annotation.Internal;

/** Why one record cannot be taken. The reader rejects it and goes on. */
@Internal
public final class BadRecord extends Exception {
  private static final long serialVersionUID = 1L;

  public BadRecord(String cause) {
    super(cause, null, false, false);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
