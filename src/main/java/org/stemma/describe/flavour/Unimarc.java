package org.stemma.describe.flavour;

import java.util.ArrayList;
import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.Subfield;

/** Puts a UNIMARC bibliographic record into MARC 21's terms. */
@Internal
public final class Unimarc {
  private static final TagMapping TABLE = new TagMapping("unimarc.tsv");

  private Unimarc() {}

  public static MarcRecord toMarc21(MarcRecord record) {
    List<Field> fields = new ArrayList<>();
    fields.add(Field.control("001", record.control("001")));
    fields.add(Field.control("008", UnimarcCodes.fixedField(record)));
    for (Field given : record.fields()) {
      int tag = MarcFields.number(given);
      Field field = tag / 100 == 4 || tag == 604 ? UnimarcNames.withoutEmbedding(given) : given;
      if (tag == 200) {
        fields.add(titleStatement(field));
      } else if (tag >= 600 && tag <= 602) {
        fields.add(UnimarcNames.name(field, '6'));
      } else if (tag >= 700 && tag <= 722) {
        fields.add(UnimarcNames.name(field, tag % 10 == 0 ? '1' : '7'));
      } else {
        TABLE.convert(field).map(converted -> adjusted(field, converted)).ifPresent(fields::add);
      }
    }
    return new MarcRecord(UnimarcCodes.leader(record), fields);
  }

  /** What the table cannot say, because it depends on an indicator or a value. */
  private static Field adjusted(Field given, Field converted) {
    return switch (given.tag()) {
      case "101" -> Field.data("041", given.ind1() == '1' ? '1' : '0', ' ', converted.subfields());
      case "214" ->
          Field.data(
              "264",
              ' ',
              given.ind2() == '0' ? '1' : given.ind2() == '1' ? '0' : given.ind2(),
              converted.subfields());
      // Some libraries keep a DOI in the field for fingerprints.
      case "012" -> given.first('a').contains("10.") ? converted : TagMapping.field("024", "8 ");
      case "327" ->
          given.all("a").size() > 1
              ? TagMapping.field("505", "0 ", "a", String.join(" -- ", given.all("a")))
              : converted;
      case "461", "462", "463", "464" -> withResponsibility(converted, given.first('f'));
      default -> converted;
    };
  }

  private static Field withResponsibility(Field link, String responsibility) {
    return Field.data(
        link.tag(),
        link.ind1(),
        link.ind2(),
        link.subfields().stream()
            .map(
                subfield ->
                    subfield.code() == 't'
                        ? new Subfield(
                            't', Isbd.join(Isbd.sentence(subfield.value()), " / ", responsibility))
                        : subfield)
            .toList());
  }

  /** UNIMARC leaves the punctuation of field 200 to its subfield codes. */
  private static Field titleStatement(Field field) {
    List<Subfield> subfields = new ArrayList<>();
    String titles = field.first('a');
    boolean pastFirst = false;
    String responsibility = "";
    for (Subfield subfield : field.subfields()) {
      String value = Isbd.sentence(subfield.value());
      switch (subfield.code()) {
        case 'a' -> {
          titles = pastFirst ? Isbd.join(titles, " ; ", value) : titles;
          pastFirst = true;
        }
        case 'e' -> titles = Isbd.join(titles, " : ", value);
        case 'd' -> titles = Isbd.join(titles, " = ", value);
        case 'b' -> subfields.add(new Subfield('h', value));
        case 'h' -> subfields.add(new Subfield('n', value));
        case 'i' -> subfields.add(new Subfield('p', value));
        case 'c' ->
            responsibility = Isbd.join(responsibility, ". ", value + (field.has('f') ? " /" : ""));
        case 'f', 'g' ->
            responsibility =
                Isbd.join(responsibility, responsibility.endsWith(" /") ? " " : " ; ", value);
        default -> {}
      }
    }
    subfields.add(0, new Subfield('a', titles));
    return TagMapping.plus(Field.data("245", '1', field.ind2(), subfields), 'c', responsibility);
  }
}
