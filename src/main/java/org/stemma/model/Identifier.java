package org.stemma.model;

/** A standard or local number. An ISBN is 13 digits; an ISSN has its hyphen. */
public record Identifier(Scheme scheme, String value) {

  /** What issued the number. */
  public enum Scheme implements Coded {
    ISBN,
    ISSN,
    ISMN,
    DOI,
    LCCN,
    OCLC,
    EAN,
    PUBLISHER_NUMBER,
    ACCESSION_NUMBER,
    /** A record's number in some system, as "(agency)number" where the agency is known. */
    CONTROL_NUMBER,
    /** Identifies the work, not the edition: an IRI or "(agency)number". */
    WORK,
    /** Identifies the expression, where the source tells expressions apart itself. */
    EXPRESSION,
    /** A cancelled or invalid number: searched, but no evidence. */
    INVALID,
    OTHER
  }
}
