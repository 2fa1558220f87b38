package org.stemma.search;

import org.stemma.model.Coded;

/** A date by which results are narrowed, through the parameters CODE-from and CODE-to. */
public enum DateFacet implements Coded {
  /** The date of the work. */
  CREATED,
  /** The date of the edition. */
  PUBLISHED
}
