package org.stemma.rdf.write;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.model.Attribute;
import org.stemma.model.Credit;
import org.stemma.model.EditionDescription;
import org.stemma.model.Embodiment;
import org.stemma.model.Format;
import org.stemma.model.Identifier;
import org.stemma.model.Item;
import org.stemma.model.Level;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.Role;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.rdf.crosswalk.Category;
import org.stemma.rdf.graph.RdfTerm;

/** What is stated of an edition and its copies. */
@Internal
public final class EditionTriples {
  private final TripleBuilder facts;
  private final SharedTriples shared;

  public EditionTriples(TripleBuilder facts, SharedTriples shared) {
    this.facts = facts;
    this.shared = shared;
  }

  public void state(Manifestation shown) {
    Manifestation edition = shown.withOwnCopies();
    EditionDescription description = edition.description();
    boolean unique =
        description.has(Trait.UNPUBLISHED)
            || description.has(Trait.UNIQUE_OBJECT)
            || description.formats().get(0) == Format.MANUSCRIPT;
    ExportedNode thing =
        new ExportedNode(ExportedNode.address(edition.id()), "edition", unique ? "unique" : "");
    facts.introduce(thing, description.title().name());
    for (Title title : description.titles()) {
      if (title.kind() != Title.Kind.UNIFORM && title.kind() != Title.Kind.COLLECTIVE) {
        shared.title(thing, title.kind(), title.full());
      }
      shared.title(thing, Title.Kind.VARIANT, title.originalScript());
    }
    embodiments(thing, edition);
    description
        .formats()
        .forEach(format -> facts.state(thing, "format", Category.FORMAT.of(format)));
    description.traits().stream()
        .filter(t -> t != Trait.DECLARED_STRUCTURE)
        .forEach(t -> facts.state(thing, "category", Category.TRAIT.of(t)));
    description.identifiers().forEach(identifier -> identifier(thing, identifier));
    shared.date(thing, "date", description.published(), "");
    shared.statements(thing, description.statements());
    shared.classifications(thing, description.classifications());
    shared.series(thing, edition.series());
    shared.relationships(thing, edition.relationships());
    for (Link link : edition.links()) {
      facts.state(
          thing,
          "link",
          RdfTerm.iri(link.url()),
          Map.of(
              "type",
              Category.LINK.of(link.kind()),
              "label",
              RdfTerm.literal(link.label()),
              "terms",
              RdfTerm.literal(link.terms())));
    }
    List<ExportedNode> copies = edition.items().stream().map(item -> copy(thing, item)).toList();
    edition.credits().forEach(credit -> credit(thing, copies, credit));
    if (description.has(Trait.UNIQUE_OBJECT) && !copies.isEmpty()) {
      new ObjectTriples(facts, shared).state(copies.get(0).as("object"), edition);
    }
  }

  private void embodiments(ExportedNode thing, Manifestation edition) {
    for (Embodiment embodiment : edition.embodiments()) {
      RdfTerm version = ExportedNode.address(embodiment.expressionId());
      facts.state(thing, "version", version);
      if (embodiment.role() == Embodiment.Role.CONTAINED) {
        facts.state(
            thing, "content", version, Map.of("title", RdfTerm.literal(embodiment.title())));
      }
    }
  }

  private void identifier(ExportedNode thing, Identifier identifier) {
    Identifier.Scheme scheme = identifier.scheme();
    if (scheme == Identifier.Scheme.CONTROL_NUMBER
        && RdfTerm.literal(identifier.value()).isWebAddress()) {
      facts.state(thing, "same", RdfTerm.iri(identifier.value()));
    } else if (scheme != Identifier.Scheme.WORK && scheme != Identifier.Scheme.EXPRESSION) {
      shared.typed(thing, "identifier", Category.IDENTIFIER.of(scheme), identifier.value());
    }
  }

  private void credit(ExportedNode edition, List<ExportedNode> copies, Credit credit) {
    Role role = credit.role();
    if (role.level() == Level.MANIFESTATION) {
      shared.credit(
          edition,
          credit,
          role == Role.DISTRIBUTOR || role == Role.MANUFACTURER ? role.code() : "creator");
    } else if (role.level() == Level.ITEM) {
      // A record does not say which of several copies someone owned or bound.
      shared.credit(
          copies.size() == 1 ? copies.get(0) : edition,
          credit,
          role == Role.BINDER ? "binder" : "owner");
    }
  }

  private ExportedNode copy(ExportedNode edition, Item item) {
    ExportedNode copy =
        new ExportedNode(facts.next(edition.node(), "copy"), "copy", edition.variant());
    facts.introduce(copy, item.volume());
    facts.state(edition, "copy", copy.node());
    facts.state(copy, "edition", edition.node());
    shared.typed(copy, "identifier", Category.term(Category.BARCODE), item.barcode());
    shared.typed(copy, "identifier", Category.term(Category.CALL_NUMBER), item.callNumber());
    facts.state(copy, "branch", item.branch());
    facts.state(copy, "location", item.location());
    facts.state(copy, "restrictions", item.restrictions());
    shared.statements(
        copy,
        Stream.of(
                Statement.of(Attribute.PROVENANCE, item.provenance()),
                Statement.of(Attribute.NOTE, item.note()))
            .filter(s -> !s.value().isEmpty())
            .toList());
    return copy;
  }
}
