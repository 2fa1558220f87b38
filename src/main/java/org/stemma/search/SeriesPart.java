package org.stemma.search;

import org.stemma.index.WorkSummary;

/** A work in a series, with its numbering there or an empty one. */
public record SeriesPart(String number, WorkSummary work) {}
