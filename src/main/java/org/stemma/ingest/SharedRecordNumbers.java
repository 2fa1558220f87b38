package org.stemma.ingest;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.ingest.rules.Rules;
import org.stemma.marc.SystemNumber;
import org.stemma.model.Description;
import org.stemma.model.RecordKey;
import org.stemma.source.RecordKind;
import org.stemma.store.Store;
import org.stemma.store.StoredRecord;

/**
 * Chooses keys for unrelated records that have the same number, as when two systems both export a
 * record "1". Each takes the key of the stored record that it is most like, so it keeps its ids
 * whichever files are imported, in whatever order.
 */
final class SharedRecordNumbers {

  private record Arrival(Staging.Staged staged, Optional<Description> description) {
    String systemNumber() {
      return RecordLikeness.systemNumber(staged.record());
    }

    String title() {
      return description.map(RecordLikeness::title).orElse("");
    }
  }

  private record Match(Arrival arrival, String agency, double likeness) {}

  private final Store store;
  private final Rules rules;
  private final Staging staging;
  private final ImportOptions options;

  SharedRecordNumbers(Store store, Rules rules, Staging staging, ImportOptions options) {
    this.rules = rules;
    this.store = store;
    this.staging = staging;
    this.options = options;
  }

  void assignKeys() {
    Set<String> numbers = new HashSet<>(staging.sharedNumbers());
    if (store.records().sources().contains(options.source())) {
      staging.eachEdition(
          staged -> {
            if (stored(staged.id()).anyMatch(record -> mayBeAnother(record, staged))) {
              numbers.add(staged.id());
            }
          });
    }
    for (String number : numbers) {
      staging.editionsNumbered(number).stream()
          .collect(groupingBy(staged -> RecordKey.assigner(staged.agency())))
          .forEach((assigner, staged) -> assign(number, assigner, staged));
    }
  }

  private boolean mayBeAnother(StoredRecord record, Staging.Staged staged) {
    return !record.key().agency().equals(record.key().assigner())
        || (record.digest() != staged.digest()
            && isNumberedApart(record, RecordLikeness.systemNumber(staged.record())));
  }

  private boolean isNumberedApart(StoredRecord record, String systemNumber) {
    return !systemNumber.isEmpty()
        && SystemNumber.differ(systemNumber, RecordLikeness.systemNumber(store, record));
  }

  private void assign(String number, String assigner, List<Staging.Staged> staged) {
    List<Arrival> arrivals =
        staged.stream()
            .map(one -> new Arrival(one, RecordLikeness.describe(rules, one.record())))
            .sorted(comparing(Arrival::title).thenComparing(arrival -> arrival.staged().digest()))
            .toList();
    List<StoredRecord> held =
        stored(number)
            .filter(record -> record.key().assigner().equals(assigner))
            .sorted(comparing(record -> record.key().agency()))
            .toList();
    Map<Long, String> agencies = new HashMap<>();
    for (Match match : matches(arrivals, held)) {
      if (!agencies.containsValue(match.agency())) {
        agencies.putIfAbsent(match.arrival().staged().order(), match.agency());
      }
    }
    // The rest replace what was stored under the number, as any record does, or are new.
    for (Arrival arrival : arrivals) {
      if (!agencies.containsKey(arrival.staged().order())) {
        agencies.put(
            arrival.staged().order(),
            Stream.concat(
                    held.stream().map(record -> record.key().agency()),
                    RecordKey.agencies(assigner))
                .filter(
                    agency -> !agencies.containsValue(agency) && mayReplace(arrival, agency, held))
                .findFirst()
                .orElseThrow());
      }
    }
    staging.setAgencies(agencies);
  }

  /**
   * A complete export that lacks a stored system number has renumbered that record, or dropped it.
   */
  private boolean mayReplace(Arrival arrival, String agency, List<StoredRecord> held) {
    return options.replace()
        || held.stream()
            .noneMatch(
                record ->
                    record.key().agency().equals(agency)
                        && isNumberedApart(record, arrival.systemNumber()));
  }

  /** The related pairs, the closest first. */
  private List<Match> matches(List<Arrival> arrivals, List<StoredRecord> held) {
    List<Match> matches = new ArrayList<>();
    for (StoredRecord record : held) {
      Description before = store.records().description(record.id()).orElseThrow().unpack();
      String number = RecordLikeness.systemNumber(store, record);
      for (Arrival arrival : arrivals) {
        if (!options.replace() && SystemNumber.differ(number, arrival.systemNumber())) {
          continue;
        }
        double likeness =
            arrival.staged().digest() == record.digest()
                    || (!number.isEmpty() && number.equals(arrival.systemNumber()))
                ? Double.MAX_VALUE
                : arrival
                    .description()
                    .map(after -> RecordLikeness.likeness(before, after))
                    .orElse(0.0);
        if (RecordLikeness.isRelated(likeness)) {
          matches.add(new Match(arrival, record.key().agency(), likeness));
        }
      }
    }
    matches.sort(comparing(Match::likeness).reversed());
    return matches;
  }

  private Stream<StoredRecord> stored(String number) {
    return store.records().numbered(options.source(), number).stream()
        .filter(
            record ->
                record.kind() == RecordKind.BIBLIOGRAPHIC
                    && record.state() != StoredRecord.State.DELETED);
  }
}
