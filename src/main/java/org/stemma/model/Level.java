package org.stemma.model;

/** The four LRM levels at which a fact can hold. */
public enum Level implements Coded {
  WORK,
  EXPRESSION,
  MANIFESTATION,
  ITEM
}
