package org.stemma.source;

/**
 * Where in the input something was read.
 *
 * @param file the file, with the entry's name where it is an archive
 * @param record the count of records in that file, from 1
 * @param detail "byte 1042" or "line 17"
 */
public record Position(String file, long record, String detail) {
  @Override
  public String toString() {
    return file + ", record " + record + (detail.isEmpty() ? "" : " (" + detail + ")");
  }
}
