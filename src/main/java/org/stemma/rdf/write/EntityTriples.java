package org.stemma.rdf.write;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.Nomen;
import org.stemma.model.Years;
import org.stemma.rdf.crosswalk.Category;
import org.stemma.rdf.graph.RdfTerm;

/** What is stated of an agent, subject, place, period or series. */
@Internal
public final class EntityTriples {
  private static final Pattern LIFE = Pattern.compile("(\\d{3,4})?-(\\d{3,4})?");

  private final TripleBuilder facts;
  private final SharedTriples shared;

  public EntityTriples(TripleBuilder facts, SharedTriples shared) {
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
  public static List<String> pairs(Heading.Kind from, Heading.Kind to) {
    return sorts(from).stream().flatMap(a -> sorts(to).stream().map(b -> a + "-" + b)).toList();
  }

  public void state(Entity entity) {
    EntityRef ref = entity.ref();
    ExportedNode thing = ExportedNode.of(ref);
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
      List<ExportedNode> ways =
          pairs(ref.kind(), related.target().kind()).stream().map(thing::as).toList();
      ExportedNode way =
          ways.stream()
              .filter(w -> facts.keeps(w, related.relation().code()))
              .findFirst()
              .orElse(ways.get(0));
      shared.relate(way, related.relation(), shared.mention(related.target()), "");
    }
  }

  private void name(ExportedNode thing, Nomen nomen, boolean preferred) {
    Nomen.Category other =
        nomen.category() == Nomen.Category.PREFERRED ? Nomen.Category.VARIANT : nomen.category();
    facts.state(
        thing,
        "name",
        RdfTerm.literal(nomen.heading().name()),
        Map.of(
            "type",
            Category.NAME.of(preferred ? Nomen.Category.PREFERRED : other),
            "language",
            SharedTriples.language(nomen.language()),
            "script",
            RdfTerm.literal(nomen.script()),
            "scheme",
            RdfTerm.literal(nomen.scheme()),
            "context",
            RdfTerm.literal(nomen.context())));
    shared.typed(
        thing, "name", Category.NAME.of(Nomen.Category.VARIANT), nomen.heading().originalScript());
  }

  private void dates(ExportedNode thing, String dates) {
    Matcher life = LIFE.matcher(dates);
    Integer birth = life.matches() && life.group(1) != null ? Integer.valueOf(life.group(1)) : null;
    Integer death = life.matches() && life.group(2) != null ? Integer.valueOf(life.group(2)) : null;
    facts.state(
        thing,
        "dates",
        RdfTerm.literal(dates),
        Map.of("begin", RdfTerm.year(birth), "end", RdfTerm.year(death)));
    shared.date(thing, "birth", birth == null ? null : Years.of(birth), "");
    shared.date(thing, "death", death == null ? null : Years.of(death), "");
  }
}
