package org.stemma.read;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.text.Folding;

/** Reads dates however they are spelt. */
final class CellDates {
  private static final Pattern TIME = Pattern.compile("(?i)(?:T|,? +(?:at )?)\\d{1,2}:\\d\\d.*");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})(?:[-/.年] ?(\\d\\d?)[-/.月] ?(\\d\\d?)[.日]?|(\\d\\d)(\\d\\d))");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/. ]) ?(\\d\\d?)[-/. ] ?(\\d{4}|\\d\\d)");
  private static final Pattern SERIAL = Pattern.compile("([2-7]\\d{4})(?:[.,]\\d+)?");
  private static final Pattern TOKEN = Pattern.compile("\\d{1,9}|\\p{L}+");
  private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);

  /** Loaded on first use, since reading the locales takes a moment. */
  private static final class Months {
    static final Map<String, Integer> BY_NAME = new HashMap<>(Map.of("sept", 9));

    static {
      for (String language : "en de fr es it pt nl nb sv da fi pl ru".split(" ")) {
        for (Month month : Month.values()) {
          for (TextStyle style :
              List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.FULL_STANDALONE)) {
            BY_NAME.putIfAbsent(
                Folding.fold(month.getDisplayName(style, Locale.forLanguageTag(language))),
                month.getValue());
          }
        }
      }
    }
  }

  private CellDates() {}

  /** The date that a cell means if days and months come in this order. */
  static Optional<LocalDate> parse(String cell, DateOrder order) {
    String text = TIME.matcher(cell).replaceFirst("").strip();
    Matcher match = YEAR_FIRST.matcher(text);
    if (match.matches()) {
      int month = match.group(2) == null ? 4 : 2;
      return date(match.group(1), Integer.parseInt(match.group(month)), match.group(month + 1));
    }
    match = YEAR_LAST.matcher(text);
    if (match.matches()) {
      boolean dayFirst = order == DateOrder.DMY;
      return date(
          match.group(4),
          Integer.parseInt(match.group(dayFirst ? 3 : 1)),
          match.group(dayFirst ? 1 : 3));
    }
    match = SERIAL.matcher(text);
    return match.matches()
        ? Optional.of(SPREADSHEET_EPOCH.plusDays(Integer.parseInt(match.group(1))))
        : withMonthName(text);
  }

  /**
   * The order of day and month that the cell proves: "25/01/2027" by a number over 12, and
   * "1.2.2027" by its points, which are only used with the day first.
   */
  static Optional<DateOrder> orderShownBy(String cell) {
    Matcher match = YEAR_LAST.matcher(cell);
    if (!match.lookingAt()) {
      return Optional.empty();
    }
    if (Integer.parseInt(match.group(3)) > 12) {
      return Optional.of(DateOrder.MDY);
    }
    return Integer.parseInt(match.group(1)) > 12 || match.group(2).equals(".")
        ? Optional.of(DateOrder.DMY)
        : Optional.empty();
  }

  private static Optional<LocalDate> withMonthName(String text) {
    List<String> numbers = new ArrayList<>();
    int month = 0;
    for (Matcher token = TOKEN.matcher(Folding.fold(text)); token.find(); ) {
      if (token.group().charAt(0) <= '9') {
        numbers.add(token.group());
      } else {
        month = Months.BY_NAME.getOrDefault(token.group(), month);
      }
    }
    if (numbers.size() != 2) {
      return Optional.empty();
    }
    int year = numbers.get(0).length() == 4 ? 0 : 1;
    return date(numbers.get(year), month, numbers.get(1 - year));
  }

  private static Optional<LocalDate> date(String year, int month, String day) {
    int number = Integer.parseInt(year);
    try {
      return year.length() == 2 || year.length() == 4
          ? Optional.of(
              LocalDate.of(
                  year.length() == 4 ? number : number + (number < 70 ? 2000 : 1900),
                  month,
                  Integer.parseInt(day)))
          : Optional.empty();
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
