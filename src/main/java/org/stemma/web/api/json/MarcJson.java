package org.stemma.web.api.json;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.StoredMarc;
import org.stemma.source.SourceRecord;
import org.stemma.web.api.call.Doc;

@Doc("A MARC record without what only staff may see.")
@Internal
public record MarcJson(
    @Doc("marc21, unimarc or normarc.") String flavour,
    @Doc("As it was imported.") String leader,
    @Doc("In the record's order.") List<MarcFieldJson> fields) {
  @Doc("A control field has a value. A data field has indicators and subfields.")
  record MarcFieldJson(
      @Doc("Such as 245.") String tag,
      @Doc("That of a control field.") @Nullable String value,
      @Doc("Two characters.") @Nullable String indicators,
      @Doc("In order.") List<MarcSubfieldJson> subfields) {
    static MarcFieldJson of(org.stemma.marc.Field field) {
      return field.isControl()
          ? new MarcFieldJson(field.tag(), field.value(), null, List.of())
          : new MarcFieldJson(
              field.tag(),
              null,
              "" + field.ind1() + field.ind2(),
              field.subfields().stream()
                  .map(one -> new MarcSubfieldJson(String.valueOf(one.code()), one.value()))
                  .toList());
    }
  }

  @Doc("A subfield.")
  record MarcSubfieldJson(@Doc("One character.") String code, @Doc("Its text.") String value) {}

  public static MarcJson of(SourceRecord source) {
    MarcRecord record = StoredMarc.decode(source.content());
    return new MarcJson(
        source.syntax().name().toLowerCase(Locale.ROOT),
        record.leader(),
        record.fields().stream().map(MarcFieldJson::of).toList());
  }
}
