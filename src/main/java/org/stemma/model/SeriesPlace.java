package org.stemma.model;

/** A series, and the numbering in it. */
public record SeriesPlace(EntityRef series, String number) {}
