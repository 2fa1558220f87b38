package org.stemma.describe.edition;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.describe.field.AuthorityIds;
import org.stemma.describe.field.CodeTable;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.describe.field.StandardNumbers;
import org.stemma.marc.Field;
import org.stemma.marc.Subfield;
import org.stemma.model.Attribute;
import org.stemma.model.Contribution;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Level;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.Role;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.text.Languages;

/** The other works and editions that a record names in added, subject and linking entries. */
@Internal
public final class References {
  private static final Map<String, Relation> BY_TAG =
      CodeTable.read("linking-fields.tsv", Relation.class);

  private static final Pattern ADAPTATIONS =
      Pattern.compile("(?i)adapta[tc]|parod|bearbeid|bearbeitung");

  private final TitleText titleText;
  private final UniformTitles uniformTitles;
  private final Relators relators;

  public References(TitleText titleText, UniformTitles uniformTitles, Relators relators) {
    this.titleText = titleText;
    this.uniformTitles = uniformTitles;
    this.relators = relators;
  }

  static Reference part(Reference.Evidence evidence, Title title, String responsibility) {
    return named(Relation.HAS_PART, evidence, title, responsibility, "");
  }

  static Reference named(
      Relation relation,
      Reference.Evidence evidence,
      Title title,
      String responsibility,
      String label) {
    return new Reference(
        relation,
        evidence,
        List.of(title),
        List.of(),
        responsibility,
        List.of(),
        List.of(),
        List.of(),
        label);
  }

  void addTo(EditionBuilder draft, MarcFields fields) {
    for (Field field : fields.range(600, 787)) {
      int tag = MarcFields.number(field);
      boolean nameTitle = tag < 712 && tag % 100 <= 11 && field.has('t');
      if (nameTitle || tag == 630 || tag == 730) {
        add(
            entry(
                field, fields, tag < 700 ? subjectRelation(field, fields) : statedRelation(field)),
            field,
            draft);
      } else if (tag == 740) {
        addAddedTitle(field, fields, draft);
      } else if (tag == 758) {
        addResource(field, fields, draft);
      } else if (BY_TAG.containsKey(field.tag())) {
        add(link(field, fields, draft.titles.get(0)), field, draft);
      }
    }
  }

  private void add(Reference reference, Field field, EditionBuilder draft) {
    Title title = reference.titles().get(0);
    if (title.main().isEmpty() && reference.identifiers().isEmpty()) {
      return;
    }
    boolean original =
        reference.relation() == Relation.DERIVED_FROM
            && (field.tag().equals("765") || relators.namesOriginal(field));
    if (original && title.kind() != Title.Kind.COLLECTIVE) {
      draft.addOriginals(field.tag(), List.of(TitleText.as(Title.Kind.ORIGINAL, title)));
      draft.traits.add(Trait.TRANSLATION);
    }
    draft.references.add(reference);
  }

  /** What the edition contains is a part of it, whatever else the entry says of it. */
  private Relation statedRelation(Field field) {
    Optional<Relation> stated =
        relators.namesOriginal(field)
            ? Optional.of(Relation.DERIVED_FROM)
            : relators.relation(field);
    boolean analytic = field.ind2() == '2';
    return stated
        .filter(
            relation ->
                !analytic || (relation != Relation.DERIVED_FROM && relation != Relation.RELATED))
        .orElse(analytic ? Relation.HAS_PART : Relation.RELATED);
  }

  /** A name and title, or a uniform title. */
  public Reference entry(Field field, MarcFields fields, Relation relation) {
    Title title = uniformTitles.of(field, fields);
    List<Contribution> contributions = new ArrayList<>();
    Heading name = NameHeadings.of(field, fields);
    if (!field.tag().endsWith("30") && !name.name().isEmpty()) {
      Role role =
          relators.roles(field).stream()
              .filter(r -> r.level() == Level.WORK && r != Role.SOURCE_AUTHOR)
              .findFirst()
              .orElse(Role.CREATOR);
      contributions.add(new Contribution(name, role, true));
    }
    List<Statement> statements = new ArrayList<>();
    field.all("r").forEach(key -> statements.add(Statement.of(Attribute.KEY, Isbd.trim(key))));
    if (field.has('m')) {
      statements.add(Statement.of(Attribute.MEDIUM, Isbd.list(field, "m", ", ")));
    }
    List<String> languages =
        relators.namesOriginal(field) && relation == Relation.HAS_PART
            ? List.of()
            : UniformTitles.languages(field);
    return new Reference(
        relation,
        Reference.Evidence.ENTRY,
        List.of(title),
        contributions,
        "",
        languages,
        UniformTitles.workIds(field, title, fields),
        statements,
        Relators.label(field));
  }

  private void addAddedTitle(Field field, MarcFields fields, EditionBuilder draft) {
    List<Subfield> parts =
        field.subfields().stream().filter(s -> s.code() == 'n' || s.code() == 'p').toList();
    Title read =
        titleText.parse(
            Title.Kind.PROPER, Isbd.before(field.first('a'), " / "), TitleText.part(parts));
    Title title =
        TitleText.filed(
            read,
            field.first('a'),
            field.ind1(),
            fields.inOtherScript(field, other -> Isbd.trim(other.first('a'))));
    if (!title.main().isEmpty()) {
      draft.references.add(
          named(
              field.ind2() == '2' ? Relation.HAS_PART : Relation.RELATED,
              Reference.Evidence.ADDED_TITLE,
              title,
              "",
              ""));
    }
  }

