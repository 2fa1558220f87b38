package org.stemma.ingest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.stemma.id.PublicId;
import org.stemma.index.IndexContents;
import org.stemma.index.IndexWriter;
import org.stemma.ingest.rules.Rules;
import org.stemma.ingest.stage.SetAside;
import org.stemma.ingest.stage.Transactions;
import org.stemma.model.Entity;
import org.stemma.model.Manifestation;
import org.stemma.model.StemmaException;
import org.stemma.model.WorkBlock;
import org.stemma.settings.Settings;
import org.stemma.solr.SolrConnection;
import org.stemma.solr.SolrIndexes;
import org.stemma.source.SourceRecord;
import org.stemma.store.ClaimTable;
import org.stemma.store.Ids;
import org.stemma.store.Stage;
import org.stemma.store.Store;
import org.stemma.store.StoredRecord;

/** Sends the queued changes to Solr, and takes them off the queue once Solr has committed them. */
final class IndexStage {
  private static final Logger LOG = LoggerFactory.getLogger(IndexStage.class);

  /**
   * The key under which the store notes which build of the index it last wrote to. The queue holds
   * the changes since then.
   */
  private static final String BUILD = "index-build";

  private static final String SENT = "index-updates";
  private static final int BATCH = 1_000;

  /** When more works than this fail and none succeeds, the fault is not in their records. */
  private static final int TOO_MANY_TO_BE_RECORDS = 20;

  private static final List<Stage> STAGES =
      List.of(
          Stage.INDEX_ENTITY, Stage.INDEX_WORK, Stage.INDEX_REDIRECT, Stage.INDEX_REMOVED_EDITION);

  private final Store store;
  private final Rules rules;
  private final Settings settings;
  private final SolrIndexes indexes;
  private final Progress progress;

  /** The works of this update that could not be indexed, by number. */
  private final Map<Long, Throwable> failures = new TreeMap<>();

  IndexStage(Store store, Rules rules, SolrIndexes indexes, Progress progress) {
    this.store = store;
    this.rules = rules;
    this.settings = rules.settings;
    this.indexes = indexes;
    this.progress = progress;
  }

  /**
   * Whether the live index is the one that this store last wrote to. An index that is ahead of the
   * store, as after restoring a backup, is not. If it is ahead by exactly one update, Solr
   * committed that update and Stemma crashed before noting it, so the index can still be used.
   */
  boolean isOurs() {
    if (!indexes.liveName().equals(Optional.of(store.facts().get(BUILD)))) {
      return false;
    }
    long sent = sent();
    return new IndexContents(indexes.live())
        .stamp()
        .filter(
            stamp ->
                stamp.isCurrent(settings)
                    && (stamp.note().equals("" + sent)
                        || (stamp.note().equals("" + (sent + 1)) && !store.queue().isEmpty())))
        .isPresent();
  }

  void update() {
    if (!isOurs()) {
      rebuild(indexes::rebuild);
    } else if (STAGES.stream()
        .anyMatch(stage -> store.queue().size(stage) + store.queue().sendingSize(stage) > 0)) {
      store.write(() -> STAGES.forEach(store.queue()::beginSending));
      try (IndexWriter writer = new IndexWriter(indexes.live(), settings)) {
        send(writer);
      }
      done(store.facts().get(BUILD));
    }
  }

  void rebuild(Function<Consumer<SolrConnection>, String> builder) {
    store.write(
        () -> {
          store.queue().addEverythingToIndex();
          STAGES.forEach(store.queue()::beginSending);
        });
    done(
        builder.apply(
            fresh -> {
              try (IndexWriter writer = IndexWriter.fresh(fresh, settings)) {
                send(writer);
              }
            }));
  }

  private void done(String build) {
    store.write(
        () -> {
          STAGES.forEach(store.queue()::finishSending);
          store.queue().addAll(Stage.INDEX_WORK, failures.keySet());
          store.facts().set(BUILD, build);
          store.facts().set(SENT, "" + (sent() + 1));
        });
    failures.forEach(this::setAsideCulprit);
    failures.clear();
  }

  private long sent() {
    return store.facts().get(SENT, Long.class).orElse(0L);
  }

