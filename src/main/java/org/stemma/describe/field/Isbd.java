package org.stemma.describe.field;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.stemma.annotation.Internal;
import org.stemma.marc.Field;
import org.stemma.marc.Subfield;

/** Takes off the punctuation that cataloguing rules put between the parts of a description. */
@Internal
public final class Isbd {
  private static final Set<String> ABBREVIATIONS = CodeTable.read("abbreviations.tsv").keySet();

  private static final List<String> WRAPPERS = List.of("[]", "\"\"", "«»", "“”");

  /** What the Library of Congress added to headings that it converted from cards unchecked. */
  private static final String CONVERSION_NOTE = "[from old catalog]";

  private Isbd() {}

  /** A title or term without its closing punctuation. The stop of "etc." or "U.S." stays. */
  public static String trim(String text) {
    return trim(text, false);
  }

  /** As {@link #trim}, but a last single letter is an initial: "Saltus, Edgar E." */
  public static String trimName(String text) {
    return trim(text, true);
  }

  private static String trim(String text, boolean name) {
    String trimmed = sentence(text);
    if (trimmed.endsWith(CONVERSION_NOTE) || trimmed.endsWith(CONVERSION_NOTE + ".")) {
      trimmed = sentence(trimmed.substring(0, trimmed.lastIndexOf(CONVERSION_NOTE)));
    }
    while (trimmed.endsWith(".")
        && !trimmed.endsWith("...")
        && !endsInAbbreviation(trimmed, trimmed.length() - 1, name)) {
      trimmed = sentence(trimmed.substring(0, trimmed.length() - 1));
    }
    return trimmed;
  }

  /** Running text, which keeps its full stop and loses only dangling separators. */
  public static String sentence(String text) {
    String clean = plain(text);
    int start = 0;
    int end = clean.length();
    while (start < end && " :;,=".indexOf(clean.charAt(start)) >= 0) {
      start++;
    }
    while (end > start) {
      char last = clean.charAt(end - 1);
      if (last >= 'A' && last <= 'z') {
        break;
      } else if (" /:;,=\u060c\u061b".indexOf(last) >= 0) {
        end--;
      } else if (clean.startsWith(" +", end - 2) || clean.startsWith("--", end - 2)) {
        end -= 2;
      } else {
        break;
      }
    }
    return start < end ? clean.substring(start, end) : "";
  }

  /** Text with single spaces, and without the marks around words that do not file. */
  public static String plain(String text) {
    char previous = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' '
          || (c >= 0x7f && (c == '\u00a0' || isMark(c)))
          || (c == previous && (c == ' ' || c == '<'))) {
        return cleaned(text);
      }
      previous = c;
    }
    return previous == ' ' ? text.stripTrailing() : text;
  }

  private static String cleaned(String text) {
    StringBuilder clean = new StringBuilder(text.length());
    String unmarked =
        text.contains("<<") && text.contains(">>")
            ? text.replace("<<", "").replace(">>", "")
            : text;
    for (int i = 0; i < unmarked.length(); i++) {
      char c = unmarked.charAt(i);
      boolean space = c <= ' ' || c == '\u00a0';
      if (space ? !clean.isEmpty() && clean.charAt(clean.length() - 1) != ' ' : !isMark(c)) {
        clean.append(space ? ' ' : c);
      }
    }
    return clean.toString().strip();
  }

  private static boolean isMark(char c) {
    return (c >= 0x7f && c < 0xa0)
        || c == '\u200e'
        || c == '\u200f'
        || (c >= '\u202a' && c <= '\u202e');
  }

  /** Whether the stop at an index closes an abbreviation or an initial, and so no sentence. */
  public static boolean endsInAbbreviation(String text, int stop, boolean initials) {
    int start = stop;
    while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
      start--;
    }
    if (stop - start == 1) {
      char before = start == 0 ? ' ' : text.charAt(start - 1);
      boolean afterInitial = before == '.' || text.startsWith(". ", start - 2);
      if (Character.isUpperCase(text.charAt(start)) ? initials || afterInitial : before == '.') {
        return true;
      }
      if (before != ' ') {
        return false;
      }
    }
    return stop - start <= 6 && ABBREVIATIONS.contains(text.substring(start, stop));
  }

  /** Where the first sentence ends, or the text's length. */
  public static int sentenceEnd(String text) {
    for (int at = text.indexOf(". "); at >= 0; at = text.indexOf(". ", at + 1)) {
      if (!endsInAbbreviation(text, at, true) && !text.startsWith("..", at - 1)) {
        return at;
      }
    }
    return text.length();
  }

  /** A trimmed text without the brackets or quotes around all of it, or one that lost its mate. */
  public static String unwrap(String text) {
    String inner = trim(text);
    for (String pair : WRAPPERS) {
      int last = inner.length() - 1;
      if (last > 0
          && inner.charAt(0) == pair.charAt(0)
          && inner.indexOf(pair.charAt(1), 1) == last) {
        inner = trim(inner.substring(1, last));
      }
    }
    return balanced(inner);
  }

  public static String balanced(String text) {
    return (text.indexOf('[') < 0) == (text.indexOf(']') < 0) ? text : trim(withoutBrackets(text));
  }

  public static String withoutBrackets(String text) {
    return text.replace("[", "").replace("]", "");
  }

  public static String withoutParentheses(String text) {
    return text.replace("(", "").replace(")", "");
  }

  /** The text up to a separator, or all of it. */
  public static String before(String text, String separator) {
    int at = text.indexOf(separator);
    return at < 0 ? text : text.substring(0, at);
  }

  /** The text after a separator, or none of it. */
  public static String after(String text, String separator) {
    int at = text.indexOf(separator);
    return at < 0 ? "" : text.substring(at + separator.length());
  }

  public static List<String> split(String text, String separator) {
    return Arrays.asList(StringUtils.splitByWholeSeparator(text, separator));
  }

  /** Subfields as one line, with the punctuation that the record gives them. */
  public static String text(Field field, String codes) {
    String text = "";
    for (Subfield subfield : field.subfields()) {
      if (codes.indexOf(subfield.code()) >= 0) {
        text = join(text, " ", subfield.value().strip());
      }
    }
    return text;
  }

  /** Subfields, each trimmed, with one separator between them. */
  public static String list(Field field, String codes, String separator) {
    String text = "";
    for (Subfield subfield : field.subfields()) {
      if (codes.indexOf(subfield.code()) >= 0) {
        text = join(text, separator, trim(subfield.value()));
      }
    }
    return text;
  }

  /** Two texts, with the separator only if there are both. */
  public static String join(String first, String separator, String second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    boolean doubled = separator.startsWith(".") && first.endsWith(".");
    return first + (doubled ? separator.substring(1) : separator) + second;
  }
}
