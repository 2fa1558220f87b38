package org.stemma.search;

/**
 * One value of a facet.
 *
 * @param label a name, a language in the reader's language, a branch's label; for a fixed code,
 *     English words, which pages replace with their own message
 * @param dates of a person, to tell namesakes apart, or empty
 * @param count how many results {@link SearchState#choose} gives
 */
public record FacetValue(String value, String label, String dates, long count, boolean chosen) {}
