package org.stemma.describe.edition;

import static java.util.Comparator.comparing;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.marc.Field;
import org.stemma.model.Years;

/** When an edition appeared, from the fixed field and from dates as cataloguers write them. */
@Internal
public final class Dates {
  /** Publishers date books ahead, but not by more than this. */
  private static final int YEARS_AHEAD = 3;

  private static final int EARLIEST = 1000;
  static final int FIRST_PRINTED = 1450;
  private static final Pattern YEAR =
      Pattern.compile("(?<!\\d)([12]\\d)(\\d\\d(?!\\d)|\\d[-?uxX._]|[-?uxX._]{2}|-(?=\\??]))");
  private static final Pattern RANGE_END =
      Pattern.compile("[\\]?> ]*(?:[-–/]|and|or|og|et|y|und)[ \\[<c©]*(\\d{4}|\\d\\d)(?![\\d-])");
  private static final Pattern OPEN_END = Pattern.compile("[\\]?> ]*[-–][ .\\]>]*(?:<.*)?");
  private static final Pattern CORRECTED =
      Pattern.compile("(?:i\\. ?e\\.|that is|\\d ?\\[)[, ]*(?=[12]\\d{3}\\??(?:]|-| or))");
  private static final Pattern ROMAN = Pattern.compile("\\bM[ .]?[MDC][MDCLXVI .]*\\b");

  private Dates() {}

  static @Nullable Years published(MarcFields fields) {
    Years coded = coded(fields);
    boolean exactlyCoded = coded != null && exact(fields.fixed(7, 11)) != null;
    List<Field> imprints = fields.all(260, 264);
    imprints.sort(comparing(field -> MarcFields.number(field) == 264 && field.ind2() != '1'));
    for (Field imprint : imprints) {
      String date = Isbd.text(imprint, "c");
      if (exactlyCoded && (fields.fixedAt(6) != 's' || date.contains(fields.fixed(7, 11)))) {
        return coded;
      }
      // Where the two disagree, readers see the imprint, unless its year may be of another
      // calendar.
      Years years = parse(date);
      if (years != null
          && (!exactlyCoded
              || (years.from() >= FIRST_PRINTED && years.equals(Years.of(years.from()))))) {
        return years;
      }
    }
    return coded != null ? coded : parse(String.join(" ", fields.values(245, "f")));
  }

  private static @Nullable Years coded(MarcFields fields) {
    char type = fields.fixedAt(6);
    Years first = type == 'b' ? null : year(fields.fixed(7, 11));
    if (first == null || "cdikmqu".indexOf(type) < 0) {
      return first;
    }
    String second = fields.fixed(11, 15);
    if (type == 'c' || (type != 'q' && second.equals("9999"))) {
      return new Years(first.from(), null);
    }
    Years last = year(second);
    Integer end = last == null ? null : last.to();
    return end == null || end < first.from() ? first : new Years(first.from(), end);
  }

  /** The earliest year of creation, first publication or copyright that is coded or transcribed. */
  public static @Nullable Integer firstAppeared(
      MarcFields fields, List<Integer> fromNotes, @Nullable Years published) {
    List<Integer> years = new ArrayList<>(fromNotes);
    Integer second = "rtp".indexOf(fields.fixedAt(6)) >= 0 ? exact(fields.fixed(11, 15)) : null;
    if (second != null) {
      years.add(second);
    }
    fields
        .values(46, "ko")
        .forEach(
            date -> years.addAll(exactYears(date.length() == 8 ? date.substring(0, 4) : date)));
    fields.values(534, "c").forEach(imprint -> years.addAll(exactYears(imprint)));
    for (Field imprint : fields.all(260, 264)) {
      for (String date : imprint.all("c")) {
        int mark =
            Math.max(
                Math.max(date.indexOf('©'), date.indexOf('℗')),
                Math.max(date.indexOf("c1"), Math.max(date.indexOf("c2"), date.indexOf("cop"))));
        if (mark >= 0 || imprint.ind2() == '4') {
          years.addAll(exactYears(date.substring(Math.max(mark, 0))));
        }
      }
    }
    Integer earliest = years.isEmpty() ? null : Collections.min(years);
    Integer limit = published == null ? null : published.to();
    return earliest != null && limit != null && earliest > limit ? null : earliest;
  }

  /** Understands "c1987", "[19--?]", "1980-87", "1990-", "1978 [i.e. 1987]" and "MDCCXC". */
  static @Nullable Years parse(String text) {
    Matcher corrected = CORRECTED.matcher(text);
    Matcher found = YEAR.matcher(text);
    for (boolean more = found.find(corrected.find() ? corrected.end() : 0);
        more;
        more = found.find()) {
      Years first = year((found.group() + "-").substring(0, 4));
      if (first != null) {
        return withEnd(first, text.substring(found.end()));
      }
    }
    Matcher roman = ROMAN.matcher(text);
    return roman.find() ? year(Integer.toString(romanValue(roman.group()))) : null;
  }

  private static Years withEnd(Years first, String rest) {
    Matcher end = RANGE_END.matcher(rest);
    if (end.lookingAt()) {
      String digits = end.group(1);
      Integer last = exact(digits.length() == 2 ? first.from() / 100 + digits : digits);
      return last != null && last > first.from() ? new Years(first.from(), last) : first;
    }
    return OPEN_END.matcher(rest).matches() ? new Years(first.from(), null) : first;
  }

  /** Every plausible year that a text gives in full. */
  static List<Integer> exactYears(String text) {
    List<Integer> years = new ArrayList<>();
    for (Matcher found = YEAR.matcher(text); found.find(); ) {
      Integer year = exact(found.group());
      if (year != null) {
        years.add(year);
      }
    }
    return years;
  }

  private static @Nullable Integer exact(String text) {
    Years years = year(text);
    return years != null && Character.isDigit(text.charAt(3)) ? years.from() : null;
  }

  /** A year of four characters, whose last one or two may be unknown: "19uu" is a century. */
  private static @Nullable Years year(String text) {
    int digits = 0;
    while (digits < text.length() && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') {
      digits++;
    }
    if (text.length() != 4 || digits < 2) {
      return null;
    }
    int latest = Year.now(ZoneOffset.UTC).getValue() + YEARS_AHEAD;
    int span = digits == 4 ? 1 : digits == 3 ? 10 : 100;
    int from = Integer.parseInt(text, 0, digits, 10) * span;
    return from < EARLIEST || from > latest
        ? null
        : new Years(from, Math.min(from + span - 1, latest));
  }

  private static int romanValue(String numeral) {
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
