package org.stemma.cite;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Attribute;
import org.stemma.model.Coded;
import org.stemma.model.EditionDescription;
import org.stemma.model.Format;
import org.stemma.model.Identifier;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.SeriesEntry;
import org.stemma.model.Trait;
import org.stemma.model.Years;
import org.stemma.text.Folding;
import org.stemma.text.Languages;

/**
 * What is needed to cite one edition. Missing text is empty.
 *
 * @param id the edition's id
 * @param container the journal or book that an article or chapter is in
 * @param language a BCP 47 tag
 * @param online where the edition itself can be read
 */
public record Citation(
    String id,
    Kind kind,
    String title,
    List<Name> names,
    String edition,
    String container,
    String series,
    String seriesNumber,
    String place,
    String publisher,
    @Nullable Integer year,
    String isbn,
    String issn,
    String doi,
    String language,
    String online) {

  /** The kinds of publication that styles tell apart, with each format's word for them. */
  public enum Kind {
    BOOK("book", "BOOK", "book"),
    ARTICLE("article-journal", "JOUR", "article"),
    CHAPTER("chapter", "CHAP", "incollection"),
    SERIAL("periodical", "JFULL", "misc"),
    THESIS("thesis", "THES", "phdthesis"),
    MANUSCRIPT("manuscript", "MANSCPT", "unpublished"),
    MAP("map", "MAP", "misc"),
    SCORE("musical_score", "MUSIC", "misc"),
    RECORDING("song", "SOUND", "misc"),
    FILM("motion_picture", "VIDEO", "misc"),
    ARTWORK("graphic", "ART", "misc"),
    SOFTWARE("software", "COMP", "misc"),
    WEBSITE("webpage", "ELEC", "misc");

    final String csl;
    final String ris;
    final String bibtex;

    Kind(String csl, String ris, String bibtex) {
      this.csl = csl;
      this.ris = ris;
      this.bibtex = bibtex;
    }
  }

  /** The part that someone has in a citation. */
  public enum Part implements Coded {
    AUTHOR,
    EDITOR,
    TRANSLATOR,
    DIRECTOR,
    NARRATOR,
    PERFORMER
  }

  /** A name. A body, or a person with one name, has it all in {@code family}. */
  public record Name(Part part, String family, String given, String suffix) {
    /** "King, Martin Luther, Jr." */
    String inverted() {
      return Stream.of(family, given, suffix).filter(s -> !s.isEmpty()).collect(joining(", "));
    }
  }

  public static Citation of(Manifestation edition) {
    EditionDescription d = edition.description();
    Optional<Reference> host = host(d);
    Optional<SeriesEntry> series = d.series().stream().findFirst();
    List<Identifier> numbers = host.map(Reference::identifiers).orElse(d.identifiers());
    Kind kind = kind(d, !number(numbers, Identifier.Scheme.ISBN).isEmpty());
    Years published = d.published();
    String publisher = d.first(Attribute.PUBLISHER);
    return new Citation(
        edition.id(),
        kind,
        plain(d.title().full()),
        CitedNames.of(d),
        named(d.first(Attribute.EDITION)),
        host.map(h -> plain(h.titles().get(0).full())).orElse(""),
        series.map(s -> plain(s.series().name())).orElse(""),
        series.map(s -> plain(s.number())).orElse(""),
        named(d.first(Attribute.PUBLICATION_PLACE)),
        named(publisher.isEmpty() ? d.first(Attribute.KEEPER) : publisher),
        published == null ? null : published.from(),
        number(numbers, Identifier.Scheme.ISBN),
        number(numbers, Identifier.Scheme.ISSN),
        number(d.identifiers(), Identifier.Scheme.DOI),
        d.languages().stream().findFirst().map(Languages::tag).orElse(""),
        online(edition));
  }

  List<Name> names(Part part) {
    return names.stream().filter(name -> name.part() == part).toList();
  }

  String yearText() {
    return Objects.toString(year, "");
  }

  private static Optional<Reference> host(EditionDescription d) {
    return d.references().stream()
        .filter(
            r ->
                d.has(Trait.COMPONENT) && r.relation() == Relation.PART_OF && !r.titles().isEmpty())
        .findFirst();
  }

  private static Kind kind(EditionDescription d, boolean hasIsbn) {
    for (Format format : d.formats()) {
      Kind kind =
          switch (format) {
            case ARTICLE -> hasIsbn ? Kind.CHAPTER : Kind.ARTICLE;
            case SERIAL -> Kind.SERIAL;
            case THESIS -> Kind.THESIS;
            case MANUSCRIPT -> Kind.MANUSCRIPT;
            case MAP -> Kind.MAP;
            case SCORE -> Kind.SCORE;
            case MUSIC, SOUND -> Kind.RECORDING;
            case VIDEO -> Kind.FILM;
            case IMAGE, OBJECT -> Kind.ARTWORK;
            case SOFTWARE -> Kind.SOFTWARE;
            case WEBSITE -> Kind.WEBSITE;
            case BOOK, EBOOK, AUDIOBOOK, LARGE_PRINT, BRAILLE, MICROFORM, KIT, OTHER -> Kind.BOOK;
          };
      if (kind != Kind.BOOK) {
        return kind;
      }
    }
    return Kind.BOOK;
  }

  /** A printed book's link is to a scan or an e-book, which is not the edition cited. */
  private static String online(Manifestation edition) {
    List<Format> formats = edition.description().formats();
    boolean printed =
        !edition.items().isEmpty()
            && !formats.contains(Format.EBOOK)
            && !formats.contains(Format.WEBSITE);
    return printed
        ? ""
        : edition.links().stream()
            .filter(link -> link.kind() == Link.Kind.RESOURCE)
            .map(link -> plain(link.url()))
            .findFirst()
            .orElse("");
  }

  private static String number(List<Identifier> identifiers, Identifier.Scheme scheme) {
    return identifiers.stream()
        .filter(i -> i.scheme() == scheme)
        .map(i -> plain(i.value()))
        .findFirst()
        .orElse("");
  }

  /** Cataloguers bracket what they supply, and write "s.n." or "not identified" for nothing. */
  private static String named(String imprint) {
    String name = plain(imprint.replaceAll("\\??]|\\[|\\?$", ""));
    return Folding.fold(name).matches("s ?[ln]|n ?p|.*not identified") ? "" : name;
  }

  /** One line, since a line break would start a new field in most formats. */
  static String plain(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp} ]+", " ").strip();
  }
}
