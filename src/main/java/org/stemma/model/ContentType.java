package org.stemma.model;

/** The form in which an expression is communicated (LRM-A4), after RDA's content types. */
public enum ContentType implements Coded {
  TEXT,
  SPOKEN_WORD,
  TACTILE_TEXT,
  NOTATED_MUSIC,
  PERFORMED_MUSIC,
  SOUNDS,
  MOVING_IMAGE,
  STILL_IMAGE,
  CARTOGRAPHIC,
  THREE_DIMENSIONAL_FORM,
  COMPUTER_PROGRAM,
  DATASET,
  OTHER
}
