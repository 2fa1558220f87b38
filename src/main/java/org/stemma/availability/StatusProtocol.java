package org.stemma.availability;

import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import org.stemma.model.Link;

/** One way of asking a library system about the copies of records. */
sealed interface StatusProtocol permits Daia, IlsDi {
  /**
   * What the system has of a record.
   *
   * @param links those that belong to no copy
   * @param hidden whether it also has copies that readers should not see
   */
  record Holding(List<ReportedCopy> copies, List<Link> links, boolean hidden) {
    static final Holding NONE = new Holding(List.of(), List.of(), false);

    boolean isEmpty() {
      return copies.isEmpty() && links.isEmpty() && !hidden;
    }

    static Holding of(ReportedCopy copy, boolean hide) {
      return new Holding(hide ? List.of() : List.of(copy), List.of(), hide);
    }

    static Holding all(List<Holding> parts) {
      return new Holding(
          parts.stream().flatMap(part -> part.copies.stream()).toList(),
          parts.stream().flatMap(part -> part.links.stream()).toList(),
          parts.stream().anyMatch(Holding::hidden));
    }
  }

  /** Whether an answer should list the copies of every record that has some. */
  boolean listsAllCopies();

  String mediaType();

  /** The query string that asks about these records. */
  String query(List<String> ids);

  /** The holdings in an answer, by record id. */
  Map<String, Holding> read(byte[] answer) throws IOException;

  /** The day of a date or time as XML Schema writes them, or the empty string. */
  static String day(String date) {
    try {
      return LocalDate.parse(date.substring(0, Math.min(10, date.length()))).toString();
    } catch (DateTimeParseException e) {
      return "";
    }
  }
}
