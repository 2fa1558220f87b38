package org.stemma.model;

/**
 * What makes a source record the same one from import to import.
 *
 * @param source the name given to the import
 * @param agency who assigned {@code id}, or empty
 */
public record RecordKey(String source, String agency, String id) {
  @Override
  public String toString() {
    return source + "/" + (agency.isEmpty() ? "" : "(" + agency + ")") + id;
  }
}
