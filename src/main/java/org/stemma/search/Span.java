package org.stemma.search;

/** A stretch of text, and whether it matched the search. */
public record Span(String text, boolean matched) {}
