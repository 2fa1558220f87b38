package org.stemma.ingest;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stemma.ingest.rules.Rules;
import org.stemma.marc.SystemNumber;
import org.stemma.model.Description;
import org.stemma.source.Reading;
import org.stemma.source.RecordKind;
import org.stemma.source.SourceRecord;

/** Decides what a record means whose number has already come in the same import. */
final class RepeatResolver {
  private final Rules rules;
  private final ImportTally account;

  RepeatResolver(Rules rules, ImportTally account) {
    this.rules = rules;
    this.account = account;
  }

  /**
   * A repeat usually adds copies to the earlier record or is a later state of it. It is kept as a
   * separate record if the library system's own numbers for the two differ, or if it comes from
   * another file and is unrelated.
   */
  void resolve(Reading.Taken repeat, Staging staging) {
    List<Staging.Staged> namesakes = staging.namesakesOf(repeat);
    String number =
        repeat.kind() == RecordKind.BIBLIOGRAPHIC
            ? RecordLikeness.systemNumber(repeat.record())
            : "";
    List<Staging.Staged> earlier =
        namesakes.stream()
            .filter(
                first -> !SystemNumber.differ(number, RecordLikeness.systemNumber(first.record())))
            .toList();
    if (earlier.isEmpty()) {
      staging.addBeside(namesakes, repeat);
      return;
    }
    for (Staging.Staged first : earlier) {
      Optional<SourceRecord> both = joined(first.record(), repeat.record());
      if (both.isPresent()) {
        boolean same = Arrays.equals(both.get().content(), first.record().content());
        staging.replace(
            first, repeat.position(), both.get(), same ? first.original() : new byte[0]);
        return;
      }
    }
    Optional<Staging.Staged> related = closest(earlier, repeat.record());
    Optional<Staging.Staged> replaced =
        related.or(
            () ->
                earlier.stream()
                    .filter(first -> first.file().equals(repeat.position().file()))
                    .findFirst());
    if (replaced.isEmpty()) {
      account.keptApart(repeat.id(), title(earlier.get(0).record()), title(repeat.record()));
      staging.addBeside(namesakes, repeat);
      return;
    }
    if (related.isEmpty()) {
      account.replacedByUnrelated(
          repeat.id(), title(replaced.get().record()), title(repeat.record()));
    }
    staging.replace(replaced.get(), repeat.position(), repeat.record(), repeat.original());
  }

  private Optional<SourceRecord> joined(SourceRecord first, SourceRecord repeat) {
    if (first.syntax() != repeat.syntax()) {
      return Optional.empty();
    }
    return Arrays.equals(first.content(), repeat.content())
        ? Optional.of(first)
        : rules.describer(first).withCopiesOf(first, repeat);
  }

  private Optional<Staging.Staged> closest(List<Staging.Staged> earlier, SourceRecord repeat) {
    Optional<Description> now = RecordLikeness.describe(rules, repeat);
    return earlier.stream()
        .map(
            first ->
                Map.entry(
                    first,
                    now.flatMap(
                            after ->
                                RecordLikeness.describe(rules, first.record())
                                    .map(before -> RecordLikeness.likeness(before, after)))
                        .orElse(1.0)))
        .filter(entry -> RecordLikeness.isRelated(entry.getValue()))
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  private String title(SourceRecord record) {
    return RecordLikeness.describe(rules, record).map(RecordLikeness::title).orElse("");
  }
}
