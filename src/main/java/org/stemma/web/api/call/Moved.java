package org.stemma.web.api.call;

import org.stemma.annotation.Internal;

/** The id in a request's path was merged into another. */
@Internal
public final class Moved extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String id;

  Moved(String id) {
    super(id, null, false, false);
    this.id = id;
  }

  public String id() {
    return id;
  }
}
