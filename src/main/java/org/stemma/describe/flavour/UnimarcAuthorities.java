package org.stemma.describe.flavour;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stemma.annotation.Internal;
import org.stemma.describe.field.MarcFields;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;

/** Puts a UNIMARC authority record into MARC 21's terms. */
@Internal
public final class UnimarcAuthorities {
  private static final TagMapping TABLE = new TagMapping("unimarc-authorities.tsv");

  private UnimarcAuthorities() {}

  public static MarcRecord toMarc21(MarcRecord record) {
    List<Field> fields = new ArrayList<>();
    for (Field field : record.fields()) {
      int tag = MarcFields.number(field);
      if (tag / 100 != 2 && tag / 100 != 4 && tag / 100 != 5) {
        TABLE.convert(field).ifPresent(fields::add);
        continue;
      }
      // The heading, its variants and its references share one layout.
      char block = tag / 100 == 2 ? '1' : field.tag().charAt(0);
      Field heading =
          Field.data("2" + field.tag().substring(1), field.ind1(), field.ind2(), field.subfields());
      Optional<Field> converted =
          tag % 10 == 0 && tag % 100 <= 20
              ? Optional.of(UnimarcNames.name(heading, block))
              : TABLE.convert(heading);
      converted
          .map(
              found ->
                  Field.data(
                      block + found.tag().substring(1),
                      found.ind1(),
                      found.ind2(),
                      found.subfields()))
          .map(found -> withRelationship(found, TagMapping.at(field.first('5'), 0)))
          .ifPresent(fields::add);
    }
    fields.add(Field.control("001", record.control("001")));
    return new MarcRecord("00000nz  a2200000n  4500", fields);
  }

  private static Field withRelationship(Field field, char code) {
    return switch (code) {
      case 'a', 'b', 'd', 'g', 'h' -> TagMapping.plus(field, 'w', String.valueOf(code));
      case 'e' -> TagMapping.plus(field, 'i', "Pseudonym");
      case 'f' -> TagMapping.plus(field, 'i', "Real name");
      default -> field;
    };
  }
}
