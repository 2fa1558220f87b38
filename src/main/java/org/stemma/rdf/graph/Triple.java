package org.stemma.rdf.graph;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;

/**
 * One statement.
 *
 * @param row its number in the spool that it was read from, else 0
 */
@Internal
public record Triple(RdfTerm subject, Namespaces.Name property, RdfTerm object, int row) {
  public Triple(RdfTerm subject, Namespaces.Name property, RdfTerm object) {
    this(subject, property, object, 0);
  }

  public static List<Triple> withKey(List<Triple> triples, String key) {
    List<Triple> found = new ArrayList<>(0);
    for (Triple triple : triples) {
      if (triple.property.key().equals(key)) {
        found.add(triple);
      }
    }
    return found;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Triple t
        && row == t.row
        && object.equals(t.object)
        && subject.equals(t.subject)
        && property.iri().equals(t.property.iri());
  }

  @Override
  public int hashCode() {
    return (subject.hashCode() * 961 + property.iri().hashCode()) * 31 + object.hashCode();
  }

  /** Roughly the bytes that these take in memory. */
  public static int weight(List<Triple> triples) {
    long bytes = 100;
    for (Triple triple : triples) {
      bytes += 150 + triple.subject.text().length() + triple.object.text().length();
    }
    return (int) Math.min(bytes, Integer.MAX_VALUE);
  }

  public String written() {
    return subject.written() + " <" + property.iri() + "> " + object.written() + " .";
  }
}
