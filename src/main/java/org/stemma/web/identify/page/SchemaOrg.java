package org.stemma.web.identify.page;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.model.Attribute;
import org.stemma.model.Credit;
import org.stemma.model.EditionDescription;
import org.stemma.model.Embodiment;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Expression;
import org.stemma.model.Format;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Level;
import org.stemma.model.Manifestation;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Work;
import org.stemma.model.Years;
import org.stemma.text.Languages;

/** Describes what a page shows in the terms of schema.org, for search engines. */
@Internal
public final class SchemaOrg {
  private static final int MOST_LISTED = 20;

  private final PageRequest request;

  public SchemaOrg(PageRequest request) {
    this.request = request;
  }

  /** A work, with the editions that are its own rather than collections that contain it. */
  public ObjectNode of(Work work, List<Manifestation> own) {
    String type =
        own.stream().map(SchemaOrg::type).distinct().count() == 1
                || own.stream().anyMatch(m -> type(m).equals("Book"))
            ? commonType(own)
            : "CreativeWork";
    ObjectNode node = thing(type, work.id(), request.words().title(work).name());
    put(node, "description", Statement.first(work.statements(), Attribute.SUMMARY));
    put(node, "dateCreated", year(work.year()));
    addLanguages(node, List.of(work.originalLanguage()));
    addCredits(node, work.credits());
    addSubjects(node, work.subjects());
    // Only titles in use: a search engine would show one that was dropped for giving offence.
    Stream.concat(Stream.of(work.title()), work.localTitles().stream().map(Work.LocalTitle::title))
        .map(Title::name)
        .filter(title -> !title.equals(request.words().title(work).name()))
        .distinct()
        .limit(MOST_LISTED)
        .forEach(title -> node.withArray("alternateName").add(title));
    own.stream()
        .limit(MOST_LISTED)
        .forEach(edition -> node.withArray("workExample").add(brief(edition, edition.id())));
    return node;
  }

  public ObjectNode of(Work work, Expression version) {
    ObjectNode node = thing("CreativeWork", version.id(), version.title());
    addLanguages(node, version.languages());
    addCredits(node, work.credits());
    addCredits(node, version.credits());
    node.set("exampleOfWork", thing("CreativeWork", work.id(), request.words().title(work).name()));
    return node;
  }

  /** An edition, at its own address or that of the work whose only edition it is. */
  public ObjectNode of(Manifestation edition, String id) {
    ObjectNode node = brief(edition, id);
    put(node, "description", edition.description().first(Attribute.SUMMARY));
    addCredits(node, edition.credits());
    addSubjects(node, edition.subjects());
    String publisher = edition.description().first(Attribute.PUBLISHER);
    if (!publisher.isEmpty()) {
      node.putObject("publisher").put("@type", "Organization").put("name", publisher);
    }
    edition.embodiments().stream()
        .filter(part -> !part.workId().equals(id))
        .limit(MOST_LISTED)
        .forEach(
            part ->
                node.withArray(part.role() == Embodiment.Role.MAIN ? "exampleOfWork" : "hasPart")
                    .add(thing("CreativeWork", part.workId(), part.workTitle())));
    return node;
  }

  public ObjectNode of(Entity entity) {
    ObjectNode node = thing(entity.ref());
    entity.nomens().stream()
        .skip(1)
        .limit(MOST_LISTED)
        .forEach(nomen -> node.withArray("alternateName").add(nomen.heading().display()));
    entity.identifiers().stream()
        .filter(DescriptionParts::isAddress)
        .forEach(iri -> node.withArray("sameAs").add(iri));
    if (entity.ref().kind() == Heading.Kind.PERSON) {
      put(node, "birthDate", isoDate(Statement.first(entity.statements(), Attribute.BIRTH_DATE)));
      put(node, "deathDate", isoDate(Statement.first(entity.statements(), Attribute.DEATH_DATE)));
    }
    return node;
  }

