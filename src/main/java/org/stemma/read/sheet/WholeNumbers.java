package org.stemma.read.sheet;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;

/** Undoes what a spreadsheet does to a barcode or ISBN that it takes for a quantity. */
@Internal
public final class WholeNumbers {
  private static final Pattern DECIMAL = Pattern.compile("(\\d+)[.,]00?");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?:[,.'’ ]\\d{3}){1,6}");
  private static final Pattern EXPONENT = Pattern.compile("(\\d)[.,](\\d+)[eE]\\+?(\\d\\d?)");

  private WholeNumbers() {}

  /** The digits of the cell if it is a whole number with none rounded away; else the cell. */
  public static String plain(String cell) {
    String text = Normalizer.normalize(cell, Normalizer.Form.NFKC);
    Matcher decimal = DECIMAL.matcher(text);
    Matcher exponent = EXPONENT.matcher(text);
    if (decimal.matches()) {
      return decimal.group(1);
    }
    if (exponent.matches() && exponent.group(2).length() == Integer.parseInt(exponent.group(3))) {
      return exponent.group(1) + exponent.group(2);
    }
    return GROUPED.matcher(text).matches() ? text.replaceAll("\\D", "") : text;
  }
}
