package org.stemma.rdf.describe;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.model.Attribute;
import org.stemma.model.ContentType;
import org.stemma.model.Contribution;
import org.stemma.model.EditionDescription;
import org.stemma.model.Format;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Item;
import org.stemma.model.Link;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.Role;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.rdf.crosswalk.Resource;
import org.stemma.text.Folding;
import org.stemma.text.Resources;

/** Describes an object of CIDOC CRM or Linked Art as a work with one version, edition and copy. */
final class MuseumObject {
  private static final Pattern PICTURE_FILE =
      Pattern.compile("(?i).*\\.(jpe?g|png|webp|gif)(\\?.*)?");
  private static final Map<String, String> UNITS =
      Map.of(
          "centimeter",
          "cm",
          "centimeters",
          "cm",
          "millimeter",
          "mm",
          "millimeters",
          "mm",
          "kilogram",
          "kg",
          "kilograms",
          "kg");

  private static final Set<String> PICTURE_WORDS =
      Set.copyOf(Resources.lines("rdf/picture-words.txt"));

  private final Resource object;

  MuseumObject(Resource object) {
    this.object = object;
  }

  EditionDescription describe() {
    List<Heading> types = headings("object.type", Heading.Kind.GENRE);
    List<Title> titles = RdfTitles.of(object, Title.Kind.PROPER);
    List<String> numbers = object.texts("object.accession-number");
    TimeSpan made = TimeSpan.of(object, "object.date");
    List<Statement> statements = statements(types, made);
    List<Heading> subjects =
        Stream.concat(headings("object.subject", Heading.Kind.TOPIC).stream(), types.stream())
            .distinct()
            .toList();
    List<Identifier> identifiers =
        new ArrayList<>(
            numbers.stream()
                .map(n -> new Identifier(Identifier.Scheme.ACCESSION_NUMBER, n))
                .toList());
    RdfHeadings.identifiers(object)
        .forEach(id -> identifiers.add(new Identifier(Identifier.Scheme.WORK, id)));
    List<Contribution> makers =
        RdfAgents.withPrimary(RdfAgents.inRoles(object, Role.ARTIST, "object.credit"), "");
    return new EditionDescription(
        titles.isEmpty() ? List.of(devisedTitle(types, numbers)) : titles,
        makers,
        statements,
        identifiers,
        List.of(),
        List.of(),
        List.of(Format.OBJECT),
        contentType(types),
        List.of(Trait.UNIQUE_OBJECT),
        made.years(),
        made.from(),
        subjects,
        headings("object.place", Heading.Kind.PLACE),
        List.of(),
        List.of(),
        worksDepicted(),
        links(),
        List.of(copy(Statement.first(statements, Attribute.KEEPER), numbers)),
        List.of(),
        false,
        List.of());
  }

  private List<Statement> statements(List<Heading> types, TimeSpan made) {
    List<Statement> statements = new ArrayList<>(RdfNotes.of(object, "object"));
    String keeper = Statement.first(statements, Attribute.KEEPER);
    statements.removeIf(s -> s.attribute() == Attribute.KEEPER && !s.value().equals(keeper));
    types.forEach(type -> statements.add(Statement.of(Attribute.FORM, type.name())));
    object
        .texts("object.culture")
        .forEach(culture -> statements.add(Statement.of(Attribute.NOTE, "Culture: " + culture)));
    // The museum's own wording is better than a list of terms, which stands in where there is none.
    Map<Attribute, String> fallbacks =
        Map.of(
            Attribute.PRODUCTION,
            made.shown(),
            Attribute.MATERIALS,
            RdfHeadings.capitalised(String.join(", ", object.texts("object.material"))),
            Attribute.DIMENSIONS,
            object.nodes("object.measure").stream()
                .map(MuseumObject::measure)
                .filter(m -> !m.isEmpty())
                .collect(joining(", ")));
    fallbacks.forEach(
        (attribute, text) -> {
          if (!text.isEmpty() && Statement.first(statements, attribute).isEmpty()) {
            statements.add(Statement.of(attribute, text));
          }
        });
    statements.sort(comparing(Statement::attribute));
    return statements;
  }

