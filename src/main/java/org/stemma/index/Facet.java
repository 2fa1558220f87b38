package org.stemma.index;

import org.stemma.annotation.Internal;
import org.stemma.model.Coded;

/** A property by which results are counted and narrowed. Its code is its query parameter. */
public enum Facet implements Coded {
  /** Codes of {@link Format}. */
  FORMAT,
  /** "available" (a copy is on the shelf) or "unavailable" (a copy is known not to be). */
  AVAILABILITY,
  BRANCH,
  /** The one value "yes". */
  ONLINE,
  /** MARC codes. */
  LANGUAGE,
  ORIGINAL_LANGUAGE,
  CREATOR,
  CONTRIBUTOR,
  SUBJECT,
  GENRE,
  PLACE,
  PERIOD,
  SERIES,
  /** "children", "teens", "adults" or "specialists". */
  AUDIENCE,
  /** Codes of {@link ContentType}. */
  CONTENT_TYPE,
  /** "large-print", "braille", "captions", "audio-description" or "sign-language". */
  ACCESSIBILITY,
  /** A main class: "lc-p", "dewey-800". */
  CLASSIFICATION,
  /** What a recording or a video is played from: "dvd", "blu-ray", "cd", "lp", "streaming". */
  @Internal
  CARRIER,
  /** Codes of {@link WorkCategory}. */
  @Internal
  CATEGORY;

  /** Whether its values are the ids of entities. */
  public boolean ofEntities() {
    return switch (this) {
      case CREATOR, CONTRIBUTOR, SUBJECT, GENRE, PLACE, PERIOD, SERIES -> true;
      default -> false;
    };
  }

  /** Whether a result must have all of several chosen values. Otherwise any one is enough. */
  public boolean needsAll() {
    return this == SUBJECT || this == GENRE || this == PLACE || this == PERIOD;
  }

  /** Whether it can differ between the editions of one work. */
  public boolean ofEditions() {
    return !needsAll()
        && this != CREATOR
        && this != ORIGINAL_LANGUAGE
        && this != CLASSIFICATION
        && this != CATEGORY;
  }
}
