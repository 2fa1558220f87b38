package org.stemma.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stemma.concurrent.OrderedParallelMap;
import org.stemma.ingest.rules.Rules;
import org.stemma.ingest.stage.DescriptionFiler;
import org.stemma.ingest.stage.PreparedDescription;
import org.stemma.ingest.stage.Transactions;
import org.stemma.marc.SystemNumber;
import org.stemma.model.Description;
import org.stemma.model.RecordKey;
import org.stemma.model.StemmaException;
import org.stemma.source.RecordKind;
import org.stemma.source.SourceRecord;
import org.stemma.store.Packed;
import org.stemma.store.Store;
import org.stemma.store.StoredRecord;

/** Compares staged records with the store, and stores what differs. */
final class Intake {
  /**
   * A staged record that differs from the stored one, described or else with the cause of failure.
   */
  private record Change(
      Staging.Staged staged,
      long digest,
      @Nullable Description before,
      @Nullable PreparedDescription after,
      String failure) {}

  private record Differing(Staging.Staged staged, long digest, Optional<Packed> before) {}

  private static final int BATCH = 250;

  private final Store store;
  private final Rules rules;
  private final Staging staging;
  private final ImportOptions options;
  private final ImportTally account;
  private final DescriptionFiler filing;
  private final long now;
  private final Set<Long> reported;

  /**
   * The records that were set aside. Their stored descriptions may be what Stemma failed on, so a
   * new record is not compared with them.
   */
  private final Set<RecordKey> setAside;

  private long lastRead;

  Intake(
      Store store,
      Rules rules,
      Staging staging,
      ImportOptions options,
      ImportTally account,
      long now) {
    this.store = store;
    this.rules = rules;
    this.staging = staging;
    this.options = options;
    this.account = account;
    this.filing = new DescriptionFiler(store, rules, now);
    this.now = now;
    this.setAside =
        store.setAside().all().stream()
            .flatMap(row -> store.records().get(row.record()).stream())
            .map(StoredRecord::key)
            .collect(toSet());
    this.reported =
        new HashSet<>(options.dryRun() ? List.of() : store.copies().recordsReportedBy(now));
  }

  void run(Transactions transactions, Progress progress) {
    transactions.once(new SharedRecordNumbers(store, rules, staging, options)::assignKeys);
    List<Long> absent =
        options.replace() ? FullExport.absent(store, staging, options, account) : List.of();
    Set<Long> deleted = new HashSet<>();
    transactions.once(() -> staging.eachDeletion(deletion -> delete(deletion, deleted)));
    long total = staging.size();
    long[] done = {0};
    try (OrderedParallelMap<List<Change>> relay =
        new OrderedParallelMap<>(changes -> changes.forEach(this::save))) {
      transactions.repeat(
          () -> {
            List<Staging.Staged> batch = staging.after(lastRead, BATCH);
            if (batch.isEmpty()) {
              relay.finish();
              return false;
            }
            lastRead = batch.get(batch.size() - 1).order();
            List<Differing> differing = differing(batch);
            relay.add(() -> differing.stream().map(this::describe).toList());
            done[0] += batch.size();
            progress.report("Storing", done[0], total);
            return true;
          });
    }
    Iterator<Long> rest = absent.stream().filter(id -> !deleted.contains(id)).iterator();
    transactions.repeat(
        () -> {
          if (rest.hasNext()) {
            store.records().get(rest.next()).ifPresent(this::remove);
            account.countRemoved();
          }
          return rest.hasNext();
        });
  }

