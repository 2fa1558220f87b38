package org.stemma.cite;

import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.model.Attribute;
import org.stemma.model.Contribution;
import org.stemma.model.EditionDescription;
import org.stemma.model.Embodiment;
import org.stemma.model.Format;
import org.stemma.model.Heading;
import org.stemma.model.Reference;
import org.stemma.model.Role;
import org.stemma.text.Folding;
import org.stemma.text.Resources;

/** Chooses who is named in a citation, and as what. */
final class CitedNames {
  private static final Set<String> JOINING = Set.copyOf(Resources.lines("cite/joining-words.txt"));
  private static final Pattern GENERATION =
      Pattern.compile("\\b(?:[JS]n?r\\b\\.?|(?:II|III|IV)\\b)");
  private static final Pattern EDITED =
      Pattern.compile(
          "(?iu)(?<!\\p{L})\\(?(?:" + CitationWords.anyOf("edited") + ")(?!\\p{L})[):]?");
  private static final Pattern AND =
      Pattern.compile(",? (?:" + CitationWords.anyOf("and") + ") |, ");

  private CitedNames() {}

  static List<Citation.Name> of(EditionDescription edition) {
    Set<Heading> coAuthors = coAuthors(edition);
    Set<Citation.Name> names = new LinkedHashSet<>();
    for (Contribution c : edition.contributions()) {
      Optional<Citation.Part> part =
          coAuthors.contains(c.agent()) ? Optional.of(Citation.Part.AUTHOR) : part(c);
      part.ifPresent(p -> names.add(name(p, c.agent())));
    }
    // An author who also translated or edited the book is named once.
    Set<String> authors =
        names.stream()
            .filter(n -> n.part() == Citation.Part.AUTHOR)
            .map(Citation.Name::inverted)
            .collect(toSet());
    names.removeIf(n -> n.part() != Citation.Part.AUTHOR && authors.contains(n.inverted()));
    if (edition.formats().contains(Format.VIDEO)) {
      // A film's editor cut it, and is not cited.
      names.removeIf(n -> n.part() == Citation.Part.EDITOR);
    }
    // A film is its director's, though the record may name the author of the novel first.
    if (edition.formats().contains(Format.VIDEO)
        && names.stream().anyMatch(n -> n.part() == Citation.Part.DIRECTOR)) {
      names.removeIf(n -> n.part() == Citation.Part.AUTHOR);
    }
    return List.copyOf(names);
  }

  /** The author of one of an edition's contents, and then those who made the edition. */
  static List<Citation.Name> ofContent(EditionDescription edition, Embodiment content) {
    List<Citation.Name> ofEdition = of(edition);
    String creator = content.creator();
    if (creator.isEmpty()) {
      return asContainer(ofEdition);
    }
    Heading author =
        Stream.concat(
                edition.contributions().stream(),
                edition.references().stream().flatMap(r -> r.contributions().stream()))
            .map(Contribution::agent)
            .filter(agent -> Folding.fold(agent.display()).equals(Folding.fold(creator)))
            .findFirst()
            .orElseGet(() -> inverted(creator));
    Citation.Name own = name(Citation.Part.AUTHOR, author);
    if (ofEdition.contains(name(Citation.Part.DIRECTOR, author))) {
      return ofEdition;
    }
    // An anthology's translators and performers may have had nothing to do with this piece.
    boolean oneAuthor =
        ofEdition.stream()
            .filter(n -> n.part() == Citation.Part.AUTHOR)
            .toList()
            .equals(List.of(own));
    return joined(
        List.of(own),
        oneAuthor
            ? ofEdition
            : ofEdition.stream().filter(n -> n.part() == Citation.Part.EDITOR).toList());
  }

  /** Those whom a piece's entry for its book names. */
  static List<Citation.Name> ofContainer(Reference entry) {
    List<Citation.Name> editors = editorsIn(entry.responsibility());
    return editors.isEmpty()
        ? entry.contributions().stream()
            .map(c -> name(Citation.Part.CONTAINER_AUTHOR, c.agent()))
            .toList()
        : editors;
  }

