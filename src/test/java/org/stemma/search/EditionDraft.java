package org.stemma.search;

import java.util.ArrayList;
import java.util.List;
import org.stemma.model.Attribute;
import org.stemma.model.Credit;
import org.stemma.model.EditionDescription;
import org.stemma.model.Embodiment;
import org.stemma.model.Format;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Item;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.RecordKey;
import org.stemma.model.Role;
import org.stemma.model.SeriesPlace;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Years;
import org.stemma.testing.EditionSketch;

/** An edition of {@link Stacks}: of its first work, and containing any others. */
final class EditionDraft {
  final String id;
  final List<WorkDraft> works = new ArrayList<>();
  final List<Credit> credits = new ArrayList<>();
  final List<Item> items = new ArrayList<>();
  final List<Link> links = new ArrayList<>();
  String language = "eng";
  List<Format> formats = List.of(Format.BOOK);
  Integer year;
  private final Stacks stacks;
  private final List<Statement> statements = new ArrayList<>();
  private final List<Identifier> identifiers = new ArrayList<>();
  private final List<SeriesPlace> series = new ArrayList<>();
  private Title title;

  EditionDraft(Stacks stacks, String id, WorkDraft work) {
    this.stacks = stacks;
    this.id = id;
    works.add(work);
    title = WorkDraft.title(work.title);
  }

  EditionDraft titled(String text) {
    title = WorkDraft.title(text);
    return this;
  }

  EditionDraft script(String original) {
    title = new Title(title.kind(), title.main(), "", "", title.nonFiling(), original);
    return this;
  }

  EditionDraft in(String code) {
    language = code;
    return this;
  }

  EditionDraft as(Format... all) {
    formats = List.of(all);
    return this;
  }

  EditionDraft year(Integer published) {
    year = published;
    return this;
  }

  EditionDraft translator(String name) {
    credits.add(new Credit(stacks.person(name), Role.TRANSLATOR));
    return this;
  }

  EditionDraft with(Attribute attribute, String value) {
    statements.add(Statement.of(attribute, value));
    return this;
  }

  EditionDraft with(Identifier.Scheme scheme, String value) {
    identifiers.add(new Identifier(scheme, value));
    return this;
  }

  EditionDraft inSeries(String name, String number) {
    series.add(new SeriesPlace(stacks.entity(Heading.Kind.SERIES, name), number));
    return this;
  }

  EditionDraft containing(WorkDraft... parts) {
    works.addAll(List.of(parts));
    return this;
  }

  EditionDraft online() {
    links.add(new Link(Link.Kind.RESOURCE, "https://example.org/" + id, "", ""));
    return this;
  }

  EditionDraft copy(String branch, Item.Status status) {
    items.add(new Item("", branch, "", "", "", status, "", "", "", "", "", 0));
    return this;
  }

  EditionDraft shelved(String callNumber, String barcode) {
    items.add(
        new Item(
            barcode, "main", "", callNumber, "", Item.Status.AVAILABLE, "", "", "", "", "", 0));
    return this;
  }

  Manifestation build() {
    List<Embodiment> embodiments = new ArrayList<>();
    for (WorkDraft work : works) {
      boolean main = embodiments.isEmpty();
      embodiments.add(
          new Embodiment(
              work.id,
              work.versionIn(this),
              id,
              main ? Embodiment.Role.MAIN : Embodiment.Role.CONTAINED,
              main ? title.name() : work.title,
              work.title,
              "",
              ""));
    }
    EditionDescription description =
        EditionSketch.description(
            title,
            List.of(),
            statements,
            identifiers,
            language,
            formats,
            year == null ? null : Years.of(year));
    long when = Long.parseLong(id.substring(1));
    return new Manifestation(
        id,
        new RecordKey("main", "", "rec-" + id),
        description,
        credits,
        List.of(),
        series,
        embodiments,
        List.of(),
        items,
        List.of(),
        links,
        when,
        when);
  }
}
