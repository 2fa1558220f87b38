package org.stemma.rdf;

import java.util.Map;
import org.stemma.model.EntityRef;

/**
 * The subject of exported facts.
 *
 * @param kind the first word of its rows in the tables
 * @param variant what a row adds after "@" to treat this one differently, or empty
 */
record Thing(Term node, String kind, String variant) {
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
  static Term address(String id) {
    return Term.iri("/" + FOLDERS.get(id.charAt(0)) + "/" + id);
  }

  static Thing of(EntityRef entity) {
    return new Thing(address(entity.id()), "entity", entity.kind().code());
  }

  Thing as(String otherKind) {
    return new Thing(node, otherKind, variant);
  }
}
