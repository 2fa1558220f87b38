package org.stemma.web;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.model.StemmaException;

/** Turns a library's colour into one that can be read on the light theme and one for the dark. */
final class Accent {
  private static final Pattern HEX = Pattern.compile("#?(\\p{XDigit}{3}|\\p{XDigit}{6})");
  private static final int LIGHT_PAPER = 0xfaf8f3;
  private static final int DARK_PAPER = 0x171614;

  /** Above WCAG's 4.5, since the accent is also set on tinted panels. */
  private static final double CONTRAST = 6.5;

  private Accent() {}

  /** The CSS for a colour, or nothing where none is set. */
  static String rules(String setting) {
    if (setting.isEmpty()) {
      return "";
    }
    Matcher hex = HEX.matcher(setting);
    if (!hex.matches()) {
      throw new StemmaException(
          "The setting theme.accent must be a colour such as #1d5c63, not \"" + setting + "\".");
    }
    String digits =
        hex.group(1).length() == 3 ? hex.group(1).replaceAll("\\w", "$0$0") : hex.group(1);
    int colour = Integer.parseInt(digits, 16);
    return ":root{--accent-light:#%06x;--accent-dark:#%06x}\n"
        .formatted(readable(colour, LIGHT_PAPER, 0), readable(colour, DARK_PAPER, 255));
  }

  private static int readable(int colour, int paper, int towards) {
    int mixed = colour;
    for (int percent = 1; contrast(mixed, paper) < CONTRAST; percent++) {
      mixed = 0;
      for (int shift = 0; shift <= 16; shift += 8) {
        int channel = (colour >> shift) & 255;
        mixed |= (channel + (towards - channel) * percent / 100) << shift;
      }
    }
    return mixed;
  }

  /** The contrast ratio that WCAG defines. */
  static double contrast(int one, int other) {
    double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static double luminance(int colour) {
    return 0.2126 * linear(colour >> 16) + 0.7152 * linear(colour >> 8) + 0.0722 * linear(colour);
  }

  private static double linear(int channel) {
    double value = (channel & 255) / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }
}
