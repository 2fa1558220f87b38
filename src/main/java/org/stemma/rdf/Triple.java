package org.stemma.rdf;

import java.util.ArrayList;
import java.util.List;

/**
 * One statement.
 *
 * @param row its number in the spool that it was read from, else 0
 */
record Triple(Term subject, Vocabulary.Name property, Term object, int row) {
  Triple(Term subject, Vocabulary.Name property, Term object) {
    this(subject, property, object, 0);
  }

  static List<Triple> withKey(List<Triple> triples, String key) {
    List<Triple> found = new ArrayList<>(0);
    for (Triple triple : triples) {
      if (triple.property.key().equals(key)) {
        found.add(triple);
      }
    }
    return found;
  }

  String written() {
    return subject.written() + " <" + property.iri() + "> " + object.written() + " .";
  }
}
