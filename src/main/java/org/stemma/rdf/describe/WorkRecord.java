package org.stemma.rdf.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stemma.model.Contribution;
import org.stemma.model.Identifier;
import org.stemma.model.Relation;
import org.stemma.model.Role;
import org.stemma.model.Title;
import org.stemma.model.WorkAuthorityDescription;
import org.stemma.rdf.crosswalk.Category;
import org.stemma.rdf.crosswalk.Resource;

/** Describes a work once, so that its editions need not each repeat its titles and links. */
final class WorkRecord {
  private WorkRecord() {}

  /** Whether a work that has versions is a record. A blank node could not be found from them. */
  static boolean existsFor(Resource work) {
    return !work.term().isBlank()
        && work.once(
            "is a record",
            alone ->
                alone.is("work.class")
                    && RdfHeadings.declaredKind(alone).isEmpty()
                    && !RdfReferences.isNotHeld(alone)
                    && (alone.is("any.label") || alone.is("any.title")));
  }

  /** Empty for a mere mention: a work with no version, and no more of a title than a label. */
  static Optional<WorkAuthorityDescription> of(Resource work) {
    List<Resource> versions = work.nodes("work.version");
    boolean declared = !versions.isEmpty();
    if (declared ? !existsFor(work) : RdfReferences.isNotHeld(work) || !work.is("any.title")) {
      return Optional.empty();
    }
    List<Title> titles = RdfTitles.of(work, Title.Kind.UNIFORM);
    if (titles.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new WorkAuthorityDescription(
            titles,
            RdfAgents.withPrimary(creators(work), accessPoint(work)),
            (declared ? List.of(work.id()) : RdfHeadings.identifiers(work))
                .stream().map(id -> new Identifier(Identifier.Scheme.WORK, id)).toList(),
            RdfNotes.languages(work.all("work.language")),
            TimeSpan.of(work, "work.date").from(),
            RdfReferences.of(work, "work", Identifier.Scheme.WORK),
            declared
                ? new WorkAuthorityDescription.Declared(
                    RdfSubjects.ofWork(work), derivations(versions))
                : null));
  }

  static List<Contribution> creators(Resource work) {
    return work.once(
        "creators",
        alone ->
            RdfAgents.withOthers(
                RdfAgents.inRoles(
                    alone, Role.CREATOR, "work.credit", "any.credit", "any.associate"),
                alone,
                Role.CREATOR,
                "work.creator"));
  }

  /** The work's heading, which starts with its main creator, or the empty string. */
  static String accessPoint(Resource work) {
    return work.typed(Category.term(Category.ACCESS_POINT), "any.identifier").stream()
        .map(Resource::text)
        .findFirst()
        .orElse("");
  }

  private static List<WorkAuthorityDescription.Derivation> derivations(List<Resource> versions) {
    List<WorkAuthorityDescription.Derivation> found = new ArrayList<>();
    for (Resource version : versions) {
      Stream<Resource> typed =
          version.all("any.relationship").stream()
              .filter(r -> r.type(Category.RELATION).equals(Optional.of(Relation.DERIVED_FROM)));
      Stream.concat(version.nodes("version.derived-from").stream(), typed)
          .map(Resource::id)
          .distinct()
          .forEach(
              source -> found.add(new WorkAuthorityDescription.Derivation(version.id(), source)));
    }
    return found;
  }
}
