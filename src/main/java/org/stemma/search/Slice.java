package org.stemma.search;

import java.util.List;

/** Some of a longer list, and the length of that list. */
public record Slice<T>(long total, List<T> items) {}
