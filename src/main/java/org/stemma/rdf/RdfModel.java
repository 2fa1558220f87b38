package org.stemma.rdf;

import java.util.List;
import java.util.stream.Stream;
import org.stemma.model.Coded;

/** A published vocabulary in which the catalogue can be stated. */
public enum RdfModel implements Coded {
  /** IFLA's lrmer element set. */
  LRM,
  /** LRMoo 1.1. */
  LRMOO,
  /** FRBRoo 2.4. */
  FRBROO,
  /** CIDOC CRM 7.1 with no extension. */
  CRM;

  List<String> tables() {
    return this == LRM ? List.of("lrm") : List.of("cidoc", code());
  }

  List<String> prefixes() {
    return Stream.of(
            "rdf", "rdfs", "owl", "xsd", "relator", "language", code(), this == LRM ? "lrm" : "crm")
        .distinct()
        .toList();
  }
}
