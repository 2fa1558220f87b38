package org.stemma.cluster;

import org.stemma.annotation.Internal;
import org.stemma.model.Coded;

/**
 * What kind of thing a work is. Works of different natures are never one, whatever their titles.
 */
public enum Nature implements Coded {
  TEXT,
  MUSIC,
  FILM,
  /** Someone else's retelling, dramatisation or comic, filed under the original author. */
  RETELLING,
  /** A study guide filed under the author of the work that it is about. */
  STUDY,
  MAP,
  IMAGE,
  SOFTWARE,
  SERIAL,
  OBJECT,
  /** Its source says which work it is, so titles decide nothing. */
  DECLARED;

  @Internal
  public boolean followsTitle() {
    return this != OBJECT && this != DECLARED;
  }

  /** Whether creator and title are enough. A novel has many films and retellings of one title. */
  @Internal
  public boolean isNamedByTitle() {
    return this != RETELLING && this != STUDY && this != SERIAL;
  }

  boolean isDerivative() {
    return this == FILM || this == RETELLING;
  }
}
