package org.stemma.relational;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Classification;
import org.stemma.model.Credit;
import org.stemma.model.EditionDescription;
import org.stemma.model.Embodiment;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Expression;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Item;
import org.stemma.model.Level;
import org.stemma.model.Manifestation;
import org.stemma.model.Relation;
import org.stemma.model.Relationship;
import org.stemma.model.SerialHolding;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.model.Years;

/** The rows of the FRBR design for each work and entity. */
final class Rows {
  /** Of each pair of inverse relations, the one that the tables hold. */
  private static final Set<Relation> HELD =
      EnumSet.of(
          Relation.HAS_PART,
          Relation.PRECEDES,
          Relation.ACCOMPANIES,
          Relation.INSPIRED_BY,
          Relation.ADAPTATION_OF,
          Relation.ABOUT,
          Relation.AGGREGATES,
          Relation.DERIVED_FROM,
          Relation.REPRODUCES,
          Relation.PSEUDONYM_OF,
          Relation.MEMBER_OF,
          Relation.HAS_BROADER,
          Relation.BORN_IN,
          Relation.DIED_IN);

  private record Arrow(String from, Relation relation, String to) {
    /** The same link in the direction that is held; for a symmetric one, from the lesser id. */
    Arrow held() {
      boolean forward =
          relation == relation.inverse() ? from.compareTo(to) < 0 : HELD.contains(relation);
      return forward ? this : new Arrow(to, relation.inverse(), from);
    }
  }

  private final Tables tables;

  Rows(Tables tables) {
    this.tables = tables;
  }

  void work(WorkBlock block) {
    Work work = block.work();
    String id = work.id();
    tables.add("work", id, work.kind(), work.year(), orNull(work.originalLanguage()));
    tables.addTitle(id, Title.Kind.UNIFORM, work.title().name(), work.title().subtitle());
    work.otherTitles().forEach(title -> tables.addTitle(id, Title.Kind.VARIANT, title, ""));
    credits(id, work.credits());
    work.subjects().forEach(subject -> tables.add("subject_link", id, "subject", subject.id()));
    work.origins().forEach(place -> tables.add("subject_link", id, "origin", place.id()));
    work.identifiers()
        .forEach(value -> tables.add("identifier", id, Identifier.Scheme.WORK, value));
    described(id, work.statements(), work.classifications());
    relationships(id, work.relationships());
    work.expressions().forEach(expression -> expression(id, expression));
    block.homeManifestations().forEach(edition -> manifestation(edition.withOwnCopies()));
  }

  void entity(Entity entity) {
    EntityRef ref = entity.ref();
    if (ref.kind().isAgent()) {
      tables.add("agent", ref.id(), ref.kind(), ref.filingName(), orNull(ref.dates()));
    } else if (ref.kind() == Heading.Kind.SERIES) {
      tables.add("series", ref.id(), ref.filingName());
    } else {
      tables.add("subject", ref.id(), ref.kind(), ref.filingName());
    }
    entity.nomens().stream()
        .filter(n -> !n.heading().name().equals(ref.filingName()))
        .forEach(
            n ->
                tables.add(
                    "nomen", ref.id(), n.heading().name(), n.category(), orNull(n.language())));
    entity
        .identifiers()
        .forEach(
            value -> tables.add("identifier", ref.id(), Identifier.Scheme.CONTROL_NUMBER, value));
    described(ref.id(), entity.statements(), entity.classifications());
    for (Entity.Related related : entity.related()) {
      Arrow arrow = new Arrow(ref.id(), related.relation(), related.target().id()).held();
      tables.add("authority_link", arrow.from, arrow.relation, arrow.to);
    }
  }

  private void expression(String workId, Expression expression) {
    String id = expression.id();
    tables.add(
        "expression",
        id,
        workId,
        expression.contentType(),
        expression.year(),
        orNull(expression.revision()),
        expression.abridged());
    tables.addTitle(id, Title.Kind.PROPER, expression.title(), "");
    expression.languages().forEach(language -> tables.add("language_link", id, language));
    credits(id, expression.credits());
    relationships(id, expression.relationships());
  }

  private void manifestation(Manifestation edition) {
    String id = edition.id();
    EditionDescription description = edition.description();
    Years years = description.published();
    tables.add(
        "manifestation",
        id,
        edition.record().source(),
        edition.record().id(),
        years == null ? null : years.knownYear(),
        years == null || years.approximate() ? null : years.to());
    for (Title title : description.titles()) {
      if (title.kind() != Title.Kind.UNIFORM && title.kind() != Title.Kind.COLLECTIVE) {
        tables.addTitle(id, title.kind(), title.name(), title.subtitle());
      }
      tables.addTitle(id, Title.Kind.VARIANT, title.originalScript(), "");
    }
    for (int i = 0; i < edition.embodiments().size(); i++) {
      Embodiment embodiment = edition.embodiments().get(i);
      tables.add(
          "entity_link",
          embodiment.expressionId(),
          embodiment.role() == Embodiment.Role.MAIN ? "embodied-in" : "contained-in",
          id,
          i + 1,
          null);
    }
    credits(
        id,
        edition.credits().stream()
            .filter(c -> c.role().level().compareTo(Level.MANIFESTATION) >= 0)
            .toList());
    description.formats().forEach(format -> tables.add("format_link", id, format));
    description.identifiers().stream()
        .filter(
            i -> i.scheme() != Identifier.Scheme.WORK && i.scheme() != Identifier.Scheme.EXPRESSION)
        .forEach(i -> tables.add("identifier", id, i.scheme(), i.value()));
    described(id, description.statements(), description.classifications());
    relationships(id, edition.relationships());
    edition
        .series()
        .forEach(place -> tables.add("series_link", id, place.series().id(), place.number()));
    edition
        .links()
        .forEach(link -> tables.add("web_link", id, link.kind(), link.url(), orNull(link.label())));
    edition.items().forEach(item -> item(id, item));
    for (SerialHolding holding : edition.holdings()) {
      (holding.runs().isEmpty() ? List.of("") : holding.runs())
          .forEach(
              run ->
                  tables.add(
                      "holding",
                      id,
                      orNull(holding.branch()),
                      orNull(holding.location()),
                      orNull(holding.callNumber()),
                      orNull(run)));
    }
  }

  private void item(String editionId, Item item) {
    tables.add(
        "item",
        null,
        editionId,
        orNull(item.barcode()),
        orNull(item.branch()),
        orNull(item.location()),
        orNull(item.callNumber()),
        orNull(item.volume()),
        item.status(),
        orNull(item.due()),
        orNull(item.restrictions()),
        orNull(item.provenance()),
        orNull(item.note()));
  }

  private void credits(String id, List<Credit> credits) {
    for (int i = 0; i < credits.size(); i++) {
      tables.add("agent_link", id, credits.get(i).agent().id(), credits.get(i).role(), i + 1);
    }
  }

  private void described(
      String id, List<Statement> statements, List<Classification> classifications) {
    statements.forEach(
        statement -> tables.add("statement", id, statement.attribute(), statement.value()));
    classifications.forEach(
        classification ->
            tables.add("classification", id, classification.scheme(), classification.number()));
  }

  private void relationships(String id, List<Relationship> relationships) {
    for (Relationship link : relationships) {
      if (link.targetId().isEmpty()) {
        tables.add(
            "outside_link",
            id,
            link.relation(),
            orNull(link.title()),
            orNull(link.creator()),
            orNull(link.label()));
      } else {
        Arrow arrow = new Arrow(id, link.relation(), link.targetId()).held();
        tables.addLink(arrow.from, arrow.relation, arrow.to, orNull(link.label()));
      }
    }
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
