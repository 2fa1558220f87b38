package org.stemma.rdf;

import org.stemma.model.StemmaException;

/**
 * A node has more statements than any real description, and is refused before it fills the heap.
 */
final class RecordTooLarge extends StemmaException {
  private static final long serialVersionUID = 1L;

  static final int MAX_STATEMENTS = 250_000;

  RecordTooLarge() {
    super("its description has more than " + MAX_STATEMENTS + " statements");
  }
}
