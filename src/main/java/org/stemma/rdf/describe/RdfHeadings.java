package org.stemma.rdf.describe;

import static java.util.Comparator.naturalOrder;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Nomen;
import org.stemma.rdf.crosswalk.Category;
import org.stemma.rdf.crosswalk.Resource;
import org.stemma.rdf.graph.Namespaces;
import org.stemma.rdf.graph.RdfTerm;

/** Names an agent, subject, place or series that a node stands for. */
final class RdfHeadings {
  private static final String SORT_NAME = "aat:300404672";
  static final String PREFERRED = "aat:300404670";

  /** "Ernst Georgy [= Margarete Michaelson]", "Claude Monet (French, 1840-1926)". */
  private static final Pattern REMARK = Pattern.compile("([^\\[(]+) [\\[(]=? ?([^\\[(]*)[])]");

  private static final Pattern DATED =
      Pattern.compile("(.*?)(?:^|, )(\\d{3,4}) ?[-–] ?(\\d{3,4})?");

  private RdfHeadings() {}

  /** The kind that Stemma's own export gave the node. */
  static Optional<Heading.Kind> declaredKind(Resource node) {
    return node.all("any.category", "work.category").stream()
        .flatMap(c -> Category.ENTITY.parse(c.term()).stream())
        .findFirst();
  }

  static Heading agent(Resource node) {
    return of(node, Heading.Kind.PERSON);
  }

  /** The heading, of the given kind unless the source says otherwise. Its name may be empty. */
  static Heading of(Resource node, Heading.Kind otherwise) {
    return node.once(otherwise, alone -> find(alone, otherwise));
  }

  private static Heading find(Resource node, Heading.Kind otherwise) {
    Optional<Heading.Kind> declared = declaredKind(node);
    if (declared.isPresent()) {
      String name =
          pick(node.typed(Category.NAME.of(Nomen.Category.PREFERRED), "entity.name"), n -> true)
              .orElseGet(node::text);
      String qualifier =
          pick(node.typed(Category.term(Category.QUALIFIER), "any.identifier"), n -> true)
              .orElse("");
      return new Heading(
          declared.get(), name, qualifier, node.first("entity.dates"), "", identifiers(node));
    }
    List<Resource> names = names(node);
    String label = node.text();
    String name =
        pick(names, n -> n.hasType(PREFERRED))
            .or(() -> pick(names, n -> label.isEmpty()))
            .orElse(label);
    Heading.Kind kind = kind(node, name, otherwise);
    if (kind == Heading.Kind.PERSON) {
      return person(node, name, pick(names, n -> n.hasType(SORT_NAME)).orElse(""));
    }
    return kind.isAgent()
        ? new Heading(kind, name, "", "", "", identifiers(node))
        : concept(node, kind, name);
  }

  /** The node's names, without the numbers that lrmer also counts as nomens. */
  static List<Resource> names(Resource node) {
    return node.all("entity.name").stream()
        .filter(
            n ->
                n.type(Category.IDENTIFIER).isEmpty()
                    && (n.type(Category.NAME).isPresent()
                        || n.detail("type").stream().noneMatch(Resource::isOwnTerm)))
        .toList();
  }

  /** The node's own address, what it is the same as, and its numbers in authority files. */
  static List<String> identifiers(Resource node) {
    Stream<String> own =
        node.term().kind() != RdfTerm.Kind.IRI
            ? Stream.empty()
            : Stream.of(node.term().isWebAddress() ? node.id() : "(uri)" + node.id());
    Stream<String> numbers =
        node
            .typed(Category.IDENTIFIER.of(Identifier.Scheme.CONTROL_NUMBER), "any.identifier")
            .stream()
            .map(Resource::text);
    return Stream.of(own, links(node).stream(), numbers).flatMap(s -> s).distinct().toList();
  }

  static List<String> links(Resource node) {
    return node.all("any.same").stream()
        .map(Resource::term)
        .filter(RdfTerm::isWebAddress)
        .map(RdfTerm::text)
        .distinct()
        .toList();
  }

  private static Heading.Kind kind(Resource node, String name, Heading.Kind otherwise) {
    if (node.is("entity.person")) {
      return name.startsWith("The ") && FilingNames.isBody(name)
          ? Heading.Kind.BODY
          : Heading.Kind.PERSON;
    }
    if (node.is("entity.family")) {
      return Heading.Kind.FAMILY;
    }
    if (node.is("entity.body")) {
      return Heading.Kind.BODY;
    }
    if (node.is("entity.place") || Namespaces.localName(node.term(), "tgn").isPresent()) {
      return Heading.Kind.PLACE;
    }
    if (node.is("entity.period")) {
      return Heading.Kind.PERIOD;
    }
    if (node.is("entity.agent")
        || otherwise == Heading.Kind.PERSON
        || Namespaces.localName(node.term(), "ulan").isPresent()) {
      return FilingNames.isBody(name) ? Heading.Kind.BODY : Heading.Kind.PERSON;
    }
    return otherwise;
  }

  private static Heading person(Resource node, String given, String sortName) {
    Matcher remark = REMARK.matcher(given);
    String name = remark.matches() ? remark.group(1) : given;
    String qualifier = remark.matches() ? remark.group(2) : "";
    String dates =
        dates(TimeSpan.of(node, "entity.birth").from(), TimeSpan.of(node, "entity.death").from());
    Matcher dated = DATED.matcher(remark.matches() ? qualifier : name);
    if (dated.matches()) {
      dates = dates.isEmpty() ? dated.group(2) + "-" + Objects.toString(dated.group(3), "") : dates;
      name = remark.matches() ? name : dated.group(1);
      qualifier = "";
    }
    boolean sorted = sortName.contains(", ") && !FilingNames.isMisfiled(sortName);
    return new Heading(
        Heading.Kind.PERSON,
        sorted ? sortName : FilingNames.invert(name),
        qualifier,
        dates,
        "",
        identifiers(node));
  }

  private static String dates(@Nullable Integer birth, @Nullable Integer death) {
    return birth == null && death == null ? "" : year(birth) + "-" + year(death);
  }

  private static String year(@Nullable Integer year) {
    return year == null ? "" : year < 0 ? -year + " B.C." : year.toString();
  }

  private static Heading concept(Resource node, Heading.Kind kind, String given) {
    List<String> labels = node.labels().stream().map(Resource::plain).toList();
    if (kind == Heading.Kind.PLACE
        && !given.isEmpty()
        && Character.isLowerCase(given.charAt(0))
        && node.all("entity.place").isEmpty()) {
      // Only its address says that this is a place, and "riverbank" is no place's name.
      return Heading.of(Heading.Kind.TOPIC, capitalised(given));
    }
    // Libraries file a topic under its plural.
    String name =
        Stream.of(
                given + "s",
                given + "es",
                given.replaceFirst("y$", "ies"),
                given.replaceFirst("man$", "men"))
            .filter(plural -> !plural.equals(given) && labels.contains(plural))
            .findFirst()
            .orElse(given);
    return new Heading(
        kind,
        capitalised(name.isEmpty() ? node.first("entity.plain-name") : name),
        "",
        "",
        "",
        identifiers(node));
  }

  static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toTitleCase(text.charAt(0)) + text.substring(1);
  }

  private static Optional<String> pick(List<Resource> names, Predicate<Resource> test) {
    return names.stream()
        .filter(test)
        .map(Resource::text)
        .filter(t -> !t.isEmpty())
        .min(naturalOrder());
  }
}
