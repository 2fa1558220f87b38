package org.stemma.relational;

import org.stemma.model.Coded;

/** The two relational designs that Berg compares in "Implementing FRBR" (2004). */
public enum SqlDesign implements Coded {
  /** Every expression has a work, and titles are held at all three levels. */
  FRBR,
  /** Taniguchi's model: titles, responsibility and series belong to the expression. */
  EXPRESSION
}
