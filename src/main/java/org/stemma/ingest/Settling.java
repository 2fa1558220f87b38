package org.stemma.ingest;

import java.time.Instant;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.stemma.model.Description;
import org.stemma.model.StemmaException;
import org.stemma.source.SourceRecord;
import org.stemma.store.Stage;
import org.stemma.store.Store;

/** Works through the queue, stage by stage, until only the index is left to bring up to date. */
final class Settling {
  /** The fact that is set while everything is being derived again under new rules. */
  static final String REDOING = "redoing";

  private static final String RULES = "rules";
  static final int BATCH = 2_000;

  private final Store store;
  private final Rules rules;
  private final Transactions transactions;
  private final Progress progress;

  Settling(Store store, Rules rules, Transactions transactions, Progress progress) {
    this.store = store;
    this.rules = rules;
    this.transactions = transactions;
    this.progress = progress;
  }

  /** Queues every record to be described again, if the rules are not those it was described by. */
  void noticeRules() {
    if (!store.facts().get(RULES).equals(rules.fingerprint())) {
      transactions.once(
          () -> {
            store.queue().addEverythingToDescribe();
            store.facts().set(REDOING, store.queue().size(Stage.DESCRIBE) > 0 ? "yes" : "");
            store.facts().set(RULES, rules.fingerprint());
          });
    }
  }

  void run() {
    if (store.queue().isEmpty()) {
      return;
    }
    Filing filing = new Filing(store, rules, Instant.now().getEpochSecond());
    EntityStage entities = new EntityStage(store, rules);
    drain("Describing again", Stage.DESCRIBE, most -> describe(filing, most));
    drain("Matching names", Stage.NAME, entities::resolve);
    drain("Linking names", Stage.ENTITY_LINKS, entities::link);
    drain("Weighing evidence", Stage.CLAIMS, new ClaimStage(store, rules)::run);
    drain("Finding works", Stage.CLAIM, new WorkStage(store)::run);
    transactions.once(
        () -> {
          store.queue().spreadToWorks();
          store.facts().set(REDOING, "");
        });
  }

  private void drain(String step, Stage stage, IntUnaryOperator batch) {
    long total = store.queue().size(stage);
    long[] done = {0};
    transactions.repeat(
        () -> {
          int taken = batch.applyAsInt(BATCH);
          done[0] += taken;
          if (taken > 0) {
            progress.report(step, Math.min(done[0], total), total);
          }
          return taken > 0;
        });
  }

  private int describe(Filing filing, int most) {
    List<Long> ids = store.queue().take(Stage.DESCRIBE, most);
    for (long id : ids) {
      store
          .records()
          .content(id)
          .ifPresent(
              content -> {
                Description before = store.records().description(id).orElseThrow().unpack();
                Described after = Described.of(describeOrKeep(content, before));
                filing.file(id, store.records().get(id).orElseThrow().key(), before, after);
                filing.rekey(after);
              });
    }
    return ids.size();
  }

  /** A record that was taken once is not lost because new rules would refuse it. */
  private Description describeOrKeep(SourceRecord content, Description before) {
    try {
      return rules.describer(content).describe(content);
    } catch (StemmaException e) {
      return before;
    }
  }
}
