package org.stemma.index;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stemma.model.Credit;
import org.stemma.model.EditionDescription;
import org.stemma.model.Entity;
import org.stemma.model.Identifier;
import org.stemma.model.Manifestation;
import org.stemma.model.Nomen;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;

/** Gathers the texts that can tell a reader why something matched, within a fixed size. */
final class Clues {
  private static final int CHARACTERS_OF_A_KIND = 2500;

  private final Set<Clue> clues = new LinkedHashSet<>();
  private final Map<Clue.Kind, Integer> used = new EnumMap<>(Clue.Kind.class);

  private Clues() {}

  static List<Clue> of(WorkBlock block) {
    Clues all = new Clues();
    Work work = block.work();
    all.add(Clue.Kind.ALSO_KNOWN_AS, work.title().originalScript());
    work.otherTitles().forEach(title -> all.add(Clue.Kind.ALSO_KNOWN_AS, title));
    for (Credit credit : work.credits()) {
      Entity agent = block.entities().get(credit.agent().id());
      for (Nomen nomen : agent == null ? List.<Nomen>of() : agent.nomens()) {
        if (!nomen.heading().name().equals(credit.agent().filingName())) {
          all.add(Clue.Kind.VARIANT_NAME, nomen.heading().display());
        }
        all.add(Clue.Kind.VARIANT_NAME, nomen.heading().originalScript());
      }
    }
    work.subjects().forEach(subject -> all.add(Clue.Kind.SUBJECT, subject.name()));
    work.series().forEach(place -> all.add(Clue.Kind.SERIES, place.series().name()));
    return List.copyOf(all.clues);
  }

  static List<Clue> of(VersionInEdition appearance) {
    Clues all = new Clues();
    CreditRoles.below(appearance).forEach(c -> all.add(Clue.Kind.CONTRIBUTOR, c.agent().name()));
    if (appearance.speaksForWork()) {
      Manifestation edition = appearance.edition();
      EditionDescription description = edition.description();
      all.add(Clue.Kind.PUBLISHED_AS, description.title().originalScript());
      description.titles().stream()
          .skip(1)
          .forEach(title -> all.add(Clue.Kind.ALSO_KNOWN_AS, title.full()));
      edition.series().forEach(place -> all.add(Clue.Kind.SERIES, place.series().name()));
      EditionText.contents(appearance).forEach(line -> all.add(Clue.Kind.CONTENTS, line));
      for (Identifier identifier : description.identifiers()) {
        if (identifier.scheme() == Identifier.Scheme.ISBN
            || identifier.scheme() == Identifier.Scheme.ISSN) {
          all.add(Clue.Kind.IDENTIFIER, identifier.value());
        }
      }
    }
    return List.copyOf(all.clues);
  }

  private void add(Clue.Kind kind, String text) {
    int total = used.getOrDefault(kind, 0) + text.length();
    if (!text.isEmpty() && total <= CHARACTERS_OF_A_KIND && clues.add(new Clue(kind, text))) {
      used.put(kind, total);
    }
  }
}
