package org.stemma.search;

import java.util.List;

/**
 * A step of a deep read.
 *
 * @param next the cursor for the following step, or empty after the last
 */
public record CursorPage(long total, List<Hit> hits, String next) {}
