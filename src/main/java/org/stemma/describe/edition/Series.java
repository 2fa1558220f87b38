package org.stemma.describe.edition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.marc.Field;
import org.stemma.marc.Subfield;
import org.stemma.model.Attribute;
import org.stemma.model.Heading;
import org.stemma.model.SeriesEntry;

/** The series of an edition: the controlled entries where there are any, else the statements. */
final class Series {
  /** A number that was typed into the name: "Pocket books-no. 493". */
  private static final Pattern VOLUME =
      Pattern.compile(
          "(?i)(?<=[^\\s,.;-])[\\s,.;-]{1,4}((?:vol|volume|no|nr|bd)[.,]{0,2} ?\\d{1,4})$");

  private Series() {}

  static List<SeriesEntry> of(MarcFields fields, EditionBuilder draft) {
    List<Field> entries = fields.all(400, 410, 411, 440, 800, 810, 811, 830);
    boolean traced = !entries.isEmpty();
    for (Field statement : fields.all(440, 490)) {
      draft.add(
          Attribute.SERIES_STATEMENT,
          statement,
          fields,
          field -> Isbd.join(Isbd.unwrap(Isbd.list(field, "anp", ". ")), "; ", number(field)));
      if (statement.tag().equals("490") && (statement.ind1() != '1' || !traced)) {
        entries.add(statement);
      }
    }
    if (entries.isEmpty()) {
      entries = fields.all(760);
    }
    Map<String, SeriesEntry> series = new LinkedHashMap<>();
    for (Field field : entries) {
      String name = name(field);
      boolean underName = field.has('t') && field.tag().charAt(1) <= '1';
      Heading heading =
          new Heading(
              Heading.Kind.SERIES,
              name,
              underName ? NameHeadings.bareName(field) : "",
              "",
              fields.inOtherScript(field, Series::name),
              List.of());
      if (!underName) {
        heading = NameHeadings.identified(heading, field, fields);
      }
      String number =
          number(field).isEmpty() ? Isbd.trim(Isbd.after(field.first('a'), " ; ")) : number(field);
      Matcher volume = VOLUME.matcher(name);
      if (number.isEmpty() && field.all("np").isEmpty() && volume.find()) {
        number = volume.group(1);
        name = name.substring(0, volume.start());
        heading = heading.tidied(name, heading.qualifier(), heading.identifiers());
      }
      if (number.isEmpty() && entries.size() == 1) {
        number = fields.values(490, "v").stream().findFirst().map(Isbd::unwrap).orElse("");
      }
      if (!name.isEmpty()) {
        series.merge(
            name.toLowerCase(Locale.ROOT),
            new SeriesEntry(heading, number),
            (known, other) ->
                known.number().isEmpty() ? new SeriesEntry(known.series(), other.number()) : known);
      }
    }
    return List.copyOf(series.values());
  }

  private static String name(Field field) {
    char titleCode = field.has('t') ? 't' : 'a';
    String name = "";
    for (Subfield subfield : field.subfields()) {
      if (subfield.code() == titleCode || (!name.isEmpty() && "np".indexOf(subfield.code()) >= 0)) {
        name =
            Isbd.join(
                name,
                ". ",
                Isbd.unwrap(
                    Isbd.before(Isbd.before(Isbd.before(subfield.value(), " / "), " ; "), " =")));
        if (subfield.value().contains(" =")) {
          break;
        }
      }
    }
    return name;
  }

  private static String number(Field field) {
    return Isbd.unwrap(field.first(field.tag().equals("760") ? 'g' : 'v'));
  }
}
