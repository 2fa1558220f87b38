package org.stemma.cite;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.model.Coded;
import org.stemma.model.Manifestation;
import org.stemma.model.Years;

/**
 * What is needed to cite one edition. Missing text is empty.
 *
 * @param id the edition's id, or the work's where one of an edition's contents is cited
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
    String online,
    @Internal Details details) {

  @Internal
  public Citation {}

  public Citation(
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
    this(
        id,
        kind,
        title,
        names,
        edition,
        container,
        series,
        seriesNumber,
        place,
        publisher,
        year,
        isbn,
        issn,
        doi,
        language,
        online,
        new Details(title, Locator.NONE, Genre.NONE, "", year == null ? null : Years.of(year)));
  }

  /**
   * What only some citations need.
   *
   * @param filingTitle the title without its article
   * @param medium the record's own words for a degree, or for what an artwork is made of
   * @param date the date, also where it is not known as a year
   */
  @Internal
  public record Details(
      String filingTitle, Locator locator, Genre genre, String medium, @Nullable Years date) {}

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
    PERFORMER,
    /** The author of the book that a chapter is in. */
    @Internal
    CONTAINER_AUTHOR
  }

  /** A name. A body, or a person with one name, has it all in {@code family}. */
  public record Name(Part part, String family, String given, String suffix) {
    /** "Martin Luther King, Jr." */
    String spoken() {
      return (given + " " + family).strip() + (suffix.isEmpty() ? "" : ", " + suffix);
    }

    /** "King, Martin Luther, Jr." */
    String inverted() {
      return Stream.of(family, given, suffix).filter(s -> !s.isEmpty()).collect(joining(", "));
    }
  }

  public static Citation of(Manifestation edition) {
    return new CitationBuilder(edition).ofEdition();
  }

  /** A work or version as it is in an edition. One of a book's contents is cited as a chapter. */
  @Internal
  public static Citation of(Manifestation edition, String workOrVersion) {
    return edition
        .asContent(workOrVersion)
        .map(content -> new CitationBuilder(edition).ofContent(content))
        .orElseGet(() -> of(edition));
  }

  List<Name> names(Part part) {
    return names.stream().filter(name -> name.part() == part).toList();
  }

  /** The year for a field that takes only a number: empty unless it is certain. */
  String yearText() {
    return Objects.toString(year, "");
  }

  /** "1867", "ca. 1850", "1960s", or empty. */
  String dateText() {
    return details.date() == null ? "" : details.date().cited();
  }

  @Nullable Integer filingYear() {
    return details.date() == null ? null : details.date().filingYear();
  }

  /** "Film", "Doctoral dissertation" or "Oil on canvas". */
  String description(Locale locale) {
    return details.medium().isEmpty() ? details.genre().label(locale) : details.medium();
  }

  /** One line, since a line break would start a new field in most formats. */
  static String plain(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp} ]+", " ").strip();
  }
}
