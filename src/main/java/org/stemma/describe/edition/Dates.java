package org.stemma.describe.edition;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
  private static final Pattern ROMAN =
      Pattern.compile("\\bM[ .]?[MDC][ .]?[MDCLXVI][MDCLXVI .]*\\b");

  private static final Pattern SUPPLIED_DIGITS =
      Pattern.compile("(?<!\\d)([12]\\d\\d?)\\[([-\\d?]{1,2})\\??]");
  private static final Pattern PLAIN_YEAR = Pattern.compile("[\\[c©℗ ]*[12]\\d{3}[-\\]. ]*");

  /** What stands before a year that is a guess. A bare "c" is for copyright. */
  private static final Pattern GUESS =
      Pattern.compile(
          "(?iu)(?<!\\p{L})(?:ca|circa|approx\\w*|about|around|probably|vers|um|omkr\\w*|hacia|etwa"
              + "|between|entre|zwischen|mellom|mellan|tra)[. \\[]*$|\\[c\\. $");

  /** "Not before 1850": the first group is the negation, and the second a word for "before". */
  private static final Pattern ONE_BOUND =
      Pattern.compile(
          "(?iu)(?<!\\p{L})(?:(not|pas|nicht|ikke|no|non) )?(?:(before|avant|vor|før|antes de|anterior a|ante)"
              + "|after|apr[eè]s|nach|etter|después de|posterior a|post)[ \\[]*$");

  /** The width given to a guess with one bound, which is too wide to be shown or filed. */
  private static final int UNBOUNDED = 200;

  private static final Pattern DOUBT =
      Pattern.compile("]? ?\\(?\\?|'?s\\b| ?ca?\\b(?!\\.? ?\\d)| (?:or|ou|oder|eller|o) \\d");

  /**
   * Languages whose printed books bear years of the 1200s to 1400s, in Hijri or Bengali reckoning.
   */
  private static final Set<String> LATER_EPOCH =
      Set.of("ara", "ben", "kur", "ota", "per", "pus", "urd");

  private Dates() {}

  static @Nullable Years published(MarcFields fields) {
    List<Field> imprints = fields.all(260, 264);
    imprints.sort(comparing(field -> MarcFields.number(field) == 264 && field.ind2() != '1'));
    List<String> dates =
        new ArrayList<>(imprints.stream().map(field -> Isbd.text(field, "c")).toList());
    if (fields.fixedAt(6) == 'b' && year(fields.fixed(7, 11)) == null) {
      fields.values(46, "b").forEach(year -> dates.add(year + " B.C."));
      // A printed book with this code is a later edition of an ancient text.
      return dates.stream()
          .flatMap(date -> Stream.ofNullable(parse(date)))
          .filter(
              years -> years.from() < 0 || (fields.type() == 'a' && years.from() >= FIRST_PRINTED))
          .findFirst()
          .orElse(null);
    }
    Years coded = coded(fields);
    Years years =
        dates.stream()
            .flatMap(date -> Stream.ofNullable(reconciled(date, coded, fields)))
            .findFirst()
            .orElse(coded);
    if (years == null) {
      years = parse(String.join(" ", fields.values(245, "f")));
    }
    if (years == null
        || (fields.type() == 'a'
            && years.from() > 0
            && years.from() < 1500
            && LATER_EPOCH.contains(fields.fixed(35, 38)))) {
      return null;
    }
    return isEstimate(years, fields) ? new Years(years.from(), years.to(), true) : years;
  }

  /**
   * The better of an imprint's date and the coded one, or null if the imprint does not settle it.
   */
  private static @Nullable Years reconciled(String date, @Nullable Years coded, MarcFields fields) {
    Years stated = parse(date);
    if (stated == null || coded == null) {
      return stated;
    }
    if (stated.from() < 0) {
      return stated;
    }
    if (coded.approximate()) {
      // "1960" beside q19601969 is one end of a guess, but beside 196u it is the year.
      boolean isEnd = fields.fixedAt(6) == 'q' && !stated.approximate();
      return isEnd || stated.precision() == Years.Precision.UNKNOWN ? coded : stated;
    }
    int year = coded.from();
    if (stated.approximate()) {
      // The fixed field has no way to mark a probable year, and often holds the first of a span.
      Calendars.Converted converted = Calendars.convert(date);
      if (converted != null) {
        // Some records code the other calendar's year as it stands.
        return Math.abs(year - stated.from()) > 1 && date.contains(Integer.toString(year))
            ? stated
            : coded;
      }
      boolean isInside = year > stated.from() && year < requireNonNullElse(stated.to(), year);
      boolean isDoubted = year == stated.from() || date.contains(year + "?");
      // The imprint of a reissue or a serial may be that of another issue than the coded one.
      return isDoubted || (!isInside && "sm".indexOf(fields.fixedAt(6)) >= 0) ? stated : coded;
    }
    // Where the two disagree, readers see the imprint, unless its year may be of another calendar.

    boolean overrules =
        fields.fixedAt(6) == 's'
            && !date.contains(Integer.toString(year))
            && stated.from() >= FIRST_PRINTED
            && stated.equals(Years.of(stated.from()))
            && !Calendars.isSameYear(stated.from(), year, fields.fixed(35, 38));
    return overrules ? stated : coded;
  }

  /**
   * "1700-1799" is a century, and the span of a single manuscript is when it may have been written.
   */
  private static boolean isEstimate(Years years, MarcFields fields) {
    Integer to = years.to();
    if (to == null || to == years.from() || "si".indexOf(fields.leaderAt(7)) >= 0) {
      return false;
    }
    return (years.from() % 100 == 0 && to == years.from() + 99)
        || ("dft".indexOf(fields.type()) >= 0 && fields.leaderAt(7) != 'c');
  }

  private static @Nullable Years coded(MarcFields fields) {
    char type = fields.fixedAt(6);
    Years first = year(fields.fixed(7, 11));
    if (first == null || "cdikmqu".indexOf(type) < 0) {
      return first;
    }
    String second = fields.fixed(11, 15);
    Years last = year(second);
    Integer end = last == null ? null : last.to();
    if (type == 'q') {
      if (end != null && end >= first.from()) {
        return Years.about(first.from(), end);
      }
      return second.isBlank() || first.approximate()
          ? new Years(first.from(), first.to(), true)
          : null;
    }
    if (first.approximate()) {
      return first;
    }
    if (type == 'c' || second.equals("9999")) {
      return new Years(first.from(), null);
    }
    return last == null || last.approximate() || last.from() < first.from()
        ? first
        : new Years(first.from(), end);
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
            date ->
                years.addAll(
                    date.startsWith("-") || date.contains("~") || date.contains("?")
                        ? List.of()
                        : exactYears(date.length() == 8 ? date.substring(0, 4) : date)));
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

  /**
   * Understands "c1987", "[19--?]", "ca. 1850", "1980-87", "1990-", "1978 [i.e. 1987]", "MDCCXC"
   * and other calendars. An approximate span is that of the first year: "[197-]-1985" is the 1970s.
   */
  static @Nullable Years parse(String text) {
    if (text.isEmpty() || PLAIN_YEAR.matcher(text).matches()) {
      return gregorian(text);
    }
    Years ancient = Calendars.beforeChrist(text);
    if (ancient != null) {
      return ancient;
    }
    Calendars.Converted converted = Calendars.convert(text);
    if (converted == null) {
      return gregorian(SUPPLIED_DIGITS.matcher(text).replaceAll("$1$2"));
    }
    Years supplied = gregorian(converted.rest());
    int year = converted.years().from();
    if (supplied != null && Math.abs(supplied.from() - year) <= 2) {
      return supplied;
    }
    // A conversion that gives no possible year was of something else, such as "an 1850".
    return exact(Integer.toString(year)) == null ? gregorian(text) : converted.years();
  }

  private static @Nullable Years gregorian(String text) {
    Matcher corrected = CORRECTED.matcher(text);
    Matcher found = YEAR.matcher(text);
    for (boolean more = found.find(corrected.find() ? corrected.end() : 0);
        more;
        more = found.find()) {
      Years first = year((found.group() + "-").substring(0, 4));
      if (first != null) {
        return first.approximate()
            ? first
            : qualified(text.substring(0, found.start()), first, text.substring(found.end()));
      }
    }
    Matcher roman = ROMAN.matcher(text);
    return roman.find() ? year(Integer.toString(Calendars.romanValue(roman.group()))) : null;
  }

  /** A year as the words on either side of it qualify it. */
  private static Years qualified(String before, Years first, String after) {
    int year = first.from();
    Matcher bound = ONE_BOUND.matcher(before);
    if (bound.find()) {
      boolean earlier = (bound.group(1) == null) == (bound.group(2) != null);
      return earlier ? Years.about(year - UNBOUNDED, year) : Years.about(year, year + UNBOUNDED);
    }
    if (year % 10 == 0 && (after.startsWith("s") || after.startsWith("'s"))) {
      return Years.about(year, year + (year % 100 == 0 ? 99 : 9));
    }
    Years years = withEnd(first, after);
    boolean guess = GUESS.matcher(before).find() || DOUBT.matcher(after).lookingAt();
    return guess ? Years.about(year, requireNonNullElse(years.to(), year)) : years;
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
      if (year != null && !isBeforeChrist(text, found.start())) {
        years.add(year);
      }
    }
    return years;
  }

  private static boolean isBeforeChrist(String text, int start) {
    return Calendars.beforeChrist(
            text.substring(start, Math.min(text.length(), start + "1200-1100 av. J".length())))
        != null;
  }

  private static @Nullable Integer exact(String text) {
    Years years = year(text);
    return years == null ? null : years.knownYear();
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
    return from < EARLIEST || from > latest ? null : new Years(from, from + span - 1, span > 1);
  }
}
