package org.stemma.source;

/**
 * A record as the store keeps it.
 *
 * @param content all of the record, losslessly; equal records have equal bytes
 */
@SuppressWarnings("ArrayRecordComponent") // Copying every record would slow each import.
public record SourceRecord(Syntax syntax, byte[] content) {}
