package org.stemma.describe.authority;

import com.ibm.icu.lang.UScript;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.describe.edition.Classifications;
import org.stemma.describe.edition.Dates;
import org.stemma.describe.edition.NameHeadings;
import org.stemma.describe.edition.References;
import org.stemma.describe.edition.Relators;
import org.stemma.describe.edition.Subjects;
import org.stemma.describe.edition.TitleText;
import org.stemma.describe.edition.UniformTitles;
import org.stemma.describe.field.AuthorityIds;
import org.stemma.describe.field.CodeTable;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.describe.words.PhraseLists;
import org.stemma.marc.Field;
import org.stemma.model.AuthorityDescription;
import org.stemma.model.Description;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Nomen;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.StemmaException;
import org.stemma.model.Title;
import org.stemma.model.WorkAuthorityDescription;
import org.stemma.text.Folding;
import org.stemma.text.Languages;

/** Describes an authority record: of an agent, a subject, a place or a work. */
@Internal
public final class AuthorityDescriber {
  private static final Map<String, String> THESAURI = CodeTable.read("thesauri.tsv");
  private static final Map<String, Nomen.Category> CATEGORIES =
      Map.of(
          "real",
          Nomen.Category.REAL_NAME,
          "wirklicher",
          Nomen.Category.REAL_NAME,
          "pseudonym",
          Nomen.Category.PSEUDONYM,
          "pseud",
          Nomen.Category.PSEUDONYM,
          "psevd",
          Nomen.Category.PSEUDONYM,
          "earlier",
          Nomen.Category.EARLIER,
          "later",
          Nomen.Category.LATER);

  private final Relators relators;
  private final UniformTitles uniformTitles;
  private final References references;

  public AuthorityDescriber(PhraseLists vocabulary) {
    TitleText titleText = new TitleText(vocabulary);
    relators = new Relators(vocabulary);
    uniformTitles = new UniformTitles(vocabulary, titleText);
    references = new References(titleText, uniformTitles, relators);
  }

  public Description describe(MarcFields fields) {
    Field field =
        fields.range(100, 185).stream()
            .filter(heading -> !heading.all("avxyz").isEmpty())
            .findFirst()
            .orElseThrow(() -> new StemmaException("the authority record has no heading"));
    if (namesWork(field) && field.all("vxyz").isEmpty()) {
      return work(field, fields);
    }
    Heading name = heading(field, fields);
    String scheme = scheme(fields, name);
    Heading heading =
        new Heading(
            name.kind(),
            name.name(),
            name.qualifier(),
            name.dates(),
            name.originalScript(),
            identifiers(fields));
    Set<Nomen> nomens = new LinkedHashSet<>();
    for (Field variant : fields.range(400, 485)) {
      nomens.add(nomen(variant, fields, scheme));
    }
    for (Field equivalent : fields.range(700, 755)) {
      nomens.add(nomen(equivalent, fields, equivalent.first('2')));
    }
    nomens.removeIf(nomen -> nomen.heading().name().isEmpty());
    return new AuthorityDescription(
        heading,
        scheme,
        List.copyOf(nomens),
        related(fields, heading),
        AuthorityNotes.of(fields),
        Classifications.of(fields));
  }

  private static boolean namesWork(Field field) {
    return field.has('t') || field.tag().endsWith("30");
  }

  /**
   * A subdivided heading is a topic of its own, so that its variants are not those of its first
   * part.
   */
  private Heading heading(Field field, MarcFields fields) {
    Heading main =
        MarcFields.number(field) % 100 <= 11
            ? NameHeadings.of(field, fields)
            : Subjects.term(field, fields);
    String subdivisions = Isbd.list(field, "tvxyz", Subjects.DASH);
    if (subdivisions.isEmpty()) {
      return main;
    }
    return Heading.of(
        main.name().isEmpty() ? main.kind() : Heading.Kind.TOPIC,
        Isbd.join(main.name(), Subjects.DASH, subdivisions));
  }

  private static List<String> identifiers(MarcFields fields) {
    List<String> ids = new ArrayList<>();
    fields.values(10, "a").forEach(number -> ids.add("(DLC)" + number));
    ids.add(fields.control("001"));
    for (Field field : fields.all(24)) {
      field
          .all("a01")
          .forEach(
              id ->
                  ids.add(
                      id.startsWith("http") || id.startsWith("(")
                          ? id
                          : field.has('2') ? "(" + field.first('2').strip() + ")" + id : ""));
    }
    fields.values(35, "a").stream().filter(id -> id.startsWith("(")).forEach(ids::add);
    return AuthorityIds.normalise(ids, fields.control("003"));
  }

  private static String scheme(MarcFields fields, Heading heading) {
    String named = fields.values(40, "f").stream().findFirst().orElse("").strip();
    String coded = THESAURI.getOrDefault(String.valueOf(fields.fixedAt(11)), fields.control("003"));
    boolean lcName = fields.values(10, "a").stream().anyMatch(number -> number.startsWith("n"));
    return !named.isEmpty()
        ? named
        : lcName || (coded.equals("lcsh") && heading.kind().isAgent()) ? "naf" : coded;
  }

