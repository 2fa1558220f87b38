package org.stemma.ingest;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.ingest.rules.Rules;
import org.stemma.marc.StoredMarc;
import org.stemma.marc.SystemNumber;
import org.stemma.model.Description;
import org.stemma.model.EditionDescription;
import org.stemma.model.Title;
import org.stemma.source.SourceRecord;
import org.stemma.source.Syntax;
import org.stemma.store.Store;
import org.stemma.store.StoredRecord;
import org.stemma.text.Folding;

/** Tells a new state of a record from an unrelated one, as when two systems share numbers. */
final class RecordLikeness {
  private static final int SHORTEST_WORD = 4;
  private static final double RELATED = 0.5;

  private RecordLikeness() {}

  static void check(String id, Description before, Description after, ImportTally account) {
    if (!isRelated(likeness(before, after))) {
      account.replacedByUnrelated(id, title(before), title(after));
    }
  }

  static boolean isRelated(double likeness) {
    return likeness >= RELATED;
  }

  /** The share of the shorter title's words that the other has. Only editions can differ. */
  static double likeness(Description one, Description other) {
    if (!(one instanceof EditionDescription first)
        || !(other instanceof EditionDescription second)
        || Folding.fold(first.title().main()).equals(Folding.fold(second.title().main()))) {
      return 1;
    }
    return Math.max(
        shared(words(first.titles()), words(second.titles())),
        shared(
            words(first.title().main()).collect(toSet()),
            words(second.title().main()).collect(toSet())));
  }

  /** Empty if it cannot be described, for which it is rejected when its turn comes to be stored. */
  static Optional<Description> describe(Rules rules, SourceRecord record) {
    try {
      return Optional.of(rules.describer(record).describe(record));
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }

  /** The library system's own number for a record, or empty. */
  static String systemNumber(SourceRecord record) {
    return record.syntax() == Syntax.RDF
        ? ""
        : SystemNumber.of(StoredMarc.decode(record.content()));
  }

  static String systemNumber(Store store, StoredRecord record) {
    return store.records().content(record.id()).map(RecordLikeness::systemNumber).orElse("");
  }

  static String title(Description description) {
    return description instanceof EditionDescription edition ? edition.title().name() : "";
  }

  private static double shared(Set<String> one, Set<String> other) {
    return one.stream().filter(other::contains).count()
        / (double) Math.max(1, Math.min(one.size(), other.size()));
  }

  private static Set<String> words(List<Title> titles) {
    return titles.stream().flatMap(title -> words(title.full())).collect(toSet());
  }

  /** Only the start of each word, so that a corrected spelling still counts as related. */
  private static Stream<String> words(String title) {
    return Folding.words(title).stream()
        .filter(word -> word.length() >= SHORTEST_WORD)
        .map(word -> word.substring(0, SHORTEST_WORD));
  }
}
