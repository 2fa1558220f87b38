package org.stemma.describe.authority;

import java.util.List;
import java.util.Locale;
import org.stemma.describe.edition.EditionBuilder;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.model.Attribute;
import org.stemma.model.Statement;
import org.stemma.text.Languages;

/** The life dates, occupations and public notes of an authority record. */
final class AuthorityNotes {
  private AuthorityNotes() {}

  static List<Statement> of(MarcFields fields) {
    EditionBuilder draft = new EditionBuilder();
    fields.values(46, "f").forEach(date -> draft.add(Attribute.BIRTH_DATE, date(date)));
    fields.values(46, "g").forEach(date -> draft.add(Attribute.DEATH_DATE, date(date)));
    fields.values(374, "a").forEach(term -> draft.add(Attribute.OCCUPATION, Isbd.trim(term)));
    fields
        .values(372, "a")
        .forEach(term -> draft.add(Attribute.FIELD_OF_ACTIVITY, Isbd.trim(term)));
    for (String code : fields.values(377, "a")) {
      Languages.normalise(code.strip())
          .ifPresent(
              language ->
                  draft.add(Attribute.LANGUAGE_USED, Languages.name(language, Locale.ENGLISH)));
    }
    fields
        .all(665, 678)
        .forEach(note -> draft.add(Attribute.BIOGRAPHY, Isbd.sentence(Isbd.text(note, "ab"))));
    // A person's address is for cataloguers to tell namesakes apart, and is not shown.
    if (!fields.has(100)) {
      fields
          .all(371)
          .forEach(address -> draft.add(Attribute.CONTACT, Isbd.list(address, "abcdemu", ", ")));
    }
    fields
        .all(680)
        .forEach(note -> draft.add(Attribute.SCOPE, Isbd.sentence(Isbd.text(note, "ia"))));
    fields
        .all(34)
        .forEach(field -> draft.add(Attribute.COORDINATES, Isbd.list(field, "defg", " ")));
    fields
        .all(360, 663)
        .forEach(note -> draft.add(Attribute.NOTE, Isbd.sentence(Isbd.text(note, "iabt"))));
    return List.copyOf(draft.statements);
  }

  /** "18280320" is "1828-03-20". */
  private static String date(String given) {
    String date = given.strip();
    boolean compact = date.length() == 8 && date.chars().allMatch(Character::isDigit);
    return compact
        ? date.substring(0, 4) + "-" + date.substring(4, 6) + "-" + date.substring(6)
        : date;
  }
}
