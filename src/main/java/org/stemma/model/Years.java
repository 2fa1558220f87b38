package org.stemma.model;

import org.jspecify.annotations.Nullable;

/** A time-span in whole years. One that is still open has no end; a single year has both alike. */
public record Years(int from, @Nullable Integer to) {
  public static Years of(int year) {
    return new Years(year, year);
  }
}
