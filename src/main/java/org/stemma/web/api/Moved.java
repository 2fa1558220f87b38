package org.stemma.web.api;

/** The id in a request's path was merged into another. */
final class Moved extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String id;

  Moved(String id) {
    super(id, null, false, false);
    this.id = id;
  }

  String id() {
    return id;
  }
}
