package org.stemma.source;

import java.util.Optional;
import org.stemma.model.Description;

/** Turns stored records of some syntaxes into LRM statements. Safe for use by many threads. */
public interface Describer {
  boolean handles(Syntax syntax);

  /**
   * Describes a record, leaving out whatever only staff may see.
   *
   * @throws StemmaException naming the cause, where the record cannot be described
   */
  Description describe(SourceRecord record);

  /** The record without staff-only data, for the MARC view and the public protocols. */
  SourceRecord publicCopy(SourceRecord record);

  /** Both records as one, if the repeat is the first again with other copies. */
  default Optional<SourceRecord> withCopiesOf(SourceRecord first, SourceRecord repeat) {
    return Optional.empty();
  }

  /** The record as text that a cataloguer can read. */
  String display(SourceRecord record);
}
