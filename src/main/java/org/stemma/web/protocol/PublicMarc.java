package org.stemma.web.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.StoredMarc;
import org.stemma.marc.Subfield;
import org.stemma.model.Manifestation;
import org.stemma.search.StoredEdition;
import org.stemma.source.SourceRecord;
import org.stemma.source.Syntax;

/**
 * An edition as MARCXML that the MARC 21 schema accepts.
 *
 * <p>Real records have odd leaders, tags and indicators, which make a strict harvester give up.
 * What the schema forbids is blanked, or left out where nothing could be made of it.
 */
final class PublicMarc {
  private static final Pattern CONTROL_TAG = Pattern.compile("00[1-9A-Za-z]");
  private static final Pattern DATA_TAG = Pattern.compile("(?!00)([0-9A-Z]{3}|[0-9a-z]{3})");
  private static final String ODD_CODES = "@|";

  /** The fields in which library systems put copies. */
  private static final String[] COPY_TAGS = {"852", "876", "945", "949", "952", "995", "999"};

  private PublicMarc() {}

  static String xml(StoredEdition edition) {
    return xml(of(edition.manifestation(), edition.record()));
  }

  static MarcRecord of(Manifestation manifestation, Optional<SourceRecord> stored) {
    MarcRecord record =
        stored
            .filter(source -> source.syntax() == Syntax.MARC21)
            .map(source -> StoredMarc.decode(source.content()))
            .orElseGet(() -> DerivedMarc.of(manifestation));
    List<Field> fields = new ArrayList<>(record.fields());
    if (record.first("001").isEmpty()) {
      fields.add(0, Field.control("001", manifestation.record().id()));
    }
    // Copies that came in holdings records would otherwise never reach a union catalogue.
    if (record.all(COPY_TAGS).isEmpty()) {
      fields.addAll(DerivedMarc.copies(manifestation));
    }
    return new MarcRecord(record.leader(), fields);
  }

  static String xml(MarcRecord record) {
    RecordSchema schema = RecordSchema.MARC;
    Xml xml =
        new Xml()
            .start(
                "record",
                "xmlns",
                schema.oaiNamespace,
                "xmlns:xsi",
                Xml.SCHEMA_INSTANCE,
                "xsi:schemaLocation",
                schema.oaiNamespace + " " + schema.oaiSchema)
            .element("leader", leader(record));
    record.fields().stream()
        .filter(field -> field.subfields().isEmpty() && CONTROL_TAG.matcher(field.tag()).matches())
        .forEach(field -> xml.element("controlfield", field.value(), "tag", field.tag()));
    for (Field field : record.fields()) {
      List<Subfield> subfields =
          field.subfields().stream()
              .filter(s -> s.code() > ' ' && s.code() <= '~' && ODD_CODES.indexOf(s.code()) < 0)
              .toList();
      if (!subfields.isEmpty() && DATA_TAG.matcher(field.tag()).matches()) {
        xml.start(
            "datafield",
            "tag",
            field.tag(),
            "ind1",
            indicator(field.ind1()),
            "ind2",
            indicator(field.ind2()));
        subfields.forEach(
            subfield ->
                xml.element("subfield", subfield.value(), "code", String.valueOf(subfield.code())));
        xml.end();
      }
    }
    return xml.finish();
  }

  /** Lengths mean nothing in XML, and the text is Unicode whatever the record once was. */
  private static String leader(MarcRecord record) {
    char type = code(record, 6);
    return "00000"
        + code(record, 5)
        + (type == ' ' ? 'a' : type)
        + code(record, 7)
        + code(record, 8)
        + "a2200000"
        + code(record, 17)
        + code(record, 18)
        + code(record, 19)
        + "4500";
  }

  private static char code(MarcRecord record, int position) {
    char c = record.leaderAt(position);
    return c < 128 && Character.isLetterOrDigit(c) ? c : ' ';
  }

  private static String indicator(char c) {
    return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') ? String.valueOf(c) : " ";
  }
}
