package org.stemma.read.marc;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.source.RecordKind;
import org.stemma.source.Syntax;

/** Brings a leader to one form: 24 characters, no lengths, marked as Unicode. */
final class Leaders {
  /** A leader whose runs of blanks were squeezed, as XML tools do. */
  private static final Pattern SQUEEZED =
      Pattern.compile("(?:\\d{5}| ?)([a-z]{2,3})[a-z ]{0,3}22(?:\\d{5}| )(.{0,3})450.?");

  private Leaders() {}

  static String normalised(
      String given, Syntax flavour, RecordKind kind, Consumer<String> repairs) {
    String leader = given;
    if (given.isBlank()) {
      repairs.accept("supplied a missing leader");
      leader = kind == RecordKind.HOLDINGS ? "     nu" : "     nam";
    }
    leader = padded(leader, Iso2709.LEADER);
    boolean unimarc = flavour == Syntax.UNIMARC;
    return "00000"
        + leader.substring(5, 9)
        + (unimarc ? leader.charAt(9) : 'a')
        + "2200000"
        + leader.substring(17, 20)
        + (unimarc ? "450 " : "4500");
  }

  /** Puts the codes of a leader that is too short or too long back in their places. */
  static String aligned(String given, Consumer<String> repairs) {
    if (given.isBlank()
        || given.length() == Iso2709.LEADER
        || (given.startsWith("450", 20) && given.substring(23).isBlank())) {
      return given;
    }
    repairs.accept("mended a leader of the wrong length");
    if (given.strip().length() == Iso2709.LEADER) {
      return given.strip();
    }
    Matcher parts = SQUEEZED.matcher(given);
    if (given.startsWith("22", 10) && given.matches(".{12}\\d{5}.{0,3}4500")) {
      return padded(given.substring(0, given.length() - 4), 20);
    }
    return parts.matches()
        ? "00000" + padded(parts.group(1), 5) + "2200000" + padded(parts.group(2), 3)
        : given;
  }

  private static String padded(String text, int length) {
    return text + " ".repeat(Math.max(0, length - text.length()));
  }
}
