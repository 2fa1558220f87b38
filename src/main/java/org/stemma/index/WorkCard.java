package org.stemma.index;

import java.util.List;

/** All that a result needs of a work. */
public record WorkCard(WorkSummary summary, List<Clue> clues) {}
