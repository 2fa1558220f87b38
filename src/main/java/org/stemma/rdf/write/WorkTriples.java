package org.stemma.rdf.write;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.model.Attribute;
import org.stemma.model.ContentType;
import org.stemma.model.Credit;
import org.stemma.model.Embodiment;
import org.stemma.model.EntityRef;
import org.stemma.model.Expression;
import org.stemma.model.Heading;
import org.stemma.model.Manifestation;
import org.stemma.model.Relation;
import org.stemma.model.Role;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.model.Years;
import org.stemma.rdf.crosswalk.Category;

/** What is stated of a work and its versions. */
@Internal
public final class WorkTriples {
  private static final Set<ContentType> PERFORMED =
      EnumSet.of(ContentType.PERFORMED_MUSIC, ContentType.SPOKEN_WORD);
  private static final Set<Role> PERFORMERS =
      EnumSet.of(Role.PERFORMER, Role.NARRATOR, Role.CONDUCTOR, Role.ACTOR);
  private static final Set<Attribute> OF_VERSION =
      EnumSet.of(Attribute.KEY, Attribute.MEDIUM, Attribute.SCALE, Attribute.DURATION);

  private final TripleBuilder facts;
  private final SharedTriples shared;

  public WorkTriples(TripleBuilder facts, SharedTriples shared) {
    this.facts = facts;
    this.shared = shared;
  }

  public void state(WorkBlock block) {
    Work work = block.work();
    ExportedNode thing = new ExportedNode(ExportedNode.address(work.id()), "work", variant(work));
    facts.introduce(thing, work.title().name());
    facts.state(thing, "category", Category.WORK.of(work.kind()));
    shared.title(thing, Title.Kind.UNIFORM, work.title().full());
    work.otherTitles().forEach(title -> shared.title(thing, Title.Kind.VARIANT, title));
    if (!work.credits().isEmpty()) {
      // RDF has no order, so the access point is what says which creator comes first.
      String accessPoint = work.credits().get(0).agent().filingName() + ". " + work.title().name();
      shared.typed(thing, "identifier", Category.term(Category.ACCESS_POINT), accessPoint);
    }
    work.credits().forEach(credit -> shared.credit(thing, credit, "creator"));
    shared.date(thing, "date", years(work.year()), "");
    facts.state(thing, "language", SharedTriples.language(work.originalLanguage()));
    work.origins().stream()
        .filter(p -> p.kind() == Heading.Kind.PLACE)
        .forEach(p -> facts.state(thing, "place", shared.mention(p)));
    for (EntityRef subject : work.subjects()) {
      facts.state(
          thing,
          subject.kind() == Heading.Kind.GENRE ? "category" : "subject",
          shared.mention(subject));
    }
    shared.statements(thing, work.statements());
    shared.series(thing, work.series());
    shared.classifications(thing, work.classifications());
    shared.identities(thing, work.identifiers());
    shared.relationships(thing, work.relationships());
    work.expressions()
        .forEach(version -> facts.state(thing, "version", ExportedNode.address(version.id())));
    work.expressions().stream()
        .limit(1)
        .forEach(v -> facts.state(thing, "representative", ExportedNode.address(v.id())));
    work.expressions().forEach(version -> version(version, thing, block));
  }

  private void version(Expression version, ExportedNode work, WorkBlock block) {
    boolean recording =
        PERFORMED.contains(version.contentType())
            || version.credits().stream()
                .anyMatch(
                    c ->
                        PERFORMERS.contains(c.role())
                            && version.contentType() == ContentType.MOVING_IMAGE);
    ExportedNode thing =
        new ExportedNode(
            ExportedNode.address(version.id()), "version", recording ? "recording" : "");
    facts.introduce(thing, version.title());
    shared.title(thing, Title.Kind.PROPER, version.title());
    facts.state(thing, "work", work.node());
    facts.state(thing, "category", Category.CONTENT.of(version.contentType()));
    if (version.abridged()) {
      facts.state(thing, "category", Category.TRAIT.of(Trait.ABRIDGED));
    }
    version
        .languages()
        .forEach(code -> facts.state(thing, "language", SharedTriples.language(code)));
    for (Credit credit : version.credits()) {
      shared.credit(thing, credit, "creator");
      if (PERFORMERS.contains(credit.role())) {
        facts.state(thing, "performer", shared.mention(credit.agent()));
      }
    }
    shared.date(thing, "date", years(version.year()), "");
    shared.statements(
        thing,
        Stream.of(
                Statement.of(Attribute.RESPONSIBILITY, version.responsibility()),
                Statement.of(Attribute.EDITION, version.revision()))
            .filter(s -> !s.value().isEmpty())
            .toList());
    shared.relationships(thing, version.relationships());
    version
        .manifestationIds()
        .forEach(id -> facts.state(thing, "edition", ExportedNode.address(id)));
    for (Manifestation edition : block.manifestations()) {
      Embodiment first = edition.embodiments().get(0);
      if (first.role() == Embodiment.Role.MAIN && first.expressionId().equals(version.id())) {
        fromEdition(thing, edition, block.work());
      }
    }
  }

  /** What LRM gives the expression, though a record states it with the edition. */
  private void fromEdition(ExportedNode version, Manifestation edition, Work work) {
    for (Statement statement : edition.description().statements()) {
      if (OF_VERSION.contains(statement.attribute())) {
        facts.state(version, statement.attribute().code(), statement.value());
      }
    }
    if (work.kind() == Work.Kind.AGGREGATING) {
      edition.embodiments().stream()
          .skip(1)
          .forEach(e -> facts.state(version, "gathers", ExportedNode.address(e.expressionId())));
    }
  }

  /**
   * In FRBRoo an individual work has one expression; a work with more, or with parts, is complex.
   */
  private static String variant(Work work) {
    boolean complex =
        work.expressions().size() > 1
            || work.relationships().stream().anyMatch(r -> r.relation() == Relation.HAS_PART);
    return switch (work.kind()) {
      case SERIAL -> "serial";
      case AGGREGATING -> complex ? "complex-aggregating" : "aggregating";
      case SINGLE, OBJECT -> complex ? "complex" : "individual";
    };
  }

  private static @Nullable Years years(@Nullable Integer year) {
    return year == null ? null : Years.of(year);
  }
}
