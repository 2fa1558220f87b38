package org.stemma.index;

/** The layout of the index. */
public final class IndexFormat {
  /** Raised whenever the same catalogue would be indexed differently. */
  public static final int VERSION = 1;

  private IndexFormat() {}
}
