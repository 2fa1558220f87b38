package org.stemma.read;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.stemma.text.Folding;
import org.stemma.text.Resources;

/** What a spreadsheet column holds. The headers for each are in read/columns.tsv. */
public enum Column {
  RECORD_ID,
  TITLE,
  SUBTITLE,
  ORIGINAL_TITLE,
  AUTHOR,
  AUTHOR_FORENAME,
  AUTHOR_SURNAME,
  EDITOR,
  TRANSLATOR,
  ILLUSTRATOR,
  NARRATOR,
  ISBN,
  ISSN,
  EDITION,
  PLACE,
  PUBLISHER,
  YEAR,
  LANGUAGE,
  ORIGINAL_LANGUAGE,
  FORMAT,
  PAGES,
  SERIES,
  SERIES_NUMBER,
  SUMMARY,
  SUBJECT,
  GENRE,
  DEWEY,
  URL,
  BRANCH,
  LOCATION,
  CALL_NUMBER,
  VOLUME,
  BARCODE,
  COPIES,
  STATUS,
  AVAILABLE,
  ON_LOAN,
  DUE,
  RESTRICTIONS,
  PUBLIC_NOTE,
  STAFF_NOTE;

  private static final Map<String, Column> BY_HEADER = new HashMap<>();

  static {
    for (String line : Resources.lines("read/columns.tsv")) {
      String[] cells = line.split("\t");
      for (String header : cells[1].split(",")) {
        BY_HEADER.put(key(header), valueOf(cells[0]));
      }
    }
  }

  /** The column that a header names. A remark in brackets, as in "Author(s)", is ignored. */
  static Optional<Column> headed(String header) {
    return header.length() > 100
        ? Optional.empty()
        : Optional.ofNullable(
            BY_HEADER.getOrDefault(
                key(header),
                BY_HEADER.get(
                    key(
                        header.replaceAll(
                            "\\((s|[^()]*(yy|YY|,|optional|required)[^()]*)\\)", "")))));
  }

  private static String key(String header) {
    return Folding.fold(header.replace("#", " no"))
        .replace(" ", "")
        .replaceFirst("(number|nummer|nr|num)$", "no");
  }
}
