package org.stemma.marc;

/** A subfield of a data field. */
public record Subfield(char code, String value) {}
