package org.stemma.rdf.graph;

import java.util.List;
import java.util.function.Supplier;
import org.stemma.annotation.Internal;

/** Statements that can be looked up from either end. */
@Internal
public interface Graph {
  /** Whether any statement has either form of the property. Most routes end here. */
  boolean uses(String key);

  List<Triple> from(RdfTerm subject);

  /** The subject's statements with either form of a property. */
  List<Triple> from(RdfTerm subject, String key);

  /** The statements that point at a node with the forward, or the inverse, form of a property. */
  List<Triple> to(RdfTerm object, String key, boolean inverse);

  /** What the search finds, or found when the same was last asked of the node. */
  SharedNodeCache.Finding recall(
      RdfTerm node, Object question, Supplier<SharedNodeCache.Finding> search);
}
