package org.stemma.cite;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Attribute;
import org.stemma.model.EditionDescription;
import org.stemma.model.Embodiment;
import org.stemma.model.Format;
import org.stemma.model.Identifier;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.SeriesEntry;
import org.stemma.model.Title;
import org.stemma.model.Years;
import org.stemma.text.Folding;
import org.stemma.text.Languages;

/** Chooses from an edition's description what a citation of it, or of one of its contents, says. */
final class CitationBuilder {
  private final Manifestation edition;
  private final EditionDescription description;
  private String id;
  private Citation.Kind kind;
  private Title title;
  private List<Citation.Name> names;
  private String container = "";
  private String editionStatement;
  private String place;
  private String publisher;
  private @Nullable Years published;
  private List<Identifier> numbers;
  private String doi;
  private Locator locator = Locator.NONE;
  private Genre genre;
  private String medium = "";

  CitationBuilder(Manifestation edition) {
    this.edition = edition;
    description = edition.description();
    id = edition.id();
    kind = kind(description);
    title = description.title();
    names = CitedNames.of(description);
    editionStatement = description.first(Attribute.EDITION);
    place = description.first(Attribute.PUBLICATION_PLACE);
    publisher = firstOf(Attribute.PUBLISHER, Attribute.KEEPER);
    if (publisher.isEmpty()) {
      // Films and recordings often name only a distributor: "Burbank: Warner, 2004".
      publisher =
          description.first(Attribute.DISTRIBUTION).replaceAll("^[^:]*(: |$)|, [^,]*\\d{4}.*", "");
    }
    publisher = publisher.replaceFirst("(?i)^\\[?distributed by]? ", "");
    published = description.published();
    numbers = description.identifiers();
    doi = number(Identifier.Scheme.DOI);
    genre = genre();
  }

  Citation ofEdition() {
    Container.of(edition).ifPresent(this::placeIn);
    if (kind == Citation.Kind.THESIS) {
      describeThesis();
    } else if (kind == Citation.Kind.ARTWORK) {
      medium = firstOf(Attribute.MATERIALS, Attribute.TECHNIQUE);
    }
    return build();
  }

  Citation ofContent(Embodiment content) {
    id = content.workId();
    container = Citation.plain(title.full());
    title = Title.of(Title.Kind.PROPER, content.title());
    names = CitedNames.ofContent(description, content);
    doi = "";
    becomePiece(false);
    return build();
  }

  private void placeIn(Container host) {
    container = host.title();
    locator = host.locator();
    numbers = host.numbers();
    published = published == null ? host.published() : published;
    becomePiece(host.serial());
    if (kind != Citation.Kind.ARTICLE) {
      names = CitedNames.joined(names, host.names());
      editionStatement = host.edition().isEmpty() ? editionStatement : host.edition();
      place = host.place().isEmpty() ? place : host.place();
      publisher = host.publisher().isEmpty() ? publisher : host.publisher();
    }
  }

  private void becomePiece(boolean inSerial) {
    switch (kind) {
      case BOOK, ARTICLE, CHAPTER, THESIS, SERIAL, WEBSITE -> {
        kind = inSerial ? Citation.Kind.ARTICLE : Citation.Kind.CHAPTER;
      }
      case RECORDING -> {
        genre = genre == Genre.ALBUM ? Genre.SONG : genre;
        // A track's "1:4" is its disc and its place there.
        locator = Locator.NONE;
      }
      default -> {}
    }
  }

  private void describeThesis() {
    Thesis thesis = Thesis.parse(description.first(Attribute.THESIS));
    String institution = thesis.institution();
    boolean byAnother =
        !publisher.isEmpty()
            && !institution.isEmpty()
            && !Folding.fold(institution).contains(Folding.fold(publisher))
            && !Folding.fold(publisher).contains(Folding.fold(institution));
    if (byAnother && !number(Identifier.Scheme.ISBN).isEmpty()) {
      // Once a publisher has brought it out, it is cited as the book that it is.
      kind = Citation.Kind.BOOK;
      return;
    }
    genre = thesis.genre();
    place = byAnother ? "" : place;
    publisher = institution.isEmpty() ? publisher : institution;
  }