  private Nomen nomen(Field field, MarcFields fields, String scheme) {
    Heading heading = heading(field, fields);
    String context = Isbd.join(Relators.label(field), ", ", Isbd.trim(field.first('e')));
    Nomen.Category category =
        switch (control(field)) {
          case 'a' -> Nomen.Category.EARLIER;
          case 'b' -> Nomen.Category.LATER;
          case 'd' -> Nomen.Category.ACRONYM;
          default ->
              Folding.words(context + " " + heading.qualifier()).stream()
                  .map(CATEGORIES::get)
                  .filter(Objects::nonNull)
                  .findFirst()
                  .orElse(Nomen.Category.VARIANT);
        };
    String language =
        field.all("l9").stream()
            .flatMap(code -> Languages.normalise(code.strip()).stream())
            .findFirst()
            .orElse("");
    return new Nomen(heading, category, language, script(heading.name()), scheme, context);
  }

  private static String script(String name) {
    return name.codePoints()
        .filter(Character::isLetter)
        .map(UScript::getScript)
        .filter(script -> script != UScript.COMMON)
        .mapToObj(UScript::getShortName)
        .findFirst()
        .orElse("");
  }

  private static char control(Field field) {
    return field.has('w') ? field.first('w').charAt(0) : ' ';
  }

  private List<AuthorityDescription.Related> related(MarcFields fields, Heading own) {
    Set<AuthorityDescription.Related> related = new LinkedHashSet<>();
    for (Field field : fields.range(500, 585)) {
      if (!namesWork(field)) {
        // Editions are filed under the first part of a heading, so that is where a reference leads.
        Heading target =
            MarcFields.number(field) <= 511
                ? NameHeadings.of(field, fields)
                : Subjects.term(field, fields);
        boolean persons =
            own.kind() == Heading.Kind.PERSON
                && target.kind() == Heading.Kind.PERSON
                && field.all("i4").isEmpty();
        related.add(
            new AuthorityDescription.Related(
                relation(field).orElse(persons ? Relation.OTHER_IDENTITY : Relation.RELATED),
                target));
      }
    }
    fields
        .values(370, "a")
        .forEach(place -> related.add(link(Relation.BORN_IN, Heading.Kind.PLACE, place)));
    fields
        .values(370, "b")
        .forEach(place -> related.add(link(Relation.DIED_IN, Heading.Kind.PLACE, place)));
    fields
        .values(370, "cef")
        .forEach(place -> related.add(link(Relation.RELATED, Heading.Kind.PLACE, place)));
    fields
        .values(373, "a")
        .forEach(body -> related.add(link(Relation.MEMBER_OF, Heading.Kind.BODY, body)));
    List<String> places = fields.values(781, "z");
    if (places.size() > 1) {
      related.add(link(Relation.PART_OF, Heading.Kind.PLACE, places.get(0)));
    }
    related.removeIf(link -> link.target().name().isEmpty());
    return List.copyOf(related);
  }

  private static AuthorityDescription.Related link(
      Relation relation, Heading.Kind kind, String name) {
    return new AuthorityDescription.Related(relation, Heading.of(kind, Isbd.trim(name)));
  }

  private Optional<Relation> relation(Field field) {
    return switch (control(field)) {
      case 'a' -> Optional.of(Relation.FOLLOWS);
      case 'b' -> Optional.of(Relation.PRECEDES);
      case 'f' -> Optional.of(Relation.ADAPTATION_OF);
      case 'g' -> Optional.of(Relation.HAS_BROADER);
      case 'h' -> Optional.of(Relation.HAS_NARROWER);
      case 't' -> Optional.of(Relation.PART_OF);
      default -> relators.relation(field);
    };
  }

  private WorkAuthorityDescription work(Field field, MarcFields fields) {
    Reference own = references.entry(field, fields, Relation.RELATED);
    Set<Title> titles = new LinkedHashSet<>(own.titles());
    for (Field variant : fields.all(400, 410, 411, 430)) {
      Title title = uniformTitles.of(variant, fields);
      if (namesWork(variant) && !title.main().isEmpty() && title.kind() == Title.Kind.UNIFORM) {
        titles.add(TitleText.as(Title.Kind.VARIANT, title));
      }
    }
    List<Reference> related = new ArrayList<>();
    for (Field other : fields.all(500, 510, 511, 530)) {
      if (namesWork(other)) {
        related.add(references.entry(other, fields, relation(other).orElse(Relation.RELATED)));
      }
    }
    List<Identifier> ids =
        identifiers(fields).stream().map(id -> new Identifier(Identifier.Scheme.WORK, id)).toList();
    // The language and date in the record of a translation are not the original's.
    boolean translation = field.has('l');
    List<String> languages =
        translation
            ? List.of()
            : fields.values(377, "a").stream()
                .flatMap(code -> Languages.normalise(code.strip()).stream())
                .toList();
    return new WorkAuthorityDescription(
        List.copyOf(titles),
        own.contributions(),
        translation ? List.of() : ids,
        languages,
        translation ? null : Dates.firstAppeared(fields, List.of(), null),
        related);
  }
}
