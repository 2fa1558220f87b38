package org.stemma.describe.edition;

import java.util.ArrayList;
import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.describe.field.AuthorityIds;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.describe.words.PhraseLists;
import org.stemma.marc.Field;
import org.stemma.marc.Subfield;
import org.stemma.model.Identifier;
import org.stemma.model.Title;
import org.stemma.text.Languages;

/**
 * The cataloguer's name for a work, without what belongs to one version: language, date,
 * arrangement.
 */
@Internal
public final class UniformTitles {
  private final PhraseLists vocabulary;
  private final TitleText titleText;

  public UniformTitles(PhraseLists vocabulary, TitleText titleText) {
    this.vocabulary = vocabulary;
    this.titleText = titleText;
  }

  /** The title of an X30, 240 or 243 field, or the one after the name in a name-title field. */
  public Title of(Field field, MarcFields fields) {
    Title title = read(field);
    boolean secondIndicator =
        field.tag().startsWith("24") || field.tag().equals("830") || fields.type() == 'z';
    char nonFiling = field.has('t') ? '0' : secondIndicator ? field.ind2() : field.ind1();
    return TitleText.filed(
        title,
        field.first(titleCode(field)),
        nonFiling,
        fields.inOtherScript(field, other -> read(other).name()));
  }

  private static char titleCode(Field field) {
    return field.has('t') && !(field.tag().endsWith("30") && field.has('a')) ? 't' : 'a';
  }

  private Title read(Field field) {
    char titleCode = titleCode(field);
    List<Subfield> parts = new ArrayList<>();
    boolean inTitle = false;
    boolean selections = field.tag().equals("243");
    boolean numbered = false;
    for (Subfield subfield : field.subfields()) {
      inTitle |= subfield.code() == titleCode;
      boolean selecting =
          inTitle
              && "kpso".indexOf(subfield.code()) >= 0
              && gathers(Isbd.before(subfield.value(), "."), PhraseLists.Gathering.SELECTIONS);
      selections |= selecting;
      // German practice puts the language of a translation in $g: "dt.", "engl."
      boolean language = subfield.code() == 'g' && subfield.value().matches("\\p{Ll}{2,5}\\.?");
      // Only a treaty's date is part of its title. After a language, $d is a mistyped $f.
      boolean dated =
          subfield.code() == 'd'
              && (field.has('l') || field.tag().equals("240"))
              && subfield.value().matches("\\d{4}\\.?");
      if (inTitle && !selecting && !language && !dated && "mnprdg".indexOf(subfield.code()) >= 0) {
        parts.add(subfield);
        numbered |= subfield.code() != 'm';
      }
    }
    String main = Isbd.unwrap(field.first(titleCode));
    // Records without subfields for them run the additions into the title: "Emma. French. 1996".
    for (int stop = main.lastIndexOf(". "); stop > 0; stop = main.lastIndexOf(". ")) {
      String addition = main.substring(stop + 2);
      boolean selecting = gathers(addition, PhraseLists.Gathering.SELECTIONS);
      boolean year =
          addition.length() == 4
              && !Dates.exactYears(addition).isEmpty()
              && !Isbd.endsInAbbreviation(main, stop, true);
      if (!selecting && !year && Languages.named(addition).isEmpty()) {
        break;
      }
      selections |= selecting;
      main = Isbd.unwrap(main.substring(0, stop));
    }
    selections |=
        gathers(main, PhraseLists.Gathering.SELECTIONS)
            || (!numbered && gathers(main, PhraseLists.Gathering.COLLECTIVE));
    Title.Kind kind = selections ? Title.Kind.COLLECTIVE : Title.Kind.UNIFORM;
    // A colon inside a qualifier starts no subtitle: "Bulletin (Oslo : 1950)".
    boolean qualified = main.endsWith(")") && main.lastIndexOf('(') < main.indexOf(" : ");
    return qualified
        ? new Title(kind, main, "", TitleText.part(parts), 0, "")
        : titleText.parse(kind, Isbd.before(main, " / "), TitleText.part(parts));
  }

  private boolean gathers(String text, PhraseLists.Gathering how) {
    return vocabulary.gatherings().exactly(text).orElse(null) == how;
  }

  /** The languages of $l: "English & French". */
  static List<String> languages(Field field) {
    return field.has('l') ? LanguageCodes.named(field.first('l')) : List.of();
  }

  /**
   * The identifiers of the work that a title field names. Those of a translation or a selection are
   * not the work's, and many systems link a name-title field to the record for the name alone.
   */
  static List<Identifier> workIds(Field field, Title title, MarcFields fields) {
    if (title.kind() != Title.Kind.UNIFORM
        || (!field.has('0') && !field.has('1'))
        || !field.all("lfsovxyz").isEmpty()) {
      return List.of();
    }
    List<String> ids = new ArrayList<>(AuthorityIds.of(field, fields.control("003")));
    if (field.has('t')) {
      ids.removeIf(id -> !id.startsWith("http"));
      ids.removeAll(NameHeadings.of(field, fields).identifiers());
    }
    for (Field name : fields.all(100, 110, 111, 600, 700, 710)) {
      ids.removeAll(NameHeadings.of(name, fields).identifiers());
    }
    return ids.stream().map(id -> new Identifier(Identifier.Scheme.WORK, id)).toList();
  }
}
