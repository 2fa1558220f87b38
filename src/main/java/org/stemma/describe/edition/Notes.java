package org.stemma.describe.edition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.marc.Field;
import org.stemma.marc.Subfield;
import org.stemma.model.Attribute;
import org.stemma.model.Coded;
import org.stemma.text.Resources;

/** The fields that are shown much as they stand: edition, physical description and notes. */
final class Notes {
  /** How subfields become a line. */
  private enum Style {
    /** Joined, without closing punctuation. */
    PHRASE,
    /** Joined, with its full stop. */
    PROSE,
    /** Parted by commas. */
    LIST,
    /** A line for each subfield. */
    EACH
  }

  private record Rule(Attribute attribute, String codes, Style style) {}

  private static final Map<String, List<Rule>> RULES = new HashMap<>();

  static {
    for (String line : Resources.lines("describe/statements.tsv")) {
      String[] columns = line.split("\t", -1);
      Rule rule =
          new Rule(
              Coded.parse(Attribute.class, columns[0]).orElseThrow(),
              columns[1],
              Style.valueOf(columns[2].toUpperCase(Locale.ROOT)));
      for (String tag : columns[3].split(" ", -1)) {
        RULES.computeIfAbsent(tag, t -> new ArrayList<>()).add(rule);
      }
    }
  }

  private Notes() {}

  static void addTo(EditionBuilder draft, MarcFields fields) {
    for (Field field : fields.range(130, 845)) {
      for (Rule rule : RULES.getOrDefault(field.tag(), List.of())) {
        if (rule.style() == Style.EACH) {
          field.all(rule.codes()).forEach(value -> draft.add(rule.attribute(), Isbd.trim(value)));
        } else {
          draft.add(rule.attribute(), field, fields, given -> line(given, rule));
        }
      }
    }
    fields.all(505).forEach(field -> draft.add(Attribute.CONTENTS, field, fields, Notes::contents));
    fields.values(306, "a").forEach(time -> draft.add(Attribute.DURATION, duration(time.strip())));
    if (fields.values(255, "c").isEmpty()) {
      fields
          .all(34)
          .forEach(field -> draft.add(Attribute.COORDINATES, Isbd.list(field, "defg", " ")));
    }
    if (!fields.has(255)) {
      fields.values(34, "b").forEach(scale -> draft.add(Attribute.SCALE, "1:" + scale.strip()));
    }
  }

  private static String line(Field field, Rule rule) {
    return switch (rule.style()) {
      case PROSE -> Isbd.sentence(prose(field, rule.codes()));
      case LIST -> Isbd.list(field, rule.codes(), ", ");
      default -> Isbd.balanced(Isbd.trim(Isbd.text(field, rule.codes())));
    };
  }

  /** Subfield $3 says which part of the edition a note is about. */
  private static String prose(Field field, String codes) {
    String text = Isbd.text(field, codes);
    return text.isEmpty() ? text : Isbd.join(Isbd.trim(field.first('3')), ": ", text);
  }

  /** An enhanced note may leave it to the subfields to part its titles. */
  private static String contents(Field field) {
    StringBuilder text = new StringBuilder();
    char previous = ' ';
    for (Subfield subfield : field.subfields()) {
      char code = subfield.code();
      if ("agrt".indexOf(code) >= 0) {
        boolean bare = !text.isEmpty() && "-/;:.=".indexOf(text.charAt(text.length() - 1)) < 0;
        text.append(
                bare && code == 'r' ? " / " : bare && code == 't' && previous != 'g' ? " -- " : " ")
            .append(subfield.value().strip());
        previous = code;
      }
    }
    return Isbd.trim(text.toString());
  }

  /** "013000" is "1:30:00". */
  private static String duration(String time) {
    if (time.length() != 6) {
      return time;
    }
    String full = time.substring(0, 2) + ":" + time.substring(2, 4) + ":" + time.substring(4);
    return full.startsWith("00:")
        ? full.substring(3)
        : full.startsWith("0") ? full.substring(1) : full;
  }
}