  private Citation build() {
    Optional<SeriesEntry> series = description.series().stream().findFirst();
    Integer year = published == null || published.from() < 1 ? null : published.knownYear();
    return new Citation(
        id,
        kind,
        Citation.plain(title.full()),
        names,
        named(editionStatement),
        container,
        series.map(s -> Citation.plain(s.series().name())).orElse(""),
        series.map(s -> Citation.plain(s.number())).orElse(""),
        named(place),
        named(publisher),
        year,
        number(Identifier.Scheme.ISBN),
        number(Identifier.Scheme.ISSN),
        doi,
        description.languages().stream().findFirst().map(Languages::tag).orElse(""),
        online(),
        new Citation.Details(title.filing(), locator, genre, Citation.plain(medium), published));
  }

  /** A track is a recording before it is a part, and a thesis is one before it is a typescript. */
  private static Citation.Kind kind(EditionDescription d) {
    List<Citation.Kind> kinds =
        d.formats().stream()
            .map(CitationBuilder::kind)
            .filter(kind -> kind != Citation.Kind.BOOK)
            .toList();
    if (kinds.contains(Citation.Kind.THESIS)) {
      return Citation.Kind.THESIS;
    }
    return kinds.stream()
        .min(comparing(kind -> kind == Citation.Kind.ARTICLE))
        .orElse(Citation.Kind.BOOK);
  }

  private static Citation.Kind kind(Format format) {
    return switch (format) {
      case ARTICLE -> Citation.Kind.ARTICLE;
      case SERIAL -> Citation.Kind.SERIAL;
      case THESIS -> Citation.Kind.THESIS;
      case MANUSCRIPT -> Citation.Kind.MANUSCRIPT;
      case MAP -> Citation.Kind.MAP;
      case SCORE -> Citation.Kind.SCORE;
      case MUSIC, SOUND -> Citation.Kind.RECORDING;
      case VIDEO -> Citation.Kind.FILM;
      case IMAGE, OBJECT -> Citation.Kind.ARTWORK;
      case SOFTWARE -> Citation.Kind.SOFTWARE;
      case WEBSITE -> Citation.Kind.WEBSITE;
      default -> Citation.Kind.BOOK;
    };
  }

  private Genre genre() {
    return switch (kind) {
      case FILM -> Genre.FILM;
      case SCORE -> Genre.SCORE;
      case ARTWORK -> Genre.ARTWORK;
      case RECORDING ->
          description.formats().contains(Format.MUSIC) ? Genre.ALBUM : Genre.RECORDING;
      default -> description.formats().contains(Format.AUDIOBOOK) ? Genre.AUDIOBOOK : Genre.NONE;
    };
  }

  /** A printed book's link is to a scan or an e-book, which is not the edition cited. */
  private String online() {
    Manifestation own = edition.withOwnCopies();
    List<Format> formats = description.formats();
    boolean printed =
        !own.items().isEmpty()
            && !formats.contains(Format.EBOOK)
            && !formats.contains(Format.WEBSITE);
    return printed
        ? ""
        : own.links().stream()
            .filter(link -> link.kind() == Link.Kind.RESOURCE)
            .map(link -> Citation.plain(link.url()))
            .findFirst()
            .orElse("");
  }

  private String firstOf(Attribute wanted, Attribute otherwise) {
    return description.first(description.first(wanted).isEmpty() ? otherwise : wanted);
  }

  private String number(Identifier.Scheme scheme) {
    return numbers.stream()
        .filter(i -> i.scheme() == scheme)
        .map(i -> Citation.plain(i.value()))
        .findFirst()
        .orElse("");
  }

  /** Cataloguers bracket what they supply, and write "s.n." or "not identified" for nothing. */
  private static String named(String imprint) {
    String name = Citation.plain(imprint.replaceAll("\\??]|\\[|\\?$", ""));
    return Folding.fold(name).matches("s ?[ln]|n ?p|.*not identified") ? "" : name;
  }
}
