package org.stemma.rdf;

import java.util.List;
import java.util.function.Supplier;

/** Statements that can be looked up from either end. */
interface Graph {
  /** Whether any statement has either form of the property. Most routes end here. */
  boolean uses(String key);

  List<Triple> from(Term subject);

  /** The subject's statements with either form of a property. */
  List<Triple> from(Term subject, String key);

  /** The statements that point at a node with the forward, or the inverse, form of a property. */
  List<Triple> to(Term object, String key, boolean inverse);

  /** What the search finds, or found when the same was last asked of the node. */
  Findings.Finding recall(Term node, Object question, Supplier<Findings.Finding> search);
}
