package org.stemma.describe.edition;

import java.util.List;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.describe.words.PhraseLists;
import org.stemma.marc.Field;
import org.stemma.marc.Subfield;
import org.stemma.model.Attribute;
import org.stemma.model.Statement;
import org.stemma.model.Title;

/** The titles of an edition other than those that notes give. */
final class Titles {
  private static final Title UNTITLED = Title.of(Title.Kind.PROPER, "[Untitled]");
  private static final Field NO_STATEMENT = Field.data("245", '0', '0', List.of());

  private final TitleText titleText;
  private final TitleStatements statements;
  private final UniformTitles uniformTitles;
  private final Relators relators;

  Titles(
      PhraseLists vocabulary, TitleText titleText, UniformTitles uniformTitles, Relators relators) {
    this.titleText = titleText;
    this.statements = new TitleStatements(vocabulary, titleText);
    this.uniformTitles = uniformTitles;
    this.relators = relators;
  }

  /**
   * Adds the titles, the title proper first, with the responsibility and the works that 245 lists.
   */
  void addTo(EditionBuilder draft, MarcFields fields) {
    List<Field> all = fields.all(245);
    Field field = all.isEmpty() ? NO_STATEMENT : all.get(0);
    TitleStatements.Parsed statement = statements.parse(field);
    String otherScript =
        fields.inOtherScript(field, other -> statements.parse(other).proper().full());
    // Japanese records pair a title with its reading, which is for searching and not for show.
    boolean reading = !MarcFields.isLatin(statement.proper().main());
    draft.titles.add(
        TitleText.filed(
            statement.proper(), field.first('a'), field.ind2(), reading ? "" : otherScript));
    draft.add(Title.of(Title.Kind.VARIANT, reading ? otherScript : ""));
    draft.add(
        new Statement(
            Attribute.RESPONSIBILITY,
            statement.responsibility(),
            fields.inOtherScript(field, other -> statements.parse(other).responsibility())));
    draft.references.addAll(statement.parts());
    for (Field uniform : fields.all(130, 240, 243)) {
      Title title = uniformTitles.of(uniform, fields);
      draft.add(title);
      draft.identifiers.addAll(UniformTitles.workIds(uniform, title, fields));
    }
    statement.parallel().forEach(draft::add);
    all.stream()
        .skip(1)
        .forEach(
            extra -> draft.add(TitleText.as(Title.Kind.VARIANT, statements.parse(extra).proper())));
    for (Field other : fields.all(210, 222, 242, 246, 247, 249)) {
      Title title = other(other, fields);
      if (title.kind() == Title.Kind.ORIGINAL) {
        draft.addOriginals(other.tag(), originals(title, other));
      } else {
        draft.add(title);
      }
    }
    if (draft.titles.get(0).main().isEmpty()) {
      draft.titles.set(0, standIn(draft.titles));
    }
  }

  private List<Title> originals(Title title, Field field) {
    List<String> several = Isbd.split(Isbd.text(field, "ab"), " ; ");
    return several.size() > 1
        ? several.stream().map(text -> titleText.parse(Title.Kind.ORIGINAL, text)).toList()
        : List.of(title);
  }

  private static Title standIn(List<Title> titles) {
    String part = titles.get(0).part();
    if (!part.isEmpty()) {
      return Title.of(Title.Kind.PROPER, part);
    }
    return titles.size() > 1 ? TitleText.as(Title.Kind.PROPER, titles.get(1)) : UNTITLED;
  }

  private Title other(Field field, MarcFields fields) {
    return TitleText.filed(
        read(field), "", '0', fields.inOtherScript(field, other -> read(other).full()));
  }

  private Title read(Field field) {
    boolean qualified = field.tag().equals("210") || field.tag().equals("222");
    String text = Isbd.before(Isbd.list(field, "ab", qualified ? " " : " : "), " / ");
    List<Subfield> parts =
        field.subfields().stream().filter(s -> s.code() == 'n' || s.code() == 'p').toList();
    return qualified
        ? Title.of(Title.Kind.VARIANT, text)
        : titleText.parse(kind(field), text, TitleText.part(parts));
  }

  private Title.Kind kind(Field field) {
    if (field.tag().equals("247")) {
      return Title.Kind.FORMER;
    }
    if (relators.namesOriginal(field)) {
      return Title.Kind.ORIGINAL;
    }
    return field.tag().equals("246") && field.ind2() == '1'
        ? Title.Kind.PARALLEL
        : Title.Kind.VARIANT;
  }
}
