package org.stemma.read.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.Subfield;
import org.stemma.source.RecordKind;
import org.stemma.source.Syntax;

/**
 * Brings the leader and coded fields to one form, so that equal records are stored as equal bytes.
 */
final class FixedFields {

  private FixedFields() {}

  static MarcRecord normalised(
      MarcRecord record, Syntax flavour, RecordKind kind, Consumer<String> repairs) {
    List<Field> fields = new ArrayList<>(record.fields());
    int length = kind == RecordKind.HOLDINGS ? 32 : 40;
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      if (flavour == Syntax.UNIMARC) {
        fields.set(i, field.tag().equals("100") ? markedUnicode(field, kind) : field);
      } else if (field.tag().equals("008")
          && field.subfields().isEmpty()
          && field.value().length() < length) {
        repairs.accept("padded a short 008");
        fields.set(
            i, Field.control("008", field.value() + " ".repeat(length - field.value().length())));
      }
    }
    return new MarcRecord(Leaders.normalised(record.leader(), flavour, kind, repairs), fields);
  }

  /** UNIMARC names its character sets in 100 $a, where 50 is Unicode. */
  private static Field markedUnicode(Field field, RecordKind kind) {
    int at = kind == RecordKind.BIBLIOGRAPHIC ? 26 : 13;
    List<Subfield> subfields = new ArrayList<>(field.subfields());
    subfields.replaceAll(
        s ->
            s.code() == 'a'
                    && s.value().length() >= at + 8
                    && s.value().substring(at, at + 8).matches("[0-9 |#-]+")
                ? new Subfield(
                    'a', s.value().substring(0, at) + "50      " + s.value().substring(at + 8))
                : s);
    return subfields.isEmpty()
        ? field
        : Field.data(field.tag(), field.ind1(), field.ind2(), subfields);
  }
}
