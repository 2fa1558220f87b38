package org.stemma.read.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;
import org.stemma.text.Isbns;

/** Finds the valid ISBNs in cells, as 13 digits. */
@Internal
public final class CsvIsbns {
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\dX])(?:97[89]\\d{10}|\\d{7,9}[\\dX])(?![\\dX])");

  private CsvIsbns() {}

  public static List<String> in(List<String> cells) {
    List<String> isbns = new ArrayList<>();
    for (String cell : cells) {
      String plain = cell.toUpperCase(Locale.ROOT).replaceAll("\\p{Pd}", "");
      String joined = plain.replaceAll("[ ,'’]", "");
      if (!plain.contains("E+")) {
        NUMBER
            .matcher(joined.length() <= 13 ? joined : plain)
            .results()
            .forEach(number -> valid(number.group()).ifPresent(isbns::add));
      }
    }
    return isbns;
  }

  private static Optional<String> valid(String number) {
    if (number.length() == 13) {
      return Optional.of(number).filter(Isbns::isValidThirteen);
    }
    // A spreadsheet drops the zeros at the start of a number.
    String ten = "0".repeat(10 - number.length()) + number;
    return Optional.of(ten).filter(Isbns::isValidTen).map(Isbns::fromTen);
  }
}