  private void send(IndexWriter writer) {
    store.read(
        () -> {
          Assembler assembler = new Assembler(store);
          each(
              Stage.INDEX_WORK,
              "Indexing works",
              number ->
                  put(assembler, number, writer)
                      .ifPresent(failure -> failures.put(number, failure)));
          each(
              Stage.INDEX_ENTITY,
              "Indexing names",
              number ->
                  store
                      .entities()
                      .get(number)
                      .filter(Entity::isNamed)
                      .ifPresentOrElse(
                          writer::put,
                          () -> Ids.ofAnyEntity(number).forEach(writer::deleteEntity)));
          each(
              Stage.INDEX_REDIRECT,
              "Indexing redirects",
              number ->
                  store
                      .redirects()
                      .get(number)
                      .ifPresent(redirect -> writer.redirect(redirect.from(), redirect.to())));
          each(
              Stage.INDEX_REMOVED_EDITION,
              "Indexing deletions",
              id ->
                  store
                      .records()
                      .get(id)
                      .filter(record -> record.state() != StoredRecord.State.SHOWN)
                      .ifPresent(
                          record ->
                              writer.editionDeleted(
                                  Ids.edition(id), record.key(), record.touched())));
          return true;
        });
    writer.stamp("" + (sent() + 1));
    writer
        .takeFailures()
        .forEach(
            (id, failure) -> {
              if (PublicId.is(PublicId.WORK, id)) {
                failures.put(Ids.number(id), failure);
              } else {
                LOG.warn(
                    "{} is left out of the index, and the rest go on: {}", id, failure.toString());
              }
            });
    if (failures.size() > TOO_MANY_TO_BE_RECORDS
        && failures.size() == store.queue().sendingSize(Stage.INDEX_WORK)) {
      Throwable first = failures.values().iterator().next();
      throw new StemmaException("No work could be indexed. Check Solr's schema: " + first, first);
    }
    writer.commit();
  }

  /** Replaces or deletes a work's block, or says why it cannot be put together. */
  private Optional<Throwable> put(Assembler assembler, long number, IndexWriter writer) {
    Optional<WorkBlock> block;
    try {
      block = assembler.work(number);
    } catch (RuntimeException | StackOverflowError e) {
      SetAside.throwIfGeneral(e);
      return Optional.of(e);
    }
    block.ifPresentOrElse(
        whole -> writer.put(whole, records(whole), rules::publicCopy),
        () -> writer.deleteWork(Ids.work(number)));
    return Optional.empty();
  }

  /**
   * This sends trial blocks to find the faulty record. The work is queued again, so they are
   * replaced before any commit.
   */
  private void setAsideCulprit(long work, Throwable failure) {
    List<Long> records =
        store.claims().ofWork(work).stream().map(ClaimTable::recordOf).distinct().sorted().toList();
    long culprit =
        SetAside.culprit(
            records,
            kept ->
                store.rehearse(
                    () -> {
                      records
                          .subList(kept.size(), records.size())
                          .forEach(id -> SetAside.hide(store, id, ""));
                      new QueueWorker(store, rules, Transactions.alreadyBegun(), Progress.NONE)
                          .run();
                      try (IndexWriter writer = new IndexWriter(indexes.live(), settings)) {
                        return put(new Assembler(store), work, writer).isPresent()
                            || !writer.takeFailures().isEmpty();
                      }
                    }));
    store.write(() -> SetAside.record(store, culprit, "indexing it", failure));
  }

  private Map<String, SourceRecord> records(WorkBlock block) {
    Map<String, SourceRecord> records = new HashMap<>();
    for (Manifestation edition : block.homeManifestations()) {
      store
          .records()
          .content(Ids.number(edition.id()))
          .ifPresent(record -> records.put(edition.id(), record));
    }
    return records;
  }

  private void each(Stage stage, String step, LongConsumer send) {
    long total = store.queue().sendingSize(stage);
    long done = 0;
    for (List<Long> items = store.queue().sendingAfter(stage, Long.MIN_VALUE, BATCH);
        !items.isEmpty();
        items = store.queue().sendingAfter(stage, items.get(items.size() - 1), BATCH)) {
      Transactions.stopIfAsked();
      items.forEach(send::accept);
      done += items.size();
      progress.report(step, done, total);
    }
  }
}
