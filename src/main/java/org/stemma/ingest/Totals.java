package org.stemma.ingest;

import org.stemma.store.Store;

/**
 * How much a catalogue holds.
 *
 * @param waitingHoldings holdings records whose bibliographic record has not come
 */
public record Totals(long works, long versions, long editions, long copies, long waitingHoldings) {
  public static Totals of(Store store) {
    return store.read(
        () ->
            new Totals(
                store.works().count(),
                store.works().versions(),
                store.records().editions(),
                store.copies().count(),
                store.records().waitingHoldings()));
  }
}
