package org.stemma.rdf.describe;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stemma.model.Attribute;
import org.stemma.model.ContentType;
import org.stemma.model.Contribution;
import org.stemma.model.EditionDescription;
import org.stemma.model.Format;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Link;
import org.stemma.model.Reference;
import org.stemma.model.Role;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.rdf.crosswalk.Category;
import org.stemma.rdf.crosswalk.Resource;

/**
 * Describes a manifestation, or stands in for the unknown edition of an expression that has none.
 */
final class EditionRecord {

  private static final Map<ContentType, Format> USUAL_FORMAT =
      Map.of(
          ContentType.TEXT,
          Format.BOOK,
          ContentType.NOTATED_MUSIC,
          Format.SCORE,
          ContentType.PERFORMED_MUSIC,
          Format.MUSIC,
          ContentType.SPOKEN_WORD,
          Format.AUDIOBOOK,
          ContentType.SOUNDS,
          Format.SOUND,
          ContentType.MOVING_IMAGE,
          Format.VIDEO,
          ContentType.CARTOGRAPHIC,
          Format.MAP,
          ContentType.STILL_IMAGE,
          Format.IMAGE);

  /** Each edition has its own; the version's are only those of its first edition. */
  private static final Set<Attribute> PER_EDITION =
      EnumSet.of(Attribute.RESPONSIBILITY, Attribute.EDITION, Attribute.DURATION);

  private final Optional<Resource> edition;
  private final EditionContents contents;
  private final Optional<RdfVersion> main;
  private final List<Title> ownTitles;

  private EditionRecord(
      Optional<Resource> edition, EditionContents contents, List<Title> ownTitles) {
    this.edition = edition;
    this.contents = contents;
    this.main = contents.main();
    this.ownTitles = ownTitles;
  }

  static EditionDescription ofManifestation(Resource edition) {
    List<Title> titles = RdfTitles.of(edition, Title.Kind.PROPER);
    return new EditionRecord(
            Optional.of(edition),
            EditionContents.of(edition, titles.isEmpty() ? "" : titles.get(0).full()),
            titles)
        .describe();
  }

  static EditionDescription ofExpression(Resource expression) {
    return new EditionRecord(
            Optional.empty(), EditionContents.of(RdfVersion.of(expression)), List.of())
        .describe();
  }

  private EditionDescription describe() {
    List<Trait> traits = traits();
    ContentType content =
        main.map(RdfVersion::contentType)
            .or(() -> versions().map(RdfVersion::contentType).findFirst())
            .orElse(ContentType.TEXT);
    List<String> languages =
        main.map(RdfVersion::languages)
            .orElseGet(
                () ->
                    contents.parts().stream()
                        .flatMap(p -> p.languages().stream())
                        .distinct()
                        .toList());
    return new EditionDescription(
        titles(),
        contributions(),
        statements(),
        identifiers(),
        languages,
        ofMain(RdfVersion::originalLanguages),
        formats(content, traits),
        content,
        traits,
        edition.map(e -> TimeSpan.of(e, "edition.date").years()).orElse(null),
        main.map(RdfVersion::year).orElse(null),
        ofMain(RdfVersion::subjects),
        ofMain(RdfVersion::origins),
        ofEdition(RdfReferences::series),
        ofEdition(RdfNotes::classifications),
        references(),
        links(),
        ofEdition(RdfCopies::of),
        List.of(),
        false,
        contents.declarations());
  }

  private List<Title> titles() {
    List<Title> ofWork = ofMain(RdfVersion::workTitles);
    if (!ownTitles.isEmpty()) {
      return both(ownTitles, ofWork);
    }
    List<Title> ofVersion =
        main.filter(
                v ->
                    v.work()
                        .filter(w -> !RdfTitles.preferred(w, Title.Kind.UNIFORM).isEmpty())
                        .isPresent())
            .map(v -> RdfTitles.of(v.expression(), Title.Kind.PROPER))
            .orElse(List.of());
    String parts =
        contents.parts().stream().map(p -> p.titles().get(0).name()).collect(joining(" ; "));
    Title proper =
        Stream.concat(ofVersion.stream(), ofWork.stream())
            .findFirst()
            .map(t -> new Title(Title.Kind.PROPER, t.main(), t.subtitle(), t.part(), 0, ""))
            .orElse(Title.of(Title.Kind.PROPER, parts.isEmpty() ? RdfTitles.UNTITLED : parts));
    return both(List.of(proper), ofWork);
  }

  private List<Contribution> contributions() {
    List<Contribution> all = new ArrayList<>(ofMain(RdfVersion::contributions));
    if (edition.isEmpty()) {
      return all;
    }
    Resource node = edition.get();
    all.addAll(
        RdfAgents.inRoles(node, Role.CONTRIBUTOR, "edition.credit", "any.credit", "any.associate"));
    node.nodes("edition.copy")
        .forEach(
            copy ->
                all.addAll(
                    RdfAgents.withOthers(
                        RdfAgents.inRoles(copy, Role.OWNER, "any.associate"),
                        copy,
                        Role.OWNER,
                        "copy.owner")));
    List<Contribution> made =
        RdfAgents.withOthers(
            RdfAgents.withOthers(all, node, Role.MANUFACTURER, "edition.manufacturer"),
            node,
            Role.DISTRIBUTOR,
            "edition.distributor");
    Set<Heading> named = made.stream().map(Contribution::agent).collect(toSet());
    return RdfAgents.withOthers(made, node, Role.CONTRIBUTOR, "edition.creator").stream()
        .map(
            c ->
                named.contains(c.agent()) || c.agent().kind() == Heading.Kind.PERSON
                    ? c
                    : new Contribution(c.agent(), Role.PUBLISHER, false))
        .toList();
  }

