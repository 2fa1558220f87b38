package org.stemma.search;

import java.util.Optional;
import org.stemma.model.RecordKey;

/**
 * The latest state of an edition, for those who harvest.
 *
 * @param changed when its record or copies last changed, in epoch seconds
 * @param edition empty where it has been deleted or hidden
 */
public record EditionChange(
    String id, RecordKey record, long changed, Optional<StoredEdition> edition) {}
