package org.stemma.cite;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Attribute;
import org.stemma.model.EditionDescription;
import org.stemma.model.Identifier;
import org.stemma.model.Manifestation;
import org.stemma.model.Reference;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.model.Years;

/**
 * The book, journal or album that a piece is in, from the piece's entry for it and, where the
 * library holds it, from its own record.
 */
record Container(
    String title,
    boolean serial,
    List<Citation.Name> names,
    String edition,
    String place,
    String publisher,
    @Nullable Years published,
    List<Identifier> numbers,
    Locator locator) {
  private static final Pattern YEAR = Pattern.compile("(?<![\\d-])(1[5-9]|20)\\d\\d(?!\\d)");
  private static final Pattern IMPRINT =
      Pattern.compile("(?:([^:]*?)\\s*:\\s*)?(.*?)(?:(?:^|,\\s*)[\\[c©℗p]*\\s?\\d{4}.*)?");

  /** A whole book that names its collection or e-book package is still cited as a book. */
  static Optional<Container> of(Manifestation piece) {
    EditionDescription d = piece.description();
    Manifestation.Host host = piece.host();
    return d.hostEntry()
        .filter(entry -> d.has(Trait.COMPONENT))
        .map(entry -> host == null ? named(entry, d) : held(host.description(), named(entry, d)))
        .filter(container -> !container.title.isEmpty());
  }

  private static Container named(Reference entry, EditionDescription piece) {
    String numbering = Statement.first(entry.statements(), Attribute.NUMBERING);
    String imprint = Citation.plain(Statement.first(entry.statements(), Attribute.PUBLICATION));
    Locator locator = Locator.parse(numbering, piece.first(Attribute.EXTENT));
    Years imprinted = year(imprint);
    boolean serial =
        !has(entry, Identifier.Scheme.ISBN)
            && (has(entry, Identifier.Scheme.ISSN)
                || !locator.issue().isEmpty()
                || imprint.endsWith("-")
                || (imprinted == null
                    && entry.contributions().isEmpty()
                    && CitedNames.editorsIn(entry.responsibility()).isEmpty()));
    Matcher parts = IMPRINT.matcher(imprint);
    boolean placed = parts.matches() && parts.group(1) != null;
    return new Container(
        entry.titles().isEmpty()
            ? ""
            : title(entry.titles().get(entry.titles().size() - 1), serial),
        serial,
        CitedNames.ofContainer(entry),
        Statement.first(entry.statements(), Attribute.EDITION),
        placed ? parts.group(1) : "",
        placed ? parts.group(2) : "",
        serial ? year(numbering.replaceFirst("\\b[pPsS]+\\..*", "")) : imprinted,
        entry.identifiers(),
        locator);
  }

  private static Container held(EditionDescription host, Container named) {
    boolean serial = host.has(Trait.SERIAL);
    List<Citation.Name> names = CitedNames.asContainer(CitedNames.of(host));
    return new Container(
        title(host.title(), serial),
        serial,
        names.isEmpty() ? named.names : names,
        either(host.first(Attribute.EDITION), named.edition),
        either(host.first(Attribute.PUBLICATION_PLACE), named.place),
        either(host.first(Attribute.PUBLISHER), named.publisher),
        serial || host.published() == null ? named.published : host.published(),
        Stream.concat(named.numbers.stream(), host.identifiers().stream()).toList(),
        named.locator);
  }

  /** A journal is cited without its subtitle, or the qualifier that tells it from its namesakes. */
  private static String title(Title title, boolean serial) {
    return Citation.plain(serial ? title.name().replaceFirst(" \\([^()]*\\)$", "") : title.full());
  }

  private static @Nullable Years year(String text) {
    Matcher year = YEAR.matcher(text);
    return year.find() ? Years.of(Integer.parseInt(year.group())) : null;
  }

  private static boolean has(Reference entry, Identifier.Scheme scheme) {
    return entry.identifiers().stream().anyMatch(id -> id.scheme() == scheme);
  }

  private static String either(String first, String second) {
    return first.isEmpty() ? second : first;
  }
}
