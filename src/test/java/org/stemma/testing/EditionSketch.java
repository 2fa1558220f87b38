package org.stemma.testing;

import java.util.ArrayList;
import java.util.List;
import org.stemma.model.Attribute;
import org.stemma.model.ContentType;
import org.stemma.model.Contribution;
import org.stemma.model.EditionDescription;
import org.stemma.model.Format;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Item;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.RecordKey;
import org.stemma.model.Role;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Years;

/** Builds an edition from only the parts that a test is about. */
public final class EditionSketch {
  private final String number;
  private final String title;
  private final List<Contribution> contributions = new ArrayList<>();
  private final List<Statement> statements = new ArrayList<>();
  private final List<Identifier> identifiers = new ArrayList<>();
  private final List<Item> items = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private Format format = Format.BOOK;
  private String language = "eng";
  private Years published;

  /** The edition's id is "m" and the number; its record has that number in the source "main". */
  public EditionSketch(int number, String title) {
    this.number = String.valueOf(number);
    this.title = title;
  }

  /** The first agent is the main entry. A name with no comma is a body's. */
  public EditionSketch by(String name, Role role) {
    Heading.Kind kind = name.contains(",") ? Heading.Kind.PERSON : Heading.Kind.BODY;
    contributions.add(new Contribution(Heading.of(kind, name), role, contributions.isEmpty()));
    return this;
  }

  public EditionSketch with(Attribute attribute, String value) {
    statements.add(Statement.of(attribute, value));
    return this;
  }

  public EditionSketch with(Identifier.Scheme scheme, String value) {
    identifiers.add(new Identifier(scheme, value));
    return this;
  }

  public EditionSketch with(Item... copies) {
    items.addAll(List.of(copies));
    return this;
  }

  public EditionSketch with(Link.Kind kind, String url) {
    links.add(new Link(kind, url, "", ""));
    return this;
  }

  public EditionSketch as(Format newFormat) {
    format = newFormat;
    return this;
  }

  public EditionSketch in(String newLanguage) {
    language = newLanguage;
    return this;
  }

  public EditionSketch published(String place, String publisher, int year) {
    published = Years.of(year);
    return with(Attribute.PUBLICATION_PLACE, place).with(Attribute.PUBLISHER, publisher);
  }

  public EditionSketch published(Years years) {
    published = years;
    return this;
  }

  /** The description of a text, with nothing but these parts. */
  public static EditionDescription description(
      Title title,
      List<Contribution> contributions,
      List<Statement> statements,
      List<Identifier> identifiers,
      String language,
      List<Format> formats,
      Years published) {
    return new EditionDescription(
        List.of(title),
        contributions,
        statements,
        identifiers,
        List.of(language),
        List.of(),
        formats,
        ContentType.TEXT,
        List.of(),
        published,
        null,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        false,
        List.of());
  }

  public Manifestation build() {
    EditionDescription description =
        description(
            Title.of(Title.Kind.PROPER, title),
            contributions,
            statements,
            identifiers,
            language,
            List.of(format),
            published);
    return new Manifestation(
        "m" + number,
        new RecordKey("main", "", number),
        description,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        items,
        List.of(),
        links,
        0,
        0);
  }
}
