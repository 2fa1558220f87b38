package org.stemma.describe.edition;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Years;
import org.stemma.text.Resources;

/** Years that are not Gregorian years A.D.: "saṃ. 2021 vi.", "Shōwa 39", "an VIII", "1790 B.C.". */
final class Calendars {
  /** Digits, or the Roman numerals of the French Republic's fourteen years. */
  private static final String NUMBER = "(\\d{1,4}(?!\\d)|(?<=an )[ivx]{1,4})";

  private static final List<Calendar> ALL =
      Resources.lines("describe/calendars.tsv").stream()
          .map(line -> List.of(line.split("\t")))
          .map(Calendar::of)
          .toList();

  private static final Pattern BEFORE_CHRIST =
      Pattern.compile(
          "(?<!\\d)(\\d{1,4})\\??(?:(?: ?[-–/] ?| and | or )(\\d{1,4})\\??)?[\\] ]*"
              + "(?:b\\. ?c|bce?|v\\. ?(?:chr|u\\. ?z)|f\\. ?kr|av(?:\\.|ant) ?j|a\\. ?(?:de )?c|до н)(?!\\p{L})");
  private static final Pattern MARKS = Pattern.compile("[\\u0300-\\u036f\\u0902]");

  /** How far Vikram and Saka years, which can pass for Gregorian ones, are ahead of them. */
  private static final Set<Integer> LOOKALIKES = Set.of(56, 57, 58, -77, -78, -79);

  private static final Set<String> ETHIOPIAN = Set.of("amh", "gez", "tir");

  private record Calendar(double epoch, double length, boolean fromJanuary, Pattern pattern) {
    static Calendar of(List<String> row) {
      return new Calendar(
          Double.parseDouble(row.get(0)),
          Double.parseDouble(row.get(1)),
          row.get(2).equals("yes"),
          Pattern.compile("(?<![a-z\\d])(?:" + row.get(3).replace("#", NUMBER) + ")(?![a-z])"));
    }

    Years gregorian(int year) {
      int first = (int) Math.floor(epoch + length * year);
      return fromJanuary ? Years.of(first) : Years.about(first, first + 1);
    }
  }

  private Calendars() {}

  /** Always approximate, since such a year is a scholar's reckoning and never the item's own. */
  static @Nullable Years beforeChrist(String text) {
    Matcher found = BEFORE_CHRIST.matcher(plain(text));
    if (!found.find()) {
      return null;
    }
    int first = Integer.parseInt(found.group(1));
    int second = found.group(2) == null ? first : Integer.parseInt(found.group(2));
    return Years.about(-Math.max(first, second), -Math.min(first, second));
  }

  /** A year of another calendar in Gregorian years, and the rest of the text. */
  record Converted(Years years, String rest) {}

  /** Null unless the text names a calendar. */
  static @Nullable Converted convert(String text) {
    String plain = plain(text);
    for (Calendar calendar : ALL) {
      Matcher found = calendar.pattern().matcher(plain);
      if (found.find()) {
        return new Converted(
            calendar.gregorian(number(found)),
            plain.substring(0, found.start()) + " " + plain.substring(found.end()));
      }
    }
    return null;
  }

  /** Whether an imprint's year is the coded year in a calendar that the imprint does not name. */
  static boolean isSameYear(int stated, int coded, String language) {
    int ahead = stated - coded;
    return LOOKALIKES.contains(ahead)
        || (ETHIOPIAN.contains(language) && (ahead == -7 || ahead == -8));
  }

  private static int number(Matcher found) {
    String number =
        IntStream.rangeClosed(1, found.groupCount())
            .mapToObj(found::group)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    return Character.isDigit(number.charAt(0))
        ? Integer.parseInt(number)
        : romanValue(number.toUpperCase(Locale.ROOT));
  }

  /** In lower case, without accents, and with the digits of any script as 0 to 9. */
  private static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    MARKS
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT)
        .chars()
        .forEach(
            c -> plain.append((char) (Character.isDigit(c) ? '0' + Character.digit(c, 10) : c)));
    return plain.toString();
  }

  static int romanValue(String numeral) {
    int[] values = {1, 5, 10, 50, 100, 500, 1000};
    int total = 0;
    int largest = 0;
    for (int i = numeral.length() - 1; i >= 0; i--) {
      int index = "IVXLCDM".indexOf(numeral.charAt(i));
      int value = index < 0 ? 0 : values[index];
      total += value < largest ? -value : value;
      largest = Math.max(largest, value);
    }
    return total;
  }
}
