package org.stemma.text;

/** The arithmetic of ISBNs, on their bare digits. */
public final class Isbns {
  private Isbns() {}

  /** The 13 digits for an ISBN of 10, whose own check digit does not count. */
  public static String fromTen(String ten) {
    return withCheckDigit("978" + ten.substring(0, 9));
  }

  public static boolean isValidThirteen(String digits) {
    return digits.equals(withCheckDigit(digits.substring(0, 12)));
  }

  public static boolean isValidTen(String digits) {
    int sum = 0;
    for (int i = 0; i < 10; i++) {
      sum += (digits.charAt(i) == 'X' ? 10 : digits.charAt(i) - '0') * (10 - i);
    }
    return sum > 0 && sum % 11 == 0;
  }

  private static String withCheckDigit(String twelve) {
    int sum = 0;
    for (int i = 0; i < 12; i++) {
      sum += (twelve.charAt(i) - '0') * (i % 2 == 0 ? 1 : 3);
    }
    return twelve + Math.floorMod(-sum, 10);
  }
}
