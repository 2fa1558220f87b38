package org.stemma.rdf;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.Nomen;
import org.stemma.model.Years;

/** What is stated of an agent, subject, place, period or series. */
final class EntityFacts {
  private static final Pattern LIFE = Pattern.compile("(\\d{3,4})?-(\\d{3,4})?");

  private final Facts facts;
  private final SharedFacts shared;

  EntityFacts(Facts facts, SharedFacts shared) {
    this.facts = facts;
    this.shared = shared;
  }

  /** The words under which the tables know a kind in a relationship, the narrowest first. */
  static List<String> sorts(Heading.Kind kind) {
    return switch (kind) {
      case PERSON -> List.of("person", "agent");
      case FAMILY, BODY, MEETING -> List.of("group", "agent");
      case TOPIC, GENRE -> List.of("topic");
      case PLACE, PERIOD, SERIES -> List.of(kind.code());
    };
  }

  /** The first words of the rows that may relate two kinds: "agent-group". */
  static List<String> pairs(Heading.Kind from, Heading.Kind to) {
    return sorts(from).stream().flatMap(a -> sorts(to).stream().map(b -> a + "-" + b)).toList();
  }

  void state(Entity entity) {
    EntityRef ref = entity.ref();
    Thing thing = Thing.of(ref);
    facts.introduce(thing, ref.name());
    facts.state(thing, "category", Category.ENTITY.of(ref.kind()));
    if (entity.nomens().isEmpty()) {
      shared.typed(thing, "name", Category.NAME.of(Nomen.Category.PREFERRED), ref.filingName());
    } else {
      shared.typed(
          thing,
          "identifier",
          Category.term(Category.QUALIFIER),
          entity.nomens().get(0).heading().qualifier());
    }
    for (int i = 0; i < entity.nomens().size(); i++) {
      name(thing, entity.nomens().get(i), i == 0);
    }
    dates(thing, ref.dates());
    shared.identities(thing, entity.identifiers());
    shared.statements(thing, entity.statements());
    shared.classifications(thing, entity.classifications());
    for (Entity.Related related : entity.related()) {
      List<Thing> ways =
          pairs(ref.kind(), related.target().kind()).stream().map(thing::as).toList();
      Thing way =
          ways.stream()
              .filter(w -> facts.keeps(w, related.relation().code()))
              .findFirst()
              .orElse(ways.get(0));
      shared.relate(way, related.relation(), shared.mention(related.target()), "");
    }
  }

  private void name(Thing thing, Nomen nomen, boolean preferred) {
    Nomen.Category other =
        nomen.category() == Nomen.Category.PREFERRED ? Nomen.Category.VARIANT : nomen.category();
    facts.state(
        thing,
        "name",
        Term.literal(nomen.heading().name()),
        Map.of(
            "type",
            Category.NAME.of(preferred ? Nomen.Category.PREFERRED : other),
            "language",
            SharedFacts.language(nomen.language()),
            "script",
            Term.literal(nomen.script()),
            "scheme",
            Term.literal(nomen.scheme()),
            "context",
            Term.literal(nomen.context())));
    shared.typed(
        thing, "name", Category.NAME.of(Nomen.Category.VARIANT), nomen.heading().originalScript());
  }

  private void dates(Thing thing, String dates) {
    Matcher life = LIFE.matcher(dates);
    Integer birth = life.matches() && life.group(1) != null ? Integer.valueOf(life.group(1)) : null;
    Integer death = life.matches() && life.group(2) != null ? Integer.valueOf(life.group(2)) : null;
    facts.state(
        thing,
        "dates",
        Term.literal(dates),
        Map.of("begin", Term.year(birth), "end", Term.year(death)));
    shared.date(thing, "birth", birth == null ? null : Years.of(birth), "");
    shared.date(thing, "death", death == null ? null : Years.of(death), "");
  }
}
