package org.stemma.model;

/**
 * A failure whose message is one line that a user can act on. It is shown without a stack trace.
 */
public class StemmaException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StemmaException(String message) {
    super(message);
  }

  public StemmaException(String message, Throwable cause) {
    super(message, cause);
  }
}