  private List<Statement> statements() {
    List<Statement> own = ofEdition(e -> RdfNotes.of(e, "edition"));
    boolean exported =
        edition
            .filter(e -> e.all("edition.format").stream().anyMatch(Resource::isOwnTerm))
            .isPresent();
    Set<Attribute> given = own.stream().map(Statement::attribute).collect(toSet());
    // Stemma's own export has every statement of an edition on that edition.
    List<Statement> inherited =
        ofMain(RdfVersion::statements).stream()
            .filter(
                s ->
                    !exported
                        && !(PER_EDITION.contains(s.attribute()) && given.contains(s.attribute())))
            .toList();
    return both(own, inherited).stream().sorted(comparing(Statement::attribute)).toList();
  }

  private List<Identifier> identifiers() {
    List<Identifier> identifiers = new ArrayList<>(ofMain(RdfVersion::identifiers));
    edition.ifPresent(
        e -> {
          if (contents.collection()) {
            identifiers.add(new Identifier(Identifier.Scheme.WORK, e.term().part("work").text()));
            identifiers.add(
                new Identifier(Identifier.Scheme.EXPRESSION, e.term().part("expression").text()));
          }
          Stream.concat(Stream.of(e.id()), RdfHeadings.links(e).stream())
              .forEach(id -> identifiers.add(new Identifier(Identifier.Scheme.CONTROL_NUMBER, id)));
          e.all("any.identifier").stream()
              .filter(n -> !n.text().isEmpty())
              .forEach(
                  n ->
                      n.type(Category.IDENTIFIER)
                          .ifPresent(
                              scheme -> identifiers.add(RdfNumbers.identifier(scheme, n.text()))));
        });
    return identifiers.stream().distinct().toList();
  }

  private List<Trait> traits() {
    List<Trait> traits = new ArrayList<>(List.of(Trait.DECLARED_STRUCTURE));
    traits.addAll(ofMain(RdfVersion::traits));
    traits.addAll(
        ofEdition(
            e ->
                e.all("any.category").stream()
                    .flatMap(c -> Category.TRAIT.parse(c.term()).stream())
                    .toList()));
    if (edition.filter(e -> e.is("edition.unique")).isPresent()
        && !traits.contains(Trait.UNIQUE_OBJECT)) {
      traits.add(Trait.UNPUBLISHED);
    }
    return traits.stream().distinct().toList();
  }

  private List<Format> formats(ContentType content, List<Trait> traits) {
    // RDF gives formats in no order, so "book" is put after a more specific one such as "large
    // print".
    List<Format> stated =
        ofEdition(
            e ->
                e.all("edition.format").stream()
                    .flatMap(f -> f.as(Category.FORMAT).stream())
                    .distinct()
                    .sorted(comparing((Format f) -> f == Format.BOOK).thenComparing(naturalOrder()))
                    .toList());
    if (!stated.isEmpty()) {
      return stated;
    }
    if (edition.isEmpty()) {
      return List.of(Format.OTHER);
    }
    if (traits.contains(Trait.UNPUBLISHED)) {
      return List.of(Format.MANUSCRIPT);
    }
    return List.of(
        traits.contains(Trait.SERIAL)
            ? Format.SERIAL
            : USUAL_FORMAT.getOrDefault(content, Format.OTHER));
  }

  private List<Reference> references() {
    List<Reference> references = new ArrayList<>(contents.parts());
    references.addAll(ofMain(RdfVersion::references));
    references.addAll(
        ofEdition(e -> RdfReferences.of(e, "edition", Identifier.Scheme.CONTROL_NUMBER)));
    return references;
  }

  private List<Link> links() {
    List<Link> own =
        ofEdition(
            e ->
                e.all("edition.link").stream()
                    .filter(l -> l.term().isWebAddress())
                    .map(
                        l ->
                            new Link(
                                l.type(Category.LINK).orElse(Link.Kind.RELATED),
                                l.id(),
                                l.detailText("label"),
                                l.detailText("terms")))
                    .toList());
    Stream<Link> online =
        versions()
            .flatMap(
                v ->
                    v.expression().all("version.online").stream()
                        .filter(l -> l.term().isWebAddress())
                        .map(
                            l ->
                                new Link(
                                    Link.Kind.RESOURCE,
                                    l.id(),
                                    main.equals(Optional.of(v)) ? "" : v.expression().text(),
                                    "")));
    return both(own, online.toList());
  }

  private Stream<RdfVersion> versions() {
    return edition.isEmpty()
        ? main.stream()
        : edition.get().nodes("edition.version").stream().map(RdfVersion::of).toList().stream();
  }

  private <T> List<T> ofMain(Function<RdfVersion, List<T>> part) {
    return main.map(part).orElse(List.of());
  }

  private <T> List<T> ofEdition(Function<Resource, List<T>> part) {
    return edition.map(part).orElse(List.of());
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
