package org.stemma.describe.edition;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.describe.field.StandardNumbers;
import org.stemma.marc.Field;
import org.stemma.model.Identifier;

/** The numbers of an edition and of its record. */
final class Identifiers {
  private static final String OCLC = "(OCoLC)";

  private Identifiers() {}

  static List<Identifier> of(MarcFields fields) {
    Set<Identifier> found = new LinkedHashSet<>();
    fields.values(20, "a").forEach(isbn -> found.add(StandardNumbers.isbn(isbn)));
    fields.values(22, "a").forEach(issn -> found.add(StandardNumbers.issn(issn)));
    fields.all(24).forEach(field -> found.add(StandardNumbers.other(field)));
    fields
        .values(28, "a")
        .forEach(
            number ->
                found.add(new Identifier(Identifier.Scheme.PUBLISHER_NUMBER, Isbd.trim(number))));
    fields
        .values(20, "z")
        .forEach(
            isbn ->
                found.add(
                    new Identifier(Identifier.Scheme.INVALID, StandardNumbers.isbn(isbn).value())));
    fields
        .values(22, "yz")
        .forEach(
            issn ->
                found.add(
                    new Identifier(Identifier.Scheme.INVALID, StandardNumbers.issn(issn).value())));
    for (String lccn : fields.values(10, "a")) {
      found.add(new Identifier(Identifier.Scheme.LCCN, StandardNumbers.lccn(lccn)));
      addControlNumber(found, controlNumber(lccn, "DLC"));
    }
    addControlNumber(found, controlNumber(fields.control("001"), fields.control("003")));
    for (String number : fields.values(35, "a")) {
      // Without an agency the number could be taken for another record's 001.
      Identifier identifier = controlNumber(number, "");
      if (identifier.value().startsWith("(")) {
        addControlNumber(found, identifier);
      }
    }
    for (Field field : fields.all(999)) {
      // Koha's own number for the record, by which it answers for status and holds, is seldom in
      // 001.
      if (field.has('c') && field.all("cd").size() == field.subfields().size()) {
        found.add(controlNumber(field.first('c'), "Koha"));
      }
    }
    found.removeIf(identifier -> identifier.value().isEmpty());
    return new ArrayList<>(found);
  }

  private static void addControlNumber(Set<Identifier> found, Identifier number) {
    found.add(number);
    if (number.value().startsWith(OCLC)) {
      found.add(new Identifier(Identifier.Scheme.OCLC, number.value().substring(OCLC.length())));
    }
  }

  /** One spelling for 001, 035 and $w. A number that names no agency is the given one's. */
  static Identifier controlNumber(String text, String defaultAgency) {
    String given = text.strip();
    int close = given.startsWith("(") ? given.indexOf(')') : -1;
    String agency = close > 0 ? given.substring(1, close).strip() : defaultAgency;
    String number = given.substring(close + 1).replace(" ", "");
    if (agency.equalsIgnoreCase("OCoLC") || number.startsWith("ocm") || number.startsWith("ocn")) {
      agency = "OCoLC";
      number = Isbd.trim(StringUtils.stripStart(number, "ocmnl0OCMNL"));
    } else if (agency.equals("DLC")) {
      number = StandardNumbers.lccn(Isbd.trim(number));
    }
    return new Identifier(
        Identifier.Scheme.CONTROL_NUMBER,
        agency.isEmpty() || number.isEmpty() ? number : "(" + agency + ")" + number);
  }
}
