package org.stemma.cli;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.stemma.cluster.Names;
import org.stemma.ingest.Assembler;
import org.stemma.ingest.Library;
import org.stemma.model.AuthorityDescription;
import org.stemma.model.Coded;
import org.stemma.model.Description;
import org.stemma.model.EditionDescription;
import org.stemma.model.Embodiment;
import org.stemma.model.Heading;
import org.stemma.model.HoldingsDescription;
import org.stemma.model.Item;
import org.stemma.model.Manifestation;
import org.stemma.model.Relationship;
import org.stemma.model.Title;
import org.stemma.model.WorkAuthorityDescription;
import org.stemma.store.Ids;
import org.stemma.store.Packed;
import org.stemma.store.Store;
import org.stemma.store.StoredRecord;
import org.stemma.text.Digest;

/** A record's way through Stemma, as text: what came, what it says, and where that has put it. */
final class Inspection {
  private final Library library;
  private final Store store;
  private final StringBuilder text = new StringBuilder();

  Inspection(Library library, Store store) {
    this.library = library;
    this.store = store;
  }

  String of(StoredRecord record) {
    text.append("Record ")
        .append(record.key())
        .append(": ")
        .append(record.kind().code())
        .append(", ")
        .append(record.state().code())
        .append(", changed ")
        .append(Instant.ofEpochSecond(record.changed()))
        .append('\n');
    store
        .records()
        .content(record.id())
        .ifPresent(
            content ->
                text.append('\n')
                    .append(library.describer(content).display(content).strip())
                    .append('\n'));
    store
        .records()
        .description(record.id())
        .map(Packed::unpack)
        .ifPresent(description -> describe(record, description));
    Assembler assembler = new Assembler(store);
    assembler.edition(record.id()).ifPresent(edition -> place(edition, assembler));
    return text.append('\n').toString();
  }

  private void describe(StoredRecord record, Description description) {
    text.append("\nDescription\n");
    if (description instanceof EditionDescription edition) {
      edition
          .titles()
          .forEach(
              title ->
                  line(
                      title.kind().code() + " title", title.full() + " " + title.originalScript()));
      edition
          .contributions()
          .forEach(
              c -> line(c.role().code(), name(c.agent()) + (c.primary() ? " (main entry)" : "")));
      line(
          "content",
          edition.contentType().code()
              + "; "
              + codes(edition.formats())
              + (edition.traits().isEmpty() ? "" : "; " + codes(edition.traits())));
      line(
          "languages",
          String.join(", ", edition.languages())
              + (edition.originalLanguages().isEmpty()
                  ? ""
                  : " from " + String.join(", ", edition.originalLanguages())));
      line("year", edition.published() == null ? "" : edition.published().cited());
      edition
          .statements()
          .forEach(
              statement ->
                  line(
                      statement.attribute().code(),
                      statement.value() + " " + statement.originalScript()));
      edition.identifiers().forEach(id -> line(id.scheme().code(), id.value()));
      edition
          .subjects()
          .forEach(subject -> line("subject", name(subject) + " (" + subject.kind().code() + ")"));
      edition
          .series()
          .forEach(entry -> line("series", name(entry.series()) + " " + entry.number()));
      edition
          .references()
          .forEach(
              r ->
                  line(
                      r.relation().code(),
                      r.titles().stream().map(Title::name).collect(joining(" = "))
                          + " ("
                          + r.evidence().code()
                          + ")"));
    } else if (description instanceof HoldingsDescription holdings) {
      line("copies of", holdings.editionRecord());
      holdings.items().forEach(this::copy);
    } else if (description instanceof AuthorityDescription authority) {
      line(authority.heading().kind().code(), name(authority.heading()));
      authority.nomens().forEach(nomen -> line(nomen.category().code(), name(nomen.heading())));
      authority
          .related()
          .forEach(related -> line(related.relation().code(), name(related.target())));
      store
          .entities()
          .named(Digest.of(Names.authorityAnchor(record.key())))
          .ifPresent(entity -> line("entity", entity.ref().id()));
    } else if (description instanceof WorkAuthorityDescription work) {
      work.titles().forEach(title -> line(title.kind().code() + " title", title.full()));
      store.claims().ofRecord(record.id()).stream()
          .limit(1)
          .forEach(
              row ->
                  line(
                      "work",
                      row.group() == 0 ? "none that the library holds" : Ids.work(row.group())));
    }
  }

  private void place(Manifestation edition, Assembler assembler) {
    text.append("\nEdition ").append(edition.id()).append('\n');
    edition
        .credits()
        .forEach(
            credit ->
                line(
                    credit.role().code(),
                    credit.agent().id()
                        + " "
                        + credit.agent().name()
                        + " "
                        + credit.agent().dates()));
    edition.items().forEach(this::copy);
    edition.relationships().forEach(this::link);
    for (Embodiment embodiment : edition.embodiments()) {
      text.append('\n')
          .append(embodiment.role() == Embodiment.Role.MAIN ? "Is of work " : "Contains work ")
          .append(embodiment.workId())
          .append(": ")
          .append(embodiment.workTitle())
          .append(embodiment.creator().isEmpty() ? "" : " / " + embodiment.creator())
          .append('\n');
      line("why", embodiment.reason());
      assembler
          .work(Ids.number(embodiment.workId()))
          .ifPresent(
              block -> {
                block.work().expressions().stream()
                    .filter(version -> version.id().equals(embodiment.expressionId()))
                    .forEach(
                        version ->
                            line(
                                "version " + version.id(),
                                String.join(", ", version.languages())
                                    + " "
                                    + version.contentType().code()
                                    + " "
                                    + version.revision()
                                    + (version.abridged() ? " abridged " : "")
                                    + version.credits().stream()
                                        .map(
                                            credit ->
                                                credit.role().code() + " " + credit.agent().name())
                                        .collect(joining(", "))));
                line("editions", "" + block.manifestations().size());
                if (embodiment.role() == Embodiment.Role.MAIN) {
                  block.work().relationships().forEach(this::link);
                }
              });
    }
  }

  private void link(Relationship link) {
    line(
        link.relation().code(),
        (link.targetId().isEmpty() ? "(not held)" : link.targetId())
            + " "
            + link.title()
            + ". "
            + link.reason());
  }

  private void copy(Item item) {
    line(
        "copy",
        Stream.of(
                item.barcode(),
                item.branch(),
                item.location(),
                item.callNumber(),
                item.volume(),
                item.status().code(),
                item.due())
            .filter(part -> !part.isEmpty())
            .collect(joining(", ")));
  }

  private void line(String label, String value) {
    if (!value.isBlank()) {
      text.append(String.format(Locale.ROOT, "  %-22s %s\n", label, value.strip()));
    }
  }

  private static String name(Heading heading) {
    return (heading.name() + " " + heading.qualifier()).strip()
        + (heading.dates().isEmpty() ? "" : ", " + heading.dates());
  }

  private static String codes(List<? extends Coded> values) {
    return values.stream().map(Coded::code).collect(joining(", "));
  }
}
