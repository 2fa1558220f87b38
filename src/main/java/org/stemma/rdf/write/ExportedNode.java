package org.stemma.rdf.write;

import java.util.Map;
import org.stemma.annotation.Internal;
import org.stemma.model.EntityRef;
import org.stemma.rdf.graph.RdfTerm;

/**
 * The subject of exported facts.
 *
 * @param kind the first word of its rows in the tables
 * @param variant what a row adds after "@" to treat this one differently, or empty
 */
@Internal
public record ExportedNode(RdfTerm node, String kind, String variant) {
  private static final Map<Character, String> FOLDERS =
      Map.of(
          'w',
          "works",
          'x',
          "versions",
          'm',
          "editions",
          'a',
          "agents",
          's',
          "subjects",
          'p',
          "places",
          'r',
          "series");

  /** The address of whatever has this id, relative to the catalogue's. */
  static RdfTerm address(String id) {
    return RdfTerm.iri("/" + FOLDERS.get(id.charAt(0)) + "/" + id);
  }

  static ExportedNode of(EntityRef entity) {
    return new ExportedNode(address(entity.id()), "entity", entity.kind().code());
  }

  ExportedNode as(String otherKind) {
    return new ExportedNode(node, otherKind, variant);
  }
}
