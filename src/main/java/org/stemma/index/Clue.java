package org.stemma.index;

import org.stemma.model.Coded;

/** A text beyond its title and creators under which a work is found. */
public record Clue(Kind kind, String text) {
  /** What the text is to the work. */
  public enum Kind implements Coded {
    /** The title of one of its editions. */
    PUBLISHED_AS,
    /** Another title of the work. */
    ALSO_KNOWN_AS,
    /** The title of a collection that contains it. */
    IN_COLLECTION,
    /** Another name of one of its creators. */
    VARIANT_NAME,
    CONTRIBUTOR,
    SUBJECT,
    SERIES,
    CONTENTS,
    PUBLISHER,
    IDENTIFIER
  }
}
