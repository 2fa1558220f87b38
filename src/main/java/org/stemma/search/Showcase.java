package org.stemma.search;

import java.util.List;
import org.stemma.index.WorkSummary;

/** What the home page offers. */
public record Showcase(
    long works,
    long editions,
    List<WorkSummary> newArrivals,
    List<WorkSummary> manyVersions,
    List<FacetValue> subjects,
    List<FacetValue> creators,
    List<FacetValue> formats) {}