  private static String measure(Resource dimension) {
    String value = dimension.first("measure.value");
    String unit =
        dimension.all("measure.unit").stream()
            .map(u -> u.text().isEmpty() ? u.term().localName() : u.text())
            .findFirst()
            .orElse("")
            .toLowerCase(Locale.ROOT);
    return value.isEmpty()
        ? ""
        : (dimension.first("any.category") + " " + value + " " + UNITS.getOrDefault(unit, unit))
            .strip();
  }

  private List<Heading> headings(String fact, Heading.Kind kind) {
    // A museum may give one term from its own thesaurus and from the Getty's.
    Map<String, Heading> byName = new LinkedHashMap<>();
    object.all(fact).stream()
        .filter(n -> !n.isOwnTerm() && !n.is("work.class"))
        .map(n -> RdfHeadings.of(n, kind))
        .filter(h -> !h.name().isEmpty())
        .forEach(h -> byName.putIfAbsent(h.kind() + h.name() + h.dates(), h));
    return List.copyOf(byName.values());
  }

  /** A playbill or an illustration is about a work, which the library may hold. */
  private List<Reference> worksDepicted() {
    return object.nodes("object.subject").stream()
        .filter(n -> n.is("work.class"))
        .map(work -> RdfReferences.to(work, Relation.ABOUT, Reference.Evidence.ENTRY))
        .filter(r -> !r.titles().isEmpty())
        .toList();
  }

  private static Title devisedTitle(List<Heading> types, List<String> numbers) {
    String type = types.isEmpty() ? "Object" : types.get(0).name();
    return Title.of(
        Title.Kind.PROPER, "[" + type + (numbers.isEmpty() ? "" : " " + numbers.get(0)) + "]");
  }

  private ContentType contentType(List<Heading> types) {

    boolean picture =
        types.stream()
                .flatMap(t -> Folding.words(t.name()).stream())
                .anyMatch(w -> PICTURE_WORDS.contains(w.replaceFirst("s$", "")))
            || object.texts("object.materials").stream()
                .flatMap(t -> Folding.words(t).stream())
                .anyMatch(PICTURE_WORDS::contains);
    return picture ? ContentType.STILL_IMAGE : ContentType.THREE_DIMENSIONAL_FORM;
  }

  private Item copy(String keeper, List<String> numbers) {
    String location =
        object.texts("object.location").stream()
            .filter(l -> !l.equals(keeper))
            .findFirst()
            .orElse("");
    return new Item(
        "",
        keeper,
        location,
        numbers.isEmpty() ? "" : numbers.get(0),
        "",
        Item.Status.UNKNOWN,
        "",
        "",
        "",
        "",
        "",
        0);
  }

  private List<Link> links() {
    List<Link> links = new ArrayList<>();
    // A file that is plainly a picture is surest; the address of an IIIF service shows none.
    object.all("object.picture").stream()
        .filter(p -> p.term().isWebAddress())
        .filter(
            p ->
                PICTURE_FILE.matcher(p.id()).matches()
                    || (!p.id().contains("/iiif/") && !p.is("object.digital")))
        .min(comparing(p -> !PICTURE_FILE.matcher(p.id()).matches()))
        .ifPresent(p -> links.add(new Link(Link.Kind.IMAGE, p.id(), "", p.detailText("terms"))));
    object.all("object.page").stream()
        .filter(p -> p.term().isWebAddress() && !p.is("object.digital"))
        .map(Resource::id)
        .distinct()
        .forEach(
            page ->
                links.add(
                    new Link(
                        Link.Kind.RELATED,
                        page,
                        page.replaceFirst("https?://(www\\.)?([^/?#]*).*", "$2"),
                        "")));
    return links;
  }
}