  private void delete(Staging.Deletion deletion, Set<Long> deleted) {
    List<StoredRecord> meant =
        named(deletion).stream()
            .filter(
                record ->
                    record.state() != StoredRecord.State.DELETED
                        && (deletion.kind() == null || deletion.kind() == record.kind())
                        && (deletion.agency() == null
                            || deletion.agency().equals(record.key().assigner()))
                        && !SystemNumber.differ(
                            deletion.systemNumber(), RecordLikeness.systemNumber(store, record)))
            .toList();
    // An edition and an authority record may have the same number. A number that comes without its
    // kind means the edition, if there is one.
    boolean edition = meant.stream().anyMatch(record -> record.kind() == RecordKind.BIBLIOGRAPHIC);
    List<StoredRecord> gone =
        meant.stream()
            .filter(
                record ->
                    (!edition || record.kind() == RecordKind.BIBLIOGRAPHIC)
                        && !staging.has(record)
                        && deleted.add(record.id()))
            .toList();
    gone.forEach(this::remove);
    if (gone.size() > 1) {
      account.note("Deleted too, as they have the same number", gone.size() - 1L);
    }
    account.count(
        gone.isEmpty() && !deletion.cancelled()
            ? ImportSummary.Outcome.ALREADY_GONE
            : ImportSummary.Outcome.DELETED);
  }

  /**
   * A repository names a record by its own identifier; people and library systems by its number.
   */
  private List<StoredRecord> named(Staging.Deletion deletion) {
    List<StoredRecord> numbered =
        deletion.byNumber() ? store.records().numbered(options.source(), deletion.id()) : List.of();
    return numbered.isEmpty() && deletion.kind() == null
        ? store.records().knownAs(options.source(), deletion.id())
        : numbered;
  }

  private void remove(StoredRecord record) {
    if (!options.dryRun()) {
      filing.delete(record);
    }
  }

  private List<Differing> differing(List<Staging.Staged> batch) {
    List<Differing> differing = new ArrayList<>();
    for (Staging.Staged staged : batch) {
      long digest = staged.digest();
      Optional<StoredRecord> stored =
          store
              .records()
              .find(key(staged), staged.kind())
              .filter(record -> record.state() != StoredRecord.State.DELETED);
      if (stored.isPresent() && stored.get().digest() == digest) {
        account.count(ImportSummary.Outcome.UNCHANGED);
        account.count(staged.kind());
        if (!staged.alias().isEmpty() && !options.dryRun()) {
          store.records().alias(stored.get().id(), staged.alias());
        }
        if (reported.contains(stored.get().id())) {
          filing.restoreStatuses(stored.get());
        }
      } else {
        differing.add(
            new Differing(
                staged,
                digest,
                stored.flatMap(record -> store.records().description(record.id()))));
      }
    }
    return differing;
  }

  private Change describe(Differing one) {
    SourceRecord record = one.staged().record();
    Description before = one.before().map(Packed::unpack).orElse(null);
    try {
      return new Change(
          one.staged(),
          one.digest(),
          before,
          PreparedDescription.of(rules.describer(record).describe(record)),
          "");
    } catch (RuntimeException e) {
      // Even a fault of Stemma's own with one record must not cost the others.
      return new Change(
          one.staged(),
          one.digest(),
          before,
          null,
          e instanceof StemmaException
              ? String.valueOf(e.getMessage())
              : "Stemma failed to describe it (" + e + ")");
    }
  }

  private void save(Change change) {
    Staging.Staged staged = change.staged();
    PreparedDescription after = change.after();
    if (after == null) {
      account.reject(
          staged.position(),
          change.failure(),
          staged.original().length > 0
              ? staged.original()
              : rules.describer(staged.record()).display(staged.record()).getBytes(UTF_8));
      return;
    }
    account.count(
        change.before() == null ? ImportSummary.Outcome.ADDED : ImportSummary.Outcome.CHANGED);
    account.count(staged.kind());
    if (PreparedDescription.isHidden(after.description())) {
      account.note("Suppressed, so stored but not shown", 1);
    }
    if (change.before() != null && !setAside.contains(key(staged))) {
      RecordLikeness.check(staged.id(), change.before(), after.description(), account);
    }
    if (!options.dryRun()) {
      long id =
          store
              .records()
              .put(
                  key(staged),
                  staged.kind(),
                  staged.alias(),
                  staged.record(),
                  change.digest(),
                  staged.original(),
                  now);
      store.copies().forgetReports(PreparedDescription.itemsOf(after.description()));
      filing.file(id, key(staged), change.before(), after);
    }
  }

  private RecordKey key(Staging.Staged staged) {
    return new RecordKey(options.source(), staged.agency(), staged.id());
  }
}
