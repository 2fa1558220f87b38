package org.stemma.marc;

import java.util.ArrayList;
import java.util.List;

/** A control field, which has only a value, or a data field, which has indicators and subfields. */
public record Field(String tag, char ind1, char ind2, String value, List<Subfield> subfields) {

  public static Field control(String tag, String value) {
    return new Field(tag, ' ', ' ', value, List.of());
  }

  public static Field data(String tag, char ind1, char ind2, List<Subfield> subfields) {
    return new Field(tag, ind1, ind2, "", subfields);
  }

  /** The first subfield with this code, or the empty string. */
  public String first(char code) {
    for (Subfield subfield : subfields) {
      if (subfield.code() == code) {
        return subfield.value();
      }
    }
    return "";
  }

  /** Whether it is written as a bare value. An empty field is told by its tag. */
  public boolean isControl() {
    return subfields.isEmpty()
        && ind1 == ' '
        && ind2 == ' '
        && (!value.isEmpty() || tag.startsWith("00"));
  }

  public boolean has(char code) {
    return !first(code).isEmpty();
  }

  /** The subfields with any of these codes, in order. */
  public List<String> all(String codes) {
    List<String> values = new ArrayList<>();
    for (Subfield subfield : subfields) {
      if (codes.indexOf(subfield.code()) >= 0) {
        values.add(subfield.value());
      }
    }
    return values;
  }
}
