package org.stemma.describe.edition;

import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.stemma.describe.field.CodeTable;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.marc.Field;
import org.stemma.marc.Subfield;
import org.stemma.model.Attribute;

/** Who published an edition, where and when. */
final class Imprints {
  private static final Map<String, String> COUNTRIES = CodeTable.read("countries.tsv");
  private static final Pattern UNKNOWN =
      Pattern.compile(
          "(?i)s\\. ?[alnd]\\.?|n\\. ?[pd]\\.?|u\\. ?[stå]\\.?|o\\. ?[oj]\\.?|.* not identified");

  private static final Map<String, String> NAMES =
      Arrays.stream(Locale.getISOCountries())
          .collect(toMap(iso -> iso, iso -> new Locale("", iso).getDisplayCountry(Locale.ENGLISH)));

  private Imprints() {}

  static void addTo(EditionBuilder draft, MarcFields fields) {
    List<Field> imprints = fields.all(260, 264);
    boolean published =
        imprints.stream().anyMatch(field -> function(field) == Attribute.PUBLICATION);
    for (Field field : imprints) {
      Attribute function = function(field);
      draft.add(function, field, fields, Imprints::line);
      if (function == Attribute.PUBLICATION) {
        field
            .all("a")
            .forEach(
                places ->
                    Isbd.split(places, " ; ")
                        .forEach(place -> draft.add(Attribute.PUBLICATION_PLACE, element(place))));
        if (field.all("b").size() == 1) {
          draft.add(Attribute.PUBLISHER, field, fields, given -> element(given.first('b')));
        } else {
          field.all("b").forEach(publisher -> draft.add(Attribute.PUBLISHER, element(publisher)));
        }
      }
      if ((function == Attribute.PUBLICATION || !published)
          && !element(field.first('c')).isEmpty()) {
        draft.add(Attribute.PUBLICATION_DATE, date(field.first('c')));
      }
      draft.add(
          Attribute.MANUFACTURE, Isbd.trim(Isbd.withoutParentheses(Isbd.list(field, "efg", ", "))));
    }
    draft.add(Attribute.COUNTRY, country(fields));
  }

  private static Attribute function(Field field) {
    return switch (field.tag().equals("264") ? field.ind2() : '1') {
      case '0' -> Attribute.PRODUCTION;
      case '2' -> Attribute.DISTRIBUTION;
      case '3' -> Attribute.MANUFACTURE;
      case '4' -> Attribute.COPYRIGHT_DATE;
      default -> Attribute.PUBLICATION;
    };
  }

  /** "London: Penguin, 1987", without the parts that the cataloguer could not find. */
  private static String line(Field field) {
    String line = "";
    for (Subfield subfield : field.subfields()) {
      String value = "abc".indexOf(subfield.code()) >= 0 ? element(subfield.value()) : "";
      if (!value.isEmpty()) {
        line =
            switch (subfield.code()) {
              case 'a' -> Isbd.join(line, "; ", value);
              case 'b' -> Isbd.join(line, ": ", value);
              default -> Isbd.join(line, ", ", date(subfield.value()));
            };
      }
    }
    return line;
  }

  private static String date(String text) {
    return Isbd.balanced(Isbd.trim(text));
  }

  private static String element(String text) {
    String value = Isbd.trimName(Isbd.withoutBrackets(text));
    return (value.length() <= 5 || value.endsWith("identified")) && UNKNOWN.matcher(value).matches()
        ? ""
        : value;
  }

  /** The codes of states and provinces end in a letter for their country. */
  private static String country(MarcFields fields) {
    String code = fields.fixed(15, 18).replace('#', ' ').strip();
    String iso = COUNTRIES.get(code.length() == 3 ? "**" + code.charAt(2) : code);
    if (iso == null) {
      iso = fields.values(44, "c").stream().findFirst().orElse("").strip().toUpperCase(Locale.ROOT);
    }
    return NAMES.getOrDefault(iso, "");
  }
}
