package org.stemma.rdf.describe;

import org.stemma.model.Identifier;
import org.stemma.text.Isbns;

/** Brings an edition's number into the form that the model expects. */
final class RdfNumbers {
  private RdfNumbers() {}

  static Identifier identifier(Identifier.Scheme scheme, String text) {
    if (scheme != Identifier.Scheme.ISBN) {
      return new Identifier(scheme, text);
    }
    String digits = text.replaceAll("[^0-9Xx]", "");
    if (digits.matches("\\d{9}[\\dXx]")) {
      return new Identifier(scheme, Isbns.fromTen(digits));
    }
    return digits.matches("\\d{13}")
        ? new Identifier(scheme, digits)
        : new Identifier(Identifier.Scheme.INVALID, text);
  }
}
