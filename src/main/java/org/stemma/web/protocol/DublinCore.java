package org.stemma.web.protocol;

import java.util.Locale;
import java.util.stream.Stream;
import org.stemma.model.Attribute;
import org.stemma.model.ContentType;
import org.stemma.model.Contribution;
import org.stemma.model.EditionDescription;
import org.stemma.model.Format;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Level;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.Role;
import org.stemma.model.Statement;

/** An edition in the fifteen elements of simple Dublin Core. */
final class DublinCore {
  private static final String ELEMENTS = "http://purl.org/dc/elements/1.1/";

  private DublinCore() {}

  static String forSru(Manifestation edition, String page) {
    return elements(
        new Xml()
            .start(
                "srw_dc:dc", "xmlns:srw_dc", "info:srw/schema/1/dc-schema", "xmlns:dc", ELEMENTS),
        edition,
        page);
  }

  static String forOai(Manifestation edition, String page) {
    RecordSchema schema = RecordSchema.DUBLIN_CORE;
    return elements(
        new Xml()
            .start(
                "oai_dc:dc",
                "xmlns:oai_dc",
                schema.oaiNamespace,
                "xmlns:dc",
                ELEMENTS,
                "xmlns:xsi",
                Xml.SCHEMA_INSTANCE,
                "xsi:schemaLocation",
                schema.oaiNamespace + " " + schema.oaiSchema),
        edition,
        page);
  }

  private static String elements(Xml xml, Manifestation edition, String page) {
    EditionDescription d = edition.description();
    Stream<String> online =
        edition.links().stream().filter(link -> link.kind() == Link.Kind.RESOURCE).map(Link::url);
    return xml.each("dc:title", Stream.of(d.title().full(), d.title().originalScript()))
        .each(
            "dc:creator",
            d.contributions().stream().filter(DublinCore::isCreator).map(c -> name(c.agent())))
        .each(
            "dc:contributor",
            d.contributions().stream()
                .filter(c -> !isCreator(c) && c.role().level() != Level.ITEM)
                .map(c -> name(c.agent())))
        .each("dc:subject", d.subjects().stream().filter(s -> !isCoverage(s)).map(DublinCore::name))
        .each(
            "dc:coverage",
            d.subjects().stream().filter(DublinCore::isCoverage).map(DublinCore::name))
        .each("dc:description", values(d, Attribute.EDITION, Attribute.SUMMARY, Attribute.CONTENTS))
        .each("dc:publisher", values(d, Attribute.PUBLISHER))
        .each(
            "dc:date",
            Stream.ofNullable(d.published())
                // Harvesters read this as a year, so a date that is not one is left out.
                .filter(
                    years -> !years.approximate() && years.from() >= 0 && !years.cited().isEmpty())
                .map(years -> String.format(Locale.ROOT, "%04d", years.from())))
        .each("dc:type", Stream.of(type(d.contentType())))
        .each(
            "dc:format",
            Stream.concat(d.formats().stream().map(Format::code), values(d, Attribute.EXTENT)))
        .each(
            "dc:identifier",
            Stream.of(Stream.of(page), d.identifiers().stream().map(DublinCore::uri), online)
                .flatMap(s -> s))
        .each("dc:language", d.languages().stream())
        .each("dc:relation", d.series().stream().map(entry -> entry.series().name()))
        .each("dc:rights", values(d, Attribute.RIGHTS, Attribute.ACCESS_CONDITIONS))
        .finish();
  }

  private static boolean isCreator(Contribution contribution) {
    return contribution.primary()
        || (contribution.role().level() == Level.WORK
            && contribution.role() != Role.DEDICATEE
            && contribution.role() != Role.SOURCE_AUTHOR);
  }

  private static boolean isCoverage(Heading subject) {
    return subject.kind() == Heading.Kind.PLACE || subject.kind() == Heading.Kind.PERIOD;
  }

  private static String name(Heading heading) {
    return heading.dates().isEmpty() ? heading.name() : heading.name() + ", " + heading.dates();
  }

  private static Stream<String> values(EditionDescription edition, Attribute... attributes) {
    return Stream.of(attributes)
        .flatMap(attribute -> Statement.values(edition.statements(), attribute).stream());
  }

  private static String uri(Identifier identifier) {
    return switch (identifier.scheme()) {
      case ISBN -> "urn:isbn:" + identifier.value();
      case ISSN -> "urn:issn:" + identifier.value();
      case DOI -> "https://doi.org/" + identifier.value();
      default -> "";
    };
  }

  /** A term of the DCMI Type Vocabulary. */
  private static String type(ContentType content) {
    return switch (content) {
      case TEXT, TACTILE_TEXT, NOTATED_MUSIC -> "Text";
      case SPOKEN_WORD, PERFORMED_MUSIC, SOUNDS -> "Sound";
      case MOVING_IMAGE -> "MovingImage";
      case STILL_IMAGE, CARTOGRAPHIC -> "StillImage";
      case THREE_DIMENSIONAL_FORM -> "PhysicalObject";
      case COMPUTER_PROGRAM -> "Software";
      case DATASET -> "Dataset";
      case OTHER -> "";
    };
  }
}
