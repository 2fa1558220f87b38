package org.stemma.describe.flavour;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stemma.marc.Field;
import org.stemma.marc.Subfield;
import org.stemma.text.Resources;

/** Moves fields to their MARC 21 tags and subfields by a table. */
final class TagMapping {
  private record Rule(String tag, String indicators, Map<Character, Character> codes) {}

  private final Map<String, Rule> rules = new HashMap<>();

  /** Each line has the tags, the MARC 21 tag, its indicators, and pairs of subfield codes. */
  TagMapping(String table) {
    for (String line : Resources.lines("describe/" + table)) {
      String[] columns = line.split("\t", -1);
      Map<Character, Character> codes = new HashMap<>();
      for (String pair : columns[3].split(" ", -1)) {
        codes.put(pair.charAt(0), pair.charAt(pair.length() - 1));
      }
      for (String tag : columns[0].split(" ", -1)) {
        rules.put(tag, new Rule(columns[1], columns[2].replace('#', ' '), codes));
      }
    }
  }

  Optional<Field> convert(Field field) {
    Rule rule = rules.get(field.tag());
    if (rule == null) {
      return Optional.empty();
    }
    List<Subfield> subfields = new ArrayList<>();
    for (Subfield subfield : field.subfields()) {
      Character code = rule.codes().get(subfield.code());
      if (code != null) {
        subfields.add(new Subfield(code, subfield.value()));
      }
    }
    return Optional.of(
        Field.data(
            rule.tag(), rule.indicators().charAt(0), rule.indicators().charAt(1), subfields));
  }

  /**
   * A field from its indicators and alternating codes and values, less the values that are empty.
   */
  static Field field(String tag, String indicators, String... codesAndValues) {
    List<Subfield> subfields = new ArrayList<>();
    for (int i = 0; i < codesAndValues.length; i += 2) {
      if (!codesAndValues[i + 1].isBlank()) {
        subfields.add(new Subfield(codesAndValues[i].charAt(0), codesAndValues[i + 1]));
      }
    }
    return Field.data(tag, indicators.charAt(0), indicators.charAt(1), subfields);
  }

  static Field plus(Field field, char code, String value) {
    List<Subfield> subfields = new ArrayList<>(field.subfields());
    if (!value.isBlank()) {
      subfields.add(new Subfield(code, value));
    }
    return Field.data(field.tag(), field.ind1(), field.ind2(), subfields);
  }

  static char at(String coded, int position) {
    return position < coded.length() ? coded.charAt(position) : ' ';
  }
}
