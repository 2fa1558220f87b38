package org.stemma.describe.field;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;
import org.stemma.marc.Field;
import org.stemma.model.Identifier;
import org.stemma.text.Isbns;

/** ISBNs, ISSNs and the like, each in one spelling. */
@Internal
public final class StandardNumbers {
  private static final Pattern ISBN =
      Pattern.compile(
          "\\d(?:[- ]?\\d){12}|\\d(?:[- ]?\\d){8}[- ]?[\\dXx]|\\d(?:-?\\d){7}-?[\\dXx]");
  private static final Pattern ISSN = Pattern.compile("(\\d{4})[- ]?(\\d{3}[\\dXx])");

  private StandardNumbers() {}

  /** The ISBN in a text as 13 digits, or as an invalid number where its check digit is wrong. */
  public static Identifier isbn(String text) {
    Matcher found = ISBN.matcher(text);
    if (!found.find()) {
      return new Identifier(Identifier.Scheme.INVALID, Isbd.trim(Isbd.before(text, "(")));
    }
    String given = found.group().replace("-", "").replace(" ", "").toUpperCase(Locale.ROOT);
    // The nine-digit book numbers of the 1960s became ISBNs by a leading zero.
    String digits = given.length() == 9 ? "0" + given : given;
    String isbn = digits.length() == 10 ? Isbns.fromTen(digits) : digits;
    boolean valid =
        digits.length() == 10
            ? Isbns.isValidTen(digits)
            : Isbns.isValidThirteen(digits) && isBookland(digits);
    return valid
        ? new Identifier(Identifier.Scheme.ISBN, isbn)
        : new Identifier(Identifier.Scheme.INVALID, given);
  }

  public static Identifier issn(String text) {
    Matcher found = ISSN.matcher(text);
    return found.find()
        ? new Identifier(
            Identifier.Scheme.ISSN, found.group(1) + "-" + found.group(2).toUpperCase(Locale.ROOT))
        : new Identifier(Identifier.Scheme.INVALID, Isbd.trim(text));
  }

  /** A number of field 024, whose look says more than its indicator does. */
  public static Identifier other(Field field) {
    String value = Isbd.trim(field.first('a'));
    int doi = value.indexOf("10.");
    if (doi >= 0
        && value.indexOf('/', doi) > 0
        && (doi == 0 || value.toLowerCase(Locale.ROOT).contains("doi"))) {
      return new Identifier(Identifier.Scheme.DOI, value.substring(doi));
    }
    String compact = value.replace("-", "").replace(" ", "");
    if (compact.length() == 13 && isBookland(compact)) {
      return isbn(compact);
    }
    return switch (field.ind1()) {
      case '1', '3' -> new Identifier(Identifier.Scheme.EAN, compact);
      case '2' -> new Identifier(Identifier.Scheme.ISMN, compact);
      default -> new Identifier(Identifier.Scheme.OTHER, value);
    };
  }

  /** As the Library of Congress normalises its numbers: "n 79-1234 //r85" is "n79001234". */
  public static String lccn(String text) {
    String compact = Isbd.before(text, "/").replace(" ", "").replace("^", "");
    String serial = Isbd.after(compact, "-");
    return serial.isEmpty()
        ? compact
        : Isbd.before(compact, "-") + "0".repeat(Math.max(0, 6 - serial.length())) + serial;
  }

  private static boolean isBookland(String digits) {
    return digits.startsWith("978") || (digits.startsWith("979") && !digits.startsWith("9790"));
  }
}
