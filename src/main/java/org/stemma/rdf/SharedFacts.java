package org.stemma.rdf;

import static java.util.stream.Collectors.toMap;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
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
import org.stemma.text.Resources;

/** The facts that are stated alike at every level: names, numbers, agents, notes, relationships. */
final class SharedFacts {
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

  private final Facts facts;
  private final boolean standalone;

  /** A standalone document names what it refers to; a whole catalogue describes it elsewhere. */
  SharedFacts(Facts facts, boolean standalone) {
    this.facts = facts;
    this.standalone = standalone;
  }

  static Term language(String code) {
    return code.matches("[a-z]{3}")
        ? Term.iri(Vocabulary.expand("language:" + code))
        : Term.literal("");
  }

  Term mention(EntityRef entity) {
    Thing thing = Thing.of(entity);
    if (standalone) {
      facts.introduce(thing, entity.name());
    }
    return thing.node();
  }

  /** Gives no class, so that importing the document does not take the mention for a record. */
  Term mention(String id, String label) {
    Term address = Thing.address(id);
    if (standalone) {
      facts.state(new Thing(address, "any", ""), "label", label);
    }
    return address;
  }

  void title(Thing thing, Title.Kind kind, String text) {
    typed(thing, "title", Category.TITLE.of(kind), text);
  }

  void typed(Thing thing, String fact, Term type, String text) {
    facts.state(thing, fact, Term.literal(text), Map.of("type", type));
  }

  void date(Thing thing, String fact, @Nullable Years years, String shown) {
    if (years != null) {
      String to = Objects.toString(years.to(), "");
      String plain = Objects.equals(years.to(), years.from()) ? to : years.from() + "-" + to;
      facts.state(
          thing,
          fact,
          Term.literal(shown.isEmpty() ? plain : shown),
          Map.of("begin", Term.year(years.from()), "end", Term.year(years.to())));
    }
  }

  void identities(Thing thing, List<String> identifiers) {
    for (String identifier : identifiers) {
      if (Term.literal(identifier).isWebAddress()) {
        facts.state(thing, "same", Term.iri(identifier));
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
              facts.state(thing, "same", Term.iri(number.replaceFirst(address)));
            }
          });
    }
  }

  void classifications(Thing thing, List<Classification> classifications) {
    classifications.forEach(
        c -> typed(thing, "identifier", Category.CLASS_NUMBER.of(c.scheme()), c.number()));
  }

  void series(Thing thing, List<SeriesPlace> places) {
    places.forEach(
        p ->
            facts.state(
                thing, "series", mention(p.series()), Map.of("number", Term.literal(p.number()))));
  }

  /** States the agent's role, and the model's plain property for it under the name {@code fact}. */
  void credit(Thing thing, Credit credit, String fact) {
    Term agent = mention(credit.agent());
    boolean maker = !NOT_MAKERS.contains(credit.role()) && credit.role().level() != Level.ITEM;
    if (!NOT_MAKERS.contains(credit.role())) {
      facts.state(thing, fact, agent);
    }
    facts.state(
        thing, maker ? "credit" : "associate", agent, Map.of("role", Relators.of(credit.role())));
  }

  void statements(Thing thing, List<Statement> statements) {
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

  void relationships(Thing thing, List<Relationship> relationships) {
    for (Relationship relationship : relationships) {
      Term target =
          relationship.targetId().isEmpty()
              ? notHeld(thing, relationship)
              : mention(relationship.targetId(), relationship.title());
      relate(thing, relationship.relation(), target, relationship.label());
    }
  }

  /** Uses the model's own property, and a typed node as well where that would lose something. */
  void relate(Thing thing, Relation relation, Term target, String label) {
    facts.state(thing, relation.code(), target);
    if (!label.isEmpty() || !facts.keeps(thing, relation.code())) {
      facts.state(
          thing,
          "relationship",
          target,
          Map.of("type", Category.RELATION.of(relation), "label", Term.literal(label)));
    }
  }

  private Term notHeld(Thing owner, Relationship relationship) {
    Thing target = new Thing(facts.next(owner.node(), "related"), owner.kind(), "");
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
