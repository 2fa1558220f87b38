package org.stemma.rdf;

import java.util.stream.IntStream;
import org.stemma.model.Identifier;

/** Brings an edition's number into the form that the model expects. */
final class StandardNumbers {
  private StandardNumbers() {}

  static Identifier identifier(Identifier.Scheme scheme, String text) {
    if (scheme != Identifier.Scheme.ISBN) {
      return new Identifier(scheme, text);
    }
    String digits = text.replaceAll("[^0-9Xx]", "");
    if (digits.matches("\\d{9}[\\dXx]")) {
      String stem = "978" + digits.substring(0, 9);
      int sum =
          IntStream.range(0, 12).map(i -> (stem.charAt(i) - '0') * (i % 2 == 0 ? 1 : 3)).sum();
      return new Identifier(scheme, stem + (10 - sum % 10) % 10);
    }
    return digits.matches("\\d{13}")
        ? new Identifier(scheme, digits)
        : new Identifier(Identifier.Scheme.INVALID, text);
  }
}
