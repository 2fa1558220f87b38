package org.stemma.rdf.write;

import org.stemma.model.Attribute;
import org.stemma.model.EditionDescription;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Level;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.rdf.graph.RdfTerm;

/** States a museum object on its one copy, where a museum's system looks for it. */
final class ObjectTriples {
  private final TripleBuilder facts;
  private final SharedTriples shared;

  ObjectTriples(TripleBuilder facts, SharedTriples shared) {
    this.facts = facts;
    this.shared = shared;
  }

  void state(ExportedNode object, Manifestation edition) {
    if (!facts.keeps(object, "class")) {
      return;
    }
    EditionDescription description = edition.description();
    facts.introduce(object, "");
    shared.title(object, Title.Kind.PROPER, description.title().full());
    edition.credits().stream()
        .filter(c -> c.role().level() == Level.WORK)
        .forEach(c -> shared.credit(object, c, "maker"));
    shared.date(object, "date", description.published(), description.first(Attribute.PRODUCTION));
    for (EntityRef subject : edition.subjects()) {
      facts.state(
          object,
          subject.kind() == Heading.Kind.GENRE ? "type" : "subject",
          shared.mention(subject));
    }
    for (Statement statement : description.statements()) {
      if (statement.attribute() != Attribute.NOTE) {
        facts.state(object, statement.attribute().code(), statement.value());
      }
    }
    description.identifiers().stream()
        .filter(i -> i.scheme() == Identifier.Scheme.ACCESSION_NUMBER)
        .forEach(i -> facts.state(object, "accession-number", i.value()));
    edition.links().stream()
        .filter(l -> l.kind() == Link.Kind.IMAGE)
        .forEach(l -> facts.state(object, "picture", RdfTerm.iri(l.url())));
  }
}
