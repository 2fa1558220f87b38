package org.stemma.describe.edition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.marc.Field;
import org.stemma.marc.Subfield;
import org.stemma.model.Attribute;
import org.stemma.model.Heading;
import org.stemma.model.Statement;

/** What a work is about, with each subdivision of a heading as a subject of its own kind. */
@Internal
public final class Subjects {
  public static final String DASH = " — ";

  private final UniformTitles uniformTitles;

  Subjects(UniformTitles uniformTitles) {
    this.uniformTitles = uniformTitles;
  }

  /** Gives the subjects, and adds each whole heading to the draft as a line. */
  List<Heading> of(MarcFields fields, EditionBuilder draft) {
    Map<String, Heading> subjects = new LinkedHashMap<>();
    for (Field field :
        fields.all(600, 610, 611, 630, 647, 648, 650, 651, 653, 655, 656, 662, 690)) {
      int tag = MarcFields.number(field);
      if (tag == 653 || tag == 662) {
        Heading.Kind kind =
            tag == 662 || field.ind2() == '5'
                ? Heading.Kind.PLACE
                : field.ind2() == '6' ? Heading.Kind.GENRE : Heading.Kind.TOPIC;
        field.all("abcdf").forEach(term -> add(Heading.of(kind, Isbd.trim(term)), subjects));
        continue;
      }
      Heading main = tag < 630 ? NameHeadings.of(field, fields) : term(field, fields);
      if (tag != 630) {
        add(main, subjects);
      }
      String line = Isbd.join(Isbd.join(main.name(), ", ", main.qualifier()), ", ", main.dates());
      if (tag == 630 || field.has('t')) {
        line = Isbd.join(tag == 630 ? "" : line, ". ", uniformTitles.of(field, fields).name());
      }
      line = Isbd.join(line, DASH, addSubdivisions(field, subjects));
      if (tag != 655) {
        draft.add(
            new Statement(
                Attribute.SUBJECT_HEADING,
                line,
                fields.inOtherScript(field, other -> Isbd.list(other, "abtvxyz", DASH))));
      }
    }
    return List.copyOf(subjects.values());
  }

  /** The topic, period, place or genre of an X47 to X55 field, without its subdivisions. */
  public static Heading term(Field field, MarcFields fields) {
    Heading.Kind kind =
        switch (field.tag().substring(1)) {
          case "48", "82" -> Heading.Kind.PERIOD;
          case "51", "81" -> Heading.Kind.PLACE;
          case "55", "85" -> Heading.Kind.GENRE;
          default -> Heading.Kind.TOPIC;
        };
    String name =
        field.tag().endsWith("47")
            ? Isbd.trim(Isbd.text(field, "acd"))
            : Isbd.list(field, kind == Heading.Kind.GENRE ? "a" : "ab", ". ");
    Heading term =
        new Heading(
            kind,
            Isbd.before(name, "--").strip(),
            "",
            "",
            fields.inOtherScript(field, other -> Isbd.trim(other.first('a'))),
            List.of());
    return field.all("vxyz").isEmpty() ? NameHeadings.identified(term, field, fields) : term;
  }

  private static String addSubdivisions(Field field, Map<String, Heading> subjects) {
    String line = "";
    for (String term : Isbd.split(Isbd.after(field.first('a'), "--"), "--")) {
      add(Heading.of(Heading.Kind.TOPIC, Isbd.trim(term)), subjects);
      line = Isbd.join(line, DASH, Isbd.trim(term));
    }
    String widerPlace = "";
    for (Subfield subfield : field.subfields()) {
      char code = subfield.code();
      if ("vxyz".indexOf(code) < 0) {
        continue;
      }
      String term = Isbd.trim(subfield.value());
      Heading.Kind kind =
          code == 'v'
              ? Heading.Kind.GENRE
              : code == 'y'
                  ? Heading.Kind.PERIOD
                  : code == 'z' ? Heading.Kind.PLACE : Heading.Kind.TOPIC;
      // "England -- London" is the place that a heading calls "London (England)".
      boolean within =
          code == 'z' && !widerPlace.isEmpty() && !term.isEmpty() && !term.endsWith(")");
      add(
          Heading.of(kind, within ? term + " (" + Isbd.before(widerPlace, " (") + ")" : term),
          subjects);
      widerPlace = code == 'z' ? term : "";
      line = Isbd.join(line, DASH, term);
    }
    return line;
  }

  /** Of a term given in two vocabularies, the one with identifiers is kept. */
  private static void add(Heading subject, Map<String, Heading> subjects) {
    if (!subject.name().isEmpty()) {
      String key =
          subject.kind().name()
              + subject.name().toLowerCase(Locale.ROOT)
              + subject.dates()
              + (subject.kind() == Heading.Kind.PERSON ? "" : subject.qualifier());
      subjects.merge(
          key,
          subject,
          (known, other) ->
              known.identifiers().isEmpty() && !other.identifiers().isEmpty() ? other : known);
    }
  }

  /** Where the work was created. */
  static List<Heading> origins(MarcFields fields) {
    return Stream.concat(fields.values(370, "g").stream(), fields.values(257, "a").stream())
        .flatMap(places -> Isbd.split(places, ";").stream())
        .map(Isbd::unwrap)
        .filter(place -> !place.isEmpty())
        .distinct()
        .map(place -> Heading.of(Heading.Kind.PLACE, place))
        .toList();
  }
}
