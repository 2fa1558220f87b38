package org.stemma.web.identify.page;

import org.stemma.annotation.Internal;

/** Ends the loading of a page whose work, version or entity has been merged into another. */
@Internal
public final class MovedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String address;

  MovedException(String address) {
    super(address, null, false, false);
    this.address = address;
  }

  public String address() {
    return address;
  }
}
