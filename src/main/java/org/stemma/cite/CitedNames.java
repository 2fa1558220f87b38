package org.stemma.cite;

import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.stemma.model.Attribute;
import org.stemma.model.Contribution;
import org.stemma.model.EditionDescription;
import org.stemma.model.Heading;
import org.stemma.model.Role;
import org.stemma.text.Folding;
import org.stemma.text.Resources;

/** Chooses who is named in a citation, and as what. */
final class CitedNames {
  private static final Set<String> JOINING = Set.copyOf(Resources.lines("cite/joining-words.txt"));
  private static final Pattern GENERATION = Pattern.compile("[JS]r\\.?|II|III|IV");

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
    return List.copyOf(names);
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
    String suffix = parts.length > 2 ? parts[2] : agent.qualifier();
    return new Citation.Name(
        part, parts[0], parts[1], GENERATION.matcher(suffix).matches() ? suffix : "");
  }
}
