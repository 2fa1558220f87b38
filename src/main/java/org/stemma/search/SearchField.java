package org.stemma.search;

import org.stemma.model.Coded;

/** Where words are looked for. Its code is its query parameter; that of {@code ANY} is "q". */
public enum SearchField implements Coded {
  ANY,
  TITLE,
  PERSON,
  /** Subjects and genres. */
  ABOUT,
  SERIES_TITLE,
  PUBLISHER,
  /** Places of publication, origin and subject. */
  PLACE_NAME,
  /** The beginning of a class or call number. */
  CLASS_NUMBER,
  /** ISBN, ISSN, control number, call number, barcode and the like. */
  IDENTIFIER;

  public String parameter() {
    return this == ANY ? "q" : code();
  }
}
