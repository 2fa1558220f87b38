package org.stemma.search;

import java.util.Optional;
import org.stemma.index.WorkSummary;
import org.stemma.model.Manifestation;
import org.stemma.source.SourceRecord;

/**
 * An edition with the public copy of its record, where one was indexed.
 *
 * @param work the work of its first embodiment
 */
public record StoredEdition(
    Manifestation manifestation, WorkSummary work, Optional<SourceRecord> record) {}
