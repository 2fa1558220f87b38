package org.stemma.read;

/** Why one record cannot be taken. The reader rejects it and goes on. */
final class BadRecord extends Exception {
  private static final long serialVersionUID = 1L;

  BadRecord(String cause) {
    super(cause, null, false, false);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
