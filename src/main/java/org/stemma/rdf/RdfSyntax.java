package org.stemma.rdf;

import org.stemma.model.Coded;

/** A way of writing a graph down. */
public enum RdfSyntax implements Coded {
  TURTLE("text/turtle"),
  JSONLD("application/ld+json"),
  NTRIPLES("application/n-triples"),
  RDFXML("application/rdf+xml");

  private final String mediaType;

  RdfSyntax(String mediaType) {
    this.mediaType = mediaType;
  }

  public String mediaType() {
    return mediaType;
  }
}
