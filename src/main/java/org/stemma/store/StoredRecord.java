package org.stemma.store;

import org.stemma.model.Coded;
import org.stemma.model.RecordKey;
import org.stemma.source.RecordKind;

/**
 * What the store knows about a source record, besides its content.
 *
 * @param changed when its content last changed, in epoch seconds
 * @param touched when it or its holdings last changed
 * @param lastWork the work that it was an edition of before it was deleted or hidden, or 0
 */
public record StoredRecord(
    long id,
    RecordKey key,
    RecordKind kind,
    State state,
    long digest,
    long added,
    long changed,
    long touched,
    long lastWork) {
  /** Whether readers see it. */
  public enum State implements Coded {
    SHOWN,
    SUPPRESSED,
    DELETED
  }
}
