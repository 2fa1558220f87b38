package org.stemma.web;

/**
 * A work on a shelf of covers, shown by {@code fragments/card :: card} and {@code :: shelf}.
 *
 * @param note one short line under the creator, such as a year or a call number, or empty
 */
public record CoverCard(String href, String title, String creator, String note, Cover cover) {}
