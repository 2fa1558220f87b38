package org.stemma.rdf;

import java.util.List;

/** Writes a graph down subject by subject. */
interface GraphWriter {
  /** Writes triples that have one subject. */
  void write(List<Triple> triples);

  void finish();
}
