package org.stemma.ingest;

import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.Set;
import org.stemma.model.Description;
import org.stemma.model.EditionDescription;
import org.stemma.text.Folding;

/** Notices a record that takes the place of an unrelated one, as when two systems share numbers. */
final class Replacement {
  private static final int SHORTEST_WORD = 4;

  private Replacement() {}

  static void check(String id, Description before, Description after, Account account) {
    if (before instanceof EditionDescription old
        && after instanceof EditionDescription now
        && !Folding.fold(old.title().main()).equals(Folding.fold(now.title().main()))
        && Collections.disjoint(words(old), words(now))) {
      account.replacedByUnrelated(id, old.title().name(), now.title().name());
    }
  }

  /** Only the start of each word, so that a corrected spelling still counts as related. */
  private static Set<String> words(EditionDescription edition) {
    return edition.titles().stream()
        .flatMap(title -> Folding.words(title.full()).stream())
        .filter(word -> word.length() >= SHORTEST_WORD)
        .map(word -> word.substring(0, SHORTEST_WORD))
        .collect(toSet());
  }
}
