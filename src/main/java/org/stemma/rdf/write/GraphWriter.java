package org.stemma.rdf.write;

import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.rdf.graph.Triple;

/** Writes a graph down subject by subject. */
@Internal
public interface GraphWriter {
  /** Writes triples that have one subject. */
  void write(List<Triple> triples);

  void finish();
}
