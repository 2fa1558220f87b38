package org.stemma.rdf.write;

import static java.util.stream.Collectors.toMap;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.model.Attribute;
import org.stemma.model.Classification;
import org.stemma.model.Credit;
import org.stemma.model.EntityRef;
import org.stemma.model.Identifier;
import org.stemma.model.Level;
import org.stemma.model.Relation;
import org.stemma.model.Relationship;
import org.stemma.model.Role;
import org.stemma.model.SeriesPlace;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Years;
import org.stemma.rdf.crosswalk.Category;
import org.stemma.rdf.crosswalk.LabelledNote;
import org.stemma.rdf.crosswalk.RoleTerms;
import org.stemma.rdf.graph.Namespaces;
import org.stemma.rdf.graph.RdfTerm;
import org.stemma.text.Resources;

/** The facts that are stated alike at every level: names, numbers, agents, notes, relationships. */
@Internal
public final class SharedTriples {
  private static final Set<Role> NOT_MAKERS = EnumSet.of(Role.DEDICATEE, Role.SOURCE_AUTHOR);
  private static final Set<Attribute> TRANSCRIBED =
      EnumSet.of(
          Attribute.RESPONSIBILITY,
          Attribute.EDITION,
          Attribute.PUBLICATION,
          Attribute.PUBLICATION_PLACE,
          Attribute.PUBLISHER,
          Attribute.PUBLICATION_DATE,
          Attribute.PRODUCTION,
          Attribute.DISTRIBUTION,
          Attribute.MANUFACTURE,
          Attribute.COPYRIGHT_DATE,
          Attribute.SERIES_STATEMENT,
          Attribute.NUMBERING);
  private static final Map<Pattern, String> AUTHORITY_LINKS =
      Resources.lines("rdf/authority-links.tsv").stream()
          .map(line -> line.split("\t", 2))
          .collect(toMap(c -> Pattern.compile(c[0], Pattern.CASE_INSENSITIVE), c -> c[1]));

  private final TripleBuilder facts;
  private final boolean standalone;

  /** A standalone document names what it refers to; a whole catalogue describes it elsewhere. */
  public SharedTriples(TripleBuilder facts, boolean standalone) {
    this.facts = facts;
    this.standalone = standalone;
  }

  static RdfTerm language(String code) {
    return code.matches("[a-z]{3}")
        ? RdfTerm.iri(Namespaces.expand("language:" + code))
        : RdfTerm.literal("");
  }

  RdfTerm mention(EntityRef entity) {
    ExportedNode thing = ExportedNode.of(entity);
    if (standalone) {
      facts.introduce(thing, entity.name());
    }
    return thing.node();
  }

  /** Gives no class, so that importing the document does not take the mention for a record. */
  public RdfTerm mention(String id, String label) {
    RdfTerm address = ExportedNode.address(id);
    if (standalone) {
      facts.state(new ExportedNode(address, "any", ""), "label", label);
    }
    return address;
  }

  void title(ExportedNode thing, Title.Kind kind, String text) {
    typed(thing, "title", Category.TITLE.of(kind), text);
  }

  void typed(ExportedNode thing, String fact, RdfTerm type, String text) {
    facts.state(thing, fact, RdfTerm.literal(text), Map.of("type", type));
  }

  void date(ExportedNode thing, String fact, @Nullable Years years, String shown) {
    if (years != null) {
      String to = Objects.toString(years.to(), "");
      String span = Objects.equals(years.to(), years.from()) ? to : years.from() + "-" + to;
      String plain = !years.approximate() ? span : years.from() < 0 ? years.cited() : "ca. " + span;
      facts.state(
          thing,
          fact,
          RdfTerm.literal(shown.isEmpty() ? plain : shown),
          Map.of("begin", RdfTerm.year(years.from()), "end", RdfTerm.year(years.to())));
    }
  }

  void identities(ExportedNode thing, List<String> identifiers) {
    for (String identifier : identifiers) {
      if (RdfTerm.literal(identifier).isWebAddress()) {
        facts.state(thing, "same", RdfTerm.iri(identifier));
        continue;
      }
      typed(
          thing,
          "identifier",
          Category.IDENTIFIER.of(Identifier.Scheme.CONTROL_NUMBER),
          identifier);
      AUTHORITY_LINKS.forEach(
          (pattern, address) -> {
            Matcher number = pattern.matcher(identifier.replace(" ", ""));
            if (number.matches()) {
              facts.state(thing, "same", RdfTerm.iri(number.replaceFirst(address)));
            }
          });
    }
  }

  void classifications(ExportedNode thing, List<Classification> classifications) {
    classifications.forEach(
        c -> typed(thing, "identifier", Category.CLASS_NUMBER.of(c.scheme()), c.number()));
  }

  void series(ExportedNode thing, List<SeriesPlace> places) {
    places.forEach(
        p ->
            facts.state(
                thing,
                "series",
                mention(p.series()),
                Map.of("number", RdfTerm.literal(p.number()))));
  }

  /** States the agent's role, and the model's plain property for it under the name {@code fact}. */
  void credit(ExportedNode thing, Credit credit, String fact) {
    RdfTerm agent = mention(credit.agent());
    boolean maker = !NOT_MAKERS.contains(credit.role()) && credit.role().level() != Level.ITEM;
    if (!NOT_MAKERS.contains(credit.role())) {
      facts.state(thing, fact, agent);
    }
    facts.state(
        thing, maker ? "credit" : "associate", agent, Map.of("role", RoleTerms.of(credit.role())));
  }

  void statements(ExportedNode thing, List<Statement> statements) {
    for (Statement statement : statements) {
      String fact = statement.attribute().code();
      if (statement.attribute() != Attribute.NOTE
          && statement.attribute() != Attribute.EDITION
          && facts.keeps(thing, fact)) {
        facts.state(thing, fact, statement.value());
      } else {
        boolean transcribed =
            thing.kind().equals("edition") && TRANSCRIBED.contains(statement.attribute());
        facts.state(thing, transcribed ? "transcription" : "note", LabelledNote.write(statement));
      }
    }
  }

  void relationships(ExportedNode thing, List<Relationship> relationships) {
    for (Relationship relationship : relationships) {
      RdfTerm target =
          relationship.targetId().isEmpty()
              ? notHeld(thing, relationship)
              : mention(relationship.targetId(), relationship.title());
      relate(thing, relationship.relation(), target, relationship.label());
    }
  }

  /** Uses the model's own property, and a typed node as well where that would lose something. */
  void relate(ExportedNode thing, Relation relation, RdfTerm target, String label) {
    facts.state(thing, relation.code(), target);
    if (!label.isEmpty() || !facts.keeps(thing, relation.code())) {
      facts.state(
          thing,
          "relationship",
          target,
          Map.of("type", Category.RELATION.of(relation), "label", RdfTerm.literal(label)));
    }
  }

  private RdfTerm notHeld(ExportedNode owner, Relationship relationship) {
    ExportedNode target = new ExportedNode(facts.next(owner.node(), "related"), owner.kind(), "");
    facts.introduce(target, relationship.title());
    facts.state(target, "category", Category.term(Category.NOT_HELD));
    if (!relationship.creator().isEmpty()) {
      facts.state(
          target,
          "note",
          LabelledNote.write(Statement.of(Attribute.RESPONSIBILITY, relationship.creator())));
    }
    return target.node();
  }
}
