package org.stemma.read.marc;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stemma.text.Resources;

/** The names in braces that .mrk files use for reserved characters and for those of MARC-8. */
final class Mnemonics {
  private static final Pattern NAME = Pattern.compile("\\{(\\w{2,10}|U\\+\\p{XDigit}{4})}");
  private static final Map<String, String> CHARACTERS = new HashMap<>();

  static {
    for (String line : Resources.lines("read/mnemonics.txt")) {
      for (String pair : line.split(" ")) {
        String[] parts = pair.split("=");
        CHARACTERS.put(parts[0], Character.toString(Integer.parseInt(parts[1], 16)));
      }
    }
  }

  private Mnemonics() {}

  static String expand(String text) {
    if (text.indexOf('{') < 0) {
      return text;
    }
    StringBuilder expanded = new StringBuilder();
    StringBuilder marks = new StringBuilder();
    Matcher name = NAME.matcher(text);
    for (int at = 0; at < text.length(); ) {
      String found =
          text.charAt(at) == '{' && name.region(at, text.length()).lookingAt()
              ? character(name.group(1))
              : null;
      String next = found == null ? Character.toString(text.codePointAt(at)) : found;
      at = found == null ? at + next.length() : name.end();
      // As in MARC-8, a named diacritic comes before its letter.
      if (found != null
          && CHARACTERS.containsKey(name.group(1))
          && Character.getType(found.charAt(0)) == Character.NON_SPACING_MARK) {
        marks.append(found);
      } else {
        expanded.append(next.charAt(0) == Iso2709.SUBFIELD ? marks + next : next + marks);
        marks.setLength(0);
      }
    }
    return expanded.append(marks).toString();
  }

  /** Beside the listed names, MarcEdit writes a letter and its diacritic as one: {eacute}. */
  private static @Nullable String character(String name) {
    if (name.startsWith("U+")) {
      return Character.toString(Integer.parseInt(name.substring(2), 16));
    }
    String mark = CHARACTERS.get(name.substring(1));
    boolean accented =
        mark != null && Character.getType(mark.charAt(0)) == Character.NON_SPACING_MARK;
    return CHARACTERS.getOrDefault(name, accented ? name.charAt(0) + mark : null);
  }
}
