package org.stemma.model;

/** What a reader would call an edition. It may have several: large print is also a book. */
public enum Format implements Coded {
  BOOK,
  EBOOK,
  AUDIOBOOK,
  LARGE_PRINT,
  BRAILLE,
  VIDEO,
  MUSIC,
  SOUND,
  SCORE,
  MAP,
  SERIAL,
  ARTICLE,
  THESIS,
  MANUSCRIPT,
  MICROFORM,
  IMAGE,
  SOFTWARE,
  WEBSITE,
  KIT,
  OBJECT,
  OTHER
}
