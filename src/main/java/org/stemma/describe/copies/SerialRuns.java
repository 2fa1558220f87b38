package org.stemma.describe.copies;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stemma.describe.field.CodeTable;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.marc.Field;

/**
 * The runs of a serial as text, from 866-868 or from captions (853-855) and their values (863-865).
 */
final class SerialRuns {
  private static final Map<String, String> MONTHS = CodeTable.read("months.tsv");

  private SerialRuns() {}

  static List<String> of(List<Field> fields) {
    Set<String> runs = new LinkedHashSet<>();
    Map<String, Field> captions = new HashMap<>();
    for (Field field : fields) {
      if (MarcFields.number(field) <= 855) {
        captions.put((MarcFields.number(field) + 10) + link(field), field);
      }
    }
    for (Field field : fields) {
      int tag = MarcFields.number(field);
      if (tag >= 863) {
        String run =
            tag >= 866
                ? Isbd.sentence(field.first('a'))
                : run(field, captions.getOrDefault(tag + link(field), Field.control("", "")));
        String kind =
            run.isEmpty()
                ? ""
                : tag == 864 || tag == 867
                    ? "Supplements"
                    : tag == 865 || tag == 868 ? "Indexes" : "";
        runs.add(Isbd.join(kind, ": ", run));
      }
    }
    runs.remove("");
    return List.copyOf(runs);
  }

  static String notes(List<Field> fields) {
    return fields.stream()
        .filter(field -> MarcFields.number(field) >= 863)
        .flatMap(field -> field.all("z").stream())
        .map(Isbd::trim)
        .distinct()
        .collect(joining("; "));
  }

  private static String link(Field field) {
    return "/" + Isbd.before(field.first('8').strip(), ".");
  }

  /** "$a 1-40 $i 1950-1989" under "$a v. $i (year)" is "v.1 (1950)-v.40 (1989)". */
  private static String run(Field values, Field captions) {
    String first = issue(values, captions, false);
    boolean range = values.all("abcdefijkl").stream().anyMatch(value -> value.contains("-"));
    boolean open = values.all("abcdefijkl").stream().anyMatch(value -> value.strip().endsWith("-"));
    return !range ? first : first + "-" + (open ? "" : issue(values, captions, true));
  }

  private static String issue(Field values, Field captions, boolean last) {
    String enumeration = levels(values, captions, "abcdef", last);
    String chronology = levels(values, captions, "ijkl", last);
    return enumeration.isEmpty() || chronology.isEmpty()
        ? enumeration + chronology
        : enumeration + " (" + chronology + ")";
  }

  private static String levels(Field values, Field captions, String codes, boolean last) {
    String text = "";
    for (int i = 0; i < codes.length(); i++) {
      char code = codes.charAt(i);
      String given = values.first(code).strip();
      String value = last && given.contains("-") ? Isbd.after(given, "-") : Isbd.before(given, "-");
      String caption = captions.first(code).strip();
      if (caption.equals("(month)") || caption.equals("(season)")) {
        value =
            Isbd.split(value, "/").stream()
                .map(month -> MONTHS.getOrDefault(month, month))
                .collect(joining("/"));
      }
      // A caption in parentheses is not shown.
      String shown = caption.startsWith("(") || value.isEmpty() ? "" : caption;
      text = Isbd.join(text, ":", Isbd.join(shown, shown.endsWith(".") ? "" : " ", value));
    }
    return text;
  }
}
