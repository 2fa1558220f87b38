package org.stemma.rdf.describe;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stemma.model.AuthorityDescription;
import org.stemma.model.Classification;
import org.stemma.model.Heading;
import org.stemma.model.Nomen;
import org.stemma.model.Relation;
import org.stemma.model.Statement;
import org.stemma.rdf.crosswalk.Category;
import org.stemma.rdf.crosswalk.Resource;
import org.stemma.rdf.write.EntityTriples;

/** Describes an agent, subject or place of which a file says more than its name. */
final class EntityRecord {
  private EntityRecord() {}

  /** Empty for a mere mention, which must not replace the full record from another file. */
  static Optional<AuthorityDescription> of(Resource node) {
    Optional<Heading.Kind> declared = RdfHeadings.declaredKind(node);
    boolean agent =
        node.is("entity.person")
            || node.is("entity.body")
            || node.is("entity.family")
            || node.is("entity.agent");
    if (declared.isEmpty() && !agent) {
      return Optional.empty();
    }
    Heading heading = RdfHeadings.agent(node);
    List<Nomen> nomens = nomens(node, heading);
    List<AuthorityDescription.Related> related = related(node, heading.kind());
    List<Statement> statements = new ArrayList<>(RdfNotes.of(node, "entity"));
    List<Classification> classifications = RdfNotes.classifications(node);
    boolean known =
        declared.isEmpty()
            && heading.kind() == Heading.Kind.PERSON
            && (node.is("entity.birth")
                || node.is("entity.death")
                || RdfHeadings.links(node).size() > 1);
    // An entity from Stemma's own export always becomes a record. Otherwise its name could be taken
    // for a variant name of another entity.
    boolean bare =
        declared.isEmpty()
            && (nomens.isEmpty() || heading.kind() != Heading.Kind.PERSON)
            && statements.isEmpty()
            && classifications.isEmpty();
    if (heading.name().isEmpty() || (bare && !known)) {
      return Optional.empty();
    }
    return Optional.of(
        new AuthorityDescription(heading, "", nomens, related, statements, classifications));
  }

  private static List<Nomen> nomens(Resource node, Heading heading) {
    Set<String> seen = new HashSet<>(List.of(heading.name(), heading.display()));
    List<Nomen> nomens = new ArrayList<>();
    for (Resource name : RdfHeadings.names(node)) {
      Nomen.Category category =
          name.type(Category.NAME)
              .filter(c -> c != Nomen.Category.PREFERRED)
              .orElse(Nomen.Category.VARIANT);
      String language = RdfNotes.languages(name.detail("language")).stream().findFirst().orElse("");
      if (!name.text().isEmpty()
          && !name.hasType(RdfHeadings.PREFERRED, "aat:300404672")
          && seen.add(name.text())) {
        nomens.add(
            new Nomen(
                Heading.of(heading.kind(), name.text()),
                category,
                language,
                name.detailText("script"),
                name.detailText("scheme"),
                name.detailText("context")));
      }
    }
    return nomens;
  }

  private static List<AuthorityDescription.Related> related(Resource node, Heading.Kind kind) {
    Set<AuthorityDescription.Related> related = new LinkedHashSet<>();
    for (Heading.Kind other : List.of(Heading.Kind.BODY, Heading.Kind.PLACE, Heading.Kind.TOPIC)) {
      for (String pair : EntityTriples.pairs(kind, other)) {
        for (Relation relation : Resource.mapped(pair, Relation.class)) {
          node.nodes(pair + "." + relation.code()).stream()
              .filter(target -> !target.is("entity.nationality"))
              .forEach(
                  target ->
                      related.add(
                          new AuthorityDescription.Related(
                              relation, RdfHeadings.of(target, other))));
        }
      }
    }
    for (Resource target : node.all("any.relationship")) {
      target
          .type(Category.RELATION)
          .ifPresent(
              relation ->
                  related.add(
                      new AuthorityDescription.Related(relation, RdfHeadings.of(target, kind))));
    }
    return related.stream().filter(r -> !r.target().name().isEmpty()).toList();
  }
}
