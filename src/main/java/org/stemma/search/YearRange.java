package org.stemma.search;

import org.jspecify.annotations.Nullable;

/** Years from one to another, both included. Either end may be open. */
public record YearRange(@Nullable Integer from, @Nullable Integer to) {
  public static final YearRange ANY = new YearRange(null, null);

  public boolean isAny() {
    return from == null && to == null;
  }
}
