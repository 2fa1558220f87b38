package org.stemma.model;

/** A class number. */
public record Classification(Scheme scheme, String number) {
  /** The classification that the number belongs to. */
  public enum Scheme implements Coded {
    LC,
    DEWEY,
    UDC,
    OTHER
  }
}
