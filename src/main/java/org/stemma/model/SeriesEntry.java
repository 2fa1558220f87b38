package org.stemma.model;

/** The series that a record names, with the edition's numbering in it: "vol. 2". */
public record SeriesEntry(Heading series, String number) {}
