package org.stemma.model;

/**
 * An http(s) address from a record.
 *
 * @param terms who may use it, in the record's words
 */
public record Link(Kind kind, String url, String label, String terms) {
  /** What is at the address. Only {@code RESOURCE} is online access. */
  public enum Kind implements Coded {
    RESOURCE,
    CONTENTS,
    COVER,
    IMAGE,
    RELATED
  }
}
