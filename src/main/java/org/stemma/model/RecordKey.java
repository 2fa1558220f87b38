package org.stemma.model;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What makes a source record the same one from import to import.
 *
 * @param source the name given to the import
 * @param agency who assigned {@code id}, or empty
 */
public record RecordKey(String source, String agency, String id) {
  private static final Pattern MARK = Pattern.compile("~\\d+$");

  /** The agency itself, and then the marked forms that keep apart unrelated records of one id. */
  public static Stream<String> agencies(String assigner) {
    return IntStream.iterate(1, n -> n + 1).mapToObj(n -> n == 1 ? assigner : assigner + "~" + n);
  }

  /** An agency as its record gives it, without any such mark. */
  public static String assigner(String agency) {
    return MARK.matcher(agency).replaceFirst("");
  }

  public String assigner() {
    return assigner(agency);
  }

  @Override
  public String toString() {
    return source + "/" + (agency.isEmpty() ? "" : "(" + agency + ")") + id;
  }
}
