package org.stemma.index;

import java.util.List;

/**
 * All that a result needs of an edition.
 *
 * @param shelfMarks the call numbers under which it stands on the virtual shelves
 */
public record EditionCard(EditionSummary summary, List<Clue> clues, List<String> shelfMarks) {}
