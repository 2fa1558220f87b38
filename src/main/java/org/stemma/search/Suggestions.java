package org.stemma.search;

import java.util.List;
import org.stemma.index.WorkSummary;

/** What a reader may be typing. Subjects include places and series. */
public record Suggestions(
    List<WorkSummary> works, List<EntityCount> people, List<EntityCount> subjects) {}