  /** A book's names as they stand in the citation of one of its chapters. */
  static List<Citation.Name> asContainer(List<Citation.Name> names) {
    return names.stream()
        .filter(n -> n.part() == Citation.Part.AUTHOR || n.part() == Citation.Part.EDITOR)
        .map(
            n ->
                n.part() == Citation.Part.AUTHOR
                    ? new Citation.Name(
                        Citation.Part.CONTAINER_AUTHOR, n.family(), n.given(), n.suffix())
                    : n)
        .toList();
  }

  /** A piece's names and its book's. Someone who wrote both is named once. */
  static List<Citation.Name> joined(List<Citation.Name> piece, List<Citation.Name> book) {
    Set<String> own = piece.stream().map(Citation.Name::inverted).collect(toSet());
    return Stream.concat(
            piece.stream(),
            book.stream()
                .filter(n -> n.part() == Citation.Part.EDITOR || !own.contains(n.inverted())))
        .distinct()
        .toList();
  }

  /** The editors in "edited by Ann Reed and Tom Ray", or none if it says anything else. */
  static List<Citation.Name> editorsIn(String responsibility) {
    Matcher edited = EDITED.matcher(Citation.plain(responsibility.split(";", 2)[0]));
    if (!edited.find()) {
      return List.of();
    }
    List<String> people =
        AND.splitAsStream(edited.replaceFirst("").replaceAll("^[ ,]+|[ ,.]+$", "")).toList();
    return people.stream()
            .allMatch(person -> person.matches("\\p{Lu}\\S*(?: \\S+){0,3} \\p{Lu}\\S+"))
        ? people.stream().map(person -> name(Citation.Part.EDITOR, inverted(person))).toList()
        : List.of();
  }

  private static Heading inverted(String spoken) {
    String[] parts = spoken.split(", ", 2);
    int space = parts[0].lastIndexOf(' ');
    return Heading.of(
        Heading.Kind.PERSON,
        space < 0
            ? spoken
            : parts[0].substring(space + 1)
                + ", "
                + parts[0].substring(0, space)
                + (parts.length > 1 ? ", " + parts[1] : ""));
  }

  private static Optional<Citation.Part> part(Contribution contribution) {
    return Optional.ofNullable(
        switch (contribution.role()) {
          case AUTHOR, CREATOR, COMPOSER, ARTIST, PHOTOGRAPHER, CARTOGRAPHER, ADAPTER ->
              Citation.Part.AUTHOR;
          case EDITOR, COMPILER -> Citation.Part.EDITOR;
          case TRANSLATOR -> Citation.Part.TRANSLATOR;
          case DIRECTOR -> Citation.Part.DIRECTOR;
          case NARRATOR -> Citation.Part.NARRATOR;
          case PERFORMER, CONDUCTOR -> Citation.Part.PERFORMER;
          default -> contribution.primary() ? Citation.Part.AUTHOR : null;
        });
  }

  /** Older records give added names no role: "by A and B" shows that B wrote it too. */
  private static Set<Heading> coAuthors(EditionDescription edition) {
    List<String> statement = words(edition.first(Attribute.RESPONSIBILITY).split(";", 2)[0]);
    Set<String> unexplained = new HashSet<>(statement);
    unexplained.removeIf(word -> word.length() == 1 || JOINING.contains(word));
    Set<Heading> named = new HashSet<>();
    for (Contribution c : edition.contributions()) {
      if (c.agent().kind() == Heading.Kind.PERSON
          && statement.containsAll(words(c.agent().name().split(",", 2)[0]))) {
        unexplained.removeAll(words(c.agent().name() + " " + c.agent().qualifier()));
        if (c.role() == Role.CONTRIBUTOR) {
          named.add(c.agent());
        }
      }
    }
    return unexplained.isEmpty() ? named : Set.of();
  }

  private static List<String> words(String text) {
    return List.of(Folding.fold(text).split(" "));
  }

  private static Citation.Name name(Citation.Part part, Heading agent) {
    String name = Citation.plain(agent.name());
    String[] parts = name.split(", ", 3);
    if (agent.kind() != Heading.Kind.PERSON || parts.length == 1) {
      return new Citation.Name(part, name, "", "");
    }
    Matcher suffix =
        GENERATION.matcher((parts.length > 2 ? parts[2] : "") + " " + agent.qualifier());
    return new Citation.Name(
        part, parts[0], parts[1], suffix.find() ? suffix.group().replaceFirst("r$", "r.") : "");
  }
}
