package org.stemma.model;

import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;

/**
 * A time-span in whole years. One that is still open has no end; a single year has both alike.
 *
 * @param approximate whether the true year is only somewhere in or near the span, as with "19--" or
 *     "ca. 1850"
 */
public record Years(int from, @Nullable Integer to, @Internal boolean approximate) {
  @Internal
  public Years {}

  public Years(int from, @Nullable Integer to) {
    this(from, to, false);
  }

  public static Years of(int year) {
    return new Years(year, year);
  }

  /** The first year, if it is known as a year. */
  @Internal
  public @Nullable Integer knownYear() {
    return approximate ? null : from;
  }
}