  /** Field 758 identifies the record's own work unless it states another relationship. */
  private void addResource(Field field, MarcFields fields, EditionBuilder draft) {
    List<Identifier> ids =
        AuthorityIds.of(field, fields.control("003")).stream()
            .map(id -> new Identifier(Identifier.Scheme.WORK, id))
            .toList();
    Optional<Relation> relation = relators.relation(field);
    String stated = Isbd.text(field, "i4").toLowerCase(Locale.ROOT);
    if (relation.isPresent() && field.has('a')) {
      String label = Isbd.trim(field.first('a'));
      String qualifier =
          label.endsWith(")")
              ? Isbd.withoutParentheses(label.substring(Math.max(0, label.lastIndexOf('('))))
              : "";
      boolean byCreator = qualifier.contains(", ") && label.lastIndexOf('(') > 0;
      Title title =
          Title.of(
              Title.Kind.UNIFORM,
              byCreator ? Isbd.trim(label.substring(0, label.lastIndexOf('('))) : label);
      draft.references.add(
          new Reference(
              relation.get(),
              Reference.Evidence.ENTRY,
              List.of(title),
              creator(byCreator ? qualifier : ""),
              "",
              List.of(),
              ids,
              List.of(),
              Relators.label(field)));
    } else if (stated.isEmpty()
        || Stream.of("has work", "work manifested", "instanceof", "p30135")
            .anyMatch(stated::contains)) {
      draft.identifiers.addAll(ids);
    }
  }

  private Reference link(Field field, MarcFields fields, Title own) {
    Relation byTag = requireNonNull(BY_TAG.get(field.tag()));
    Relation relation =
        relators.relation(field).filter(stated -> refines(byTag, stated)).orElse(byTag);
    boolean titled = field.has('t') || field.has('s');
    boolean sameWork = byTag == Relation.ALTERNATE_OF || byTag == Relation.OTHER_EDITION;
    List<Title> titles = new ArrayList<>();
    if (field.has('s')) {
      titles.add(
          uniformTitles.of(
              Field.data("240", '0', '0', List.of(new Subfield('a', field.first('s')))), fields));
    }
    if (field.has('t') || !titled) {
      String text = field.first(titled ? 't' : 'a');
      boolean qualified =
          Isbd.trim(text).endsWith(")") && text.lastIndexOf('(') < text.indexOf(" : ");
      Title title =
          qualified
              ? Title.of(Title.Kind.PROPER, Isbd.trim(text))
              : titleText.parse(Title.Kind.PROPER, text);
      titles.add(!titled && sameWork ? own : title);
    }
    Set<Identifier> ids = new LinkedHashSet<>();
    field
        .all("w")
        .forEach(number -> ids.add(Identifiers.controlNumber(number, fields.control("003"))));
    field.all("x").forEach(issn -> ids.add(StandardNumbers.issn(issn)));
    field.all("z").forEach(isbn -> ids.add(StandardNumbers.isbn(isbn)));
    ids.removeIf(id -> id.value().isEmpty());
    List<Statement> statements =
        Stream.of(
                Statement.of(Attribute.EDITION, Isbd.list(field, "b", ", ")),
                Statement.of(Attribute.PUBLICATION, Isbd.list(field, "d", ", ")),
                Statement.of(
                    Attribute.NUMBERING, Isbd.list(field, field.has('g') ? "g" : "q", ", ")))
            .filter(statement -> !statement.value().isEmpty())
            .toList();
    List<String> languages = Languages.normalise(field.first('e').strip()).stream().toList();
    // A name in direct order may be a person's or a body's, so it is also passed on as it stands.
    boolean direct = titled && !field.first('a').contains(",") && !field.first('a').contains(". ");
    String responsibility =
        field.first('t').contains(" / ") || !direct
            ? Isbd.after(field.first('t'), " / ")
            : field.first('a');
    return new Reference(
        relation,
        Reference.Evidence.LINK,
        titles,
        creator(titled ? field.first('a') : ""),
        Isbd.trimName(responsibility),
        languages,
        List.copyOf(ids),
        statements,
        Relators.label(field));
  }

  /**
   * A tag that fixes the relationship outweighs the label: "Print version" in 780 is still earlier.
   */
  private static boolean refines(Relation byTag, Relation stated) {
    if (byTag == Relation.ALTERNATE_OF) {
      return stated == Relation.REPRODUCES || stated == Relation.REPRODUCED_AS;
    }
    return byTag == Relation.RELATED
        || (byTag == Relation.OTHER_EDITION && stated != Relation.RELATED);
  }

  private static List<Contribution> creator(String text) {
    Heading name = text.isBlank() ? null : NameHeadings.parse(text);
    return name == null || name.name().isEmpty()
        ? List.of()
        : List.of(new Contribution(name, Role.CREATOR, true));
  }

  /** A story or a film under the heading "... Adaptations" is one of them, and not about them. */
  private Relation subjectRelation(Field field, MarcFields fields) {
    boolean told = fields.type() == 'g' || "1fjd".indexOf(fields.fixedAt(33)) >= 0;
    List<String> subdivisions = field.all(told ? "vx" : "v");
    return field.all("x").size() <= 1 && subdivisions.stream().anyMatch(ADAPTATIONS.asPredicate())
        ? Relation.ADAPTATION_OF
        : Relation.ABOUT;
  }
}