  private ObjectNode brief(Manifestation edition, String id) {
    EditionDescription description = edition.description();
    String type = type(edition);
    ObjectNode node = thing(type, id, description.title().full());
    Years published = description.published();
    put(
        node,
        type.equals("VisualArtwork") ? "dateCreated" : "datePublished",
        year(published == null ? null : published.knownYear()));
    addLanguages(node, description.languages());
    for (Identifier identifier : description.identifiers()) {
      if (identifier.scheme() == Identifier.Scheme.ISBN
          && (type.equals("Book") || type.equals("Audiobook"))) {
        node.withArray("isbn").add(identifier.value());
      } else if (identifier.scheme() == Identifier.Scheme.ISSN && type.equals("Periodical")) {
        node.withArray("issn").add(identifier.value());
      }
    }
    if (type.equals("Book") && description.formats().contains(Format.EBOOK)) {
      node.put("bookFormat", "https://schema.org/EBook");
    }
    return node;
  }

  private void addCredits(ObjectNode node, List<Credit> credits) {
    for (Credit credit : credits.subList(0, Math.min(MOST_LISTED, credits.size()))) {
      String property =
          switch (credit.role()) {
            case AUTHOR, CREATOR -> "author";
            case TRANSLATOR -> "translator";
            case EDITOR -> "editor";
            default -> Credits.isMaker(credit) ? "creator" : "contributor";
          };
      if (credit.role().level() != Level.ITEM) {
        node.withArray(property).add(thing(credit.agent()));
      }
    }
  }

  private void addSubjects(ObjectNode node, List<EntityRef> subjects) {
    for (EntityRef subject : subjects.subList(0, Math.min(MOST_LISTED, subjects.size()))) {
      if (subject.kind() == Heading.Kind.GENRE) {
        node.withArray("genre").add(subject.name());
      } else {
        node.withArray("about").add(thing(subject));
      }
    }
  }

  private static void addLanguages(ObjectNode node, List<String> codes) {
    codes.stream()
        .filter(code -> !code.isEmpty())
        .forEach(code -> node.withArray("inLanguage").add(Languages.tag(code)));
  }

  private ObjectNode thing(EntityRef entity) {
    String type =
        switch (entity.kind()) {
          case PERSON -> "Person";
          case FAMILY, BODY, MEETING -> "Organization";
          case TOPIC, GENRE, PERIOD -> "DefinedTerm";
          case PLACE -> "Place";
          case SERIES -> "CreativeWorkSeries";
        };
    return thing(type, entity.id(), entity.name());
  }

  private ObjectNode thing(String type, String id, String name) {
    String address = request.absoluteAddress(id);
    return JsonNodeFactory.instance
        .objectNode()
        .put("@type", type)
        .put("@id", address)
        .put("name", name);
  }

  private static String commonType(List<Manifestation> editions) {
    return editions.stream().anyMatch(edition -> type(edition).equals("Book"))
        ? "Book"
        : type(editions.get(0));
  }

  private static String type(Manifestation edition) {
    return switch (edition.description().formats().get(0)) {
      case BOOK, EBOOK, LARGE_PRINT, BRAILLE -> "Book";
      case AUDIOBOOK -> "Audiobook";
      case VIDEO -> "Movie";
      case MUSIC -> "MusicAlbum";
      case SCORE -> "SheetMusic";
      case MAP -> "Map";
      case SERIAL -> "Periodical";
      case ARTICLE -> "Article";
      case THESIS -> "Thesis";
      case MANUSCRIPT -> "Manuscript";
      case OBJECT -> "VisualArtwork";
      default -> "CreativeWork";
    };
  }

  private static String year(@Nullable Integer year) {
    return year == null || year < 1 ? "" : String.format(Locale.ROOT, "%04d", year);
  }

  private static String isoDate(String date) {
    return date.matches("\\d{4}(-\\d\\d){0,2}") ? date : "";
  }

  private static void put(ObjectNode node, String property, String value) {
    if (!value.isEmpty()) {
      node.put(property, value);
    }
  }
}
