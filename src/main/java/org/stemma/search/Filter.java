package org.stemma.search;

import org.stemma.index.Facet;

/** A facet value that results must have, or must not have. */
public record Filter(Facet facet, String value, boolean excluded) {
  /** "language", or "not-language". */
  public String parameter() {
    return (excluded ? "not-" : "") + facet.code();
  }
}
