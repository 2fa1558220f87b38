package org.stemma.describe.flavour;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.marc.Field;
import org.stemma.marc.Subfield;

/** UNIMARC's name fields and embedded fields in MARC 21's terms. */
final class UnimarcNames {
  private UnimarcNames() {}

  /** A person, body or family under a MARC 21 tag that starts with the given digit. */
  static Field name(Field field, char block) {
    int tag = MarcFields.number(field);
    int kind = tag / 100 == 6 ? tag % 10 : tag / 10 % 10;
    boolean body = kind == 1;
    boolean meeting = body && field.ind1() == '1';
    List<Subfield> subfields = new ArrayList<>();
    String place =
        body && field.has('c') && !meeting
            ? " (" + Isbd.withoutParentheses(Isbd.list(field, "c", ", ")) + ")"
            : "";
    subfields.add(
        new Subfield('a', body ? Isbd.list(field, "ab", ". ") + place : personalName(field)));
    for (Subfield subfield : field.subfields()) {
      int index = (body ? "dfe4txjyz" : "cdfg4txjyz").indexOf(subfield.code());
      if (index >= 0) {
        subfields.add(
            new Subfield((body ? "ndc4txvzy" : "cbdq4txvzy").charAt(index), subfield.value()));
      } else if (subfield.code() == 'o' && subfield.value().startsWith("ISNI")) {
        subfields.add(1, new Subfield('0', "(isni)" + subfield.value().substring(4)));
      }
    }
    // Fields 701 and 711 are for those who share the main responsibility.
    if (tag / 100 == 7 && tag % 10 == 1 && !field.has('4')) {
      subfields.add(new Subfield('4', "cre"));
    }
    return Field.data(
        block + (meeting ? "11" : body ? "10" : "00"), kind == 2 ? '3' : '1', ' ', subfields);
  }

  private static String personalName(Field field) {
    return Isbd.join(Isbd.sentence(field.first('a')), ", ", field.first('b').strip());
  }

  /**
   * A linking field that embeds whole fields after $1, as the same field with standard subfields.
   */
  static Field withoutEmbedding(Field field) {
    if (!field.has('1')) {
      return field;
    }
    List<Subfield> subfields = new ArrayList<>();
    String embedded = "";
    for (Subfield subfield : field.subfields()) {
      String value = subfield.value();
      if (subfield.code() == '1') {
        embedded = value.substring(0, Math.min(3, value.length()));
        if (embedded.equals("001")) {
          subfields.add(new Subfield('0', value.substring(3)));
        }
        continue;
      }
      switch (embedded + subfield.code()) {
        case "200a", "225a", "500a", "530a" -> subfields.add(new Subfield('t', value));
        case "200v", "225v" -> subfields.add(new Subfield('v', value));
        case "010a" -> subfields.add(new Subfield('y', value));
        case "011a" -> subfields.add(new Subfield('x', value));
        case "700a", "710a" -> subfields.add(new Subfield('a', value));
        case "700b" ->
            subfields.replaceAll(
                name ->
                    name.code() == 'a'
                        ? new Subfield('a', Isbd.join(Isbd.sentence(name.value()), ", ", value))
                        : name);
        default -> {}
      }
    }
    // A name comes before its title in MARC 21.
    subfields.sort(comparing(subfield -> subfield.code() != 'a'));
    return Field.data(field.tag(), field.ind1(), field.ind2(), subfields);
  }
}
