package org.stemma.rdf.describe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.stemma.model.Attribute;
import org.stemma.model.Contribution;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.Role;
import org.stemma.model.SeriesEntry;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.rdf.crosswalk.Category;
import org.stemma.rdf.crosswalk.Resource;

/** The relationships of a work, version or edition, each exactly as the source gives it. */
final class RdfReferences {
  private RdfReferences() {}

  /** Whether the node is only the name of something that the exporting library lacks. */
  static boolean isNotHeld(Resource node) {
    return node.all("any.category", "work.category", "version.category").stream()
        .anyMatch(c -> c.isOneOf("term:" + Category.NOT_HELD));
  }

  /**
   * Whether the node is one of Stemma's own works, which a document may mention without its class.
   */
  static boolean isRelated(Resource node) {
    return node.term().text().matches(".*/works/w\\d+");
  }

  static List<Reference> of(Resource node, String kind, Identifier.Scheme scheme) {
    return of(node, kind, scheme, relation -> true);
  }

  static List<Reference> of(
      Resource node, String kind, Identifier.Scheme scheme, Predicate<Relation> asked) {
    Map<List<Object>, Reference> found = new LinkedHashMap<>();
    for (Resource target : node.all("any.relationship")) {
      target.detail("type").stream()
          .flatMap(t -> Category.RELATION.parse(t.term()).stream())
          .filter(asked)
          .forEach(
              relation ->
                  found.put(
                      List.of(relation, target.term()),
                      reference(relation, target, scheme, target.detailText("label"))));
    }
    for (Relation relation : Resource.mapped(kind, Relation.class)) {
      for (Resource target :
          asked.test(relation) ? node.nodes(kind + "." + relation.code()) : List.<Resource>of()) {
        // One property leads both to topics and to the works that a work is about.
        boolean wanted =
            relation != Relation.ABOUT
                || ((target.is("work.class") || isRelated(target))
                    && RdfHeadings.declaredKind(target).isEmpty());
        if (wanted && !target.term().equals(node.term())) {
          found.computeIfAbsent(
              List.of(relation, target.term()), k -> reference(relation, target, scheme, ""));
        }
      }
    }
    return found.values().stream().filter(r -> !r.titles().isEmpty()).toList();
  }

  static List<SeriesEntry> series(Resource node) {
    return node.all("any.series").stream()
        .map(s -> new SeriesEntry(RdfHeadings.of(s, Heading.Kind.SERIES), s.detailText("number")))
        .filter(s -> !s.series().name().isEmpty())
        .toList();
  }

  /** A reference that clustering may also match by title and creator. */
  static Reference to(Resource work, Relation relation, Reference.Evidence evidence) {
    Reference named = reference(relation, work, Identifier.Scheme.WORK, "");
    return new Reference(
        relation,
        evidence,
        named.titles(),
        named.contributions(),
        "",
        List.of(),
        List.of(),
        List.of(),
        "");
  }

  private static Reference reference(
      Relation relation, Resource target, Identifier.Scheme scheme, String label) {
    boolean work = scheme == Identifier.Scheme.WORK;
    List<Title> titles = RdfTitles.preferred(target, work ? Title.Kind.UNIFORM : Title.Kind.PROPER);
    if (titles.isEmpty() && work) {
      titles =
          target.nodes("work.version").stream()
              .map(RdfVersion::of)
              .filter(v -> v.work().map(Resource::term).equals(Optional.of(target.term())))
              .flatMap(v -> v.workTitles().stream())
              .toList()
              .stream()
              .limit(1)
              .toList();
    }
    String responsibility =
        isNotHeld(target)
            ? Statement.first(RdfNotes.of(target, "work"), Attribute.RESPONSIBILITY)
            : "";
    List<Contribution> creators =
        responsibility.isEmpty()
            ? (work
                ? RdfAgents.withPrimary(
                        RdfAgents.withOthers(List.of(), target, Role.CREATOR, "work.creator"), "")
                    .stream()
                    .limit(1)
                    .toList()
                : List.of())
            : List.of();
    return new Reference(
        relation,
        Reference.Evidence.LINK,
        titles,
        creators,
        responsibility,
        List.of(),
        List.of(new Identifier(scheme, target.id())),
        List.of(),
        label);
  }
}
