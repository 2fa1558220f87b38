package org.stemma.rdf.graph;

import org.stemma.annotation.Internal;
import org.stemma.model.StemmaException;

/**
 * A node has more statements than any real description, and is refused before it fills the heap.
 */
@Internal
public final class RecordTooLarge extends StemmaException {
  private static final long serialVersionUID = 1L;

  public static final int MAX_STATEMENTS = 250_000;

  public RecordTooLarge() {
    super("its description has more than " + MAX_STATEMENTS + " statements");
  }
}
