package org.stemma.source;

import org.stemma.model.Coded;

/** The language of a stored record, which decides who describes it. */
public enum Syntax implements Coded {
  MARC21,
  UNIMARC,
  NORMARC,
  RDF
}
