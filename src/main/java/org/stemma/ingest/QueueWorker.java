package org.stemma.ingest;

import java.util.function.IntUnaryOperator;
import org.stemma.ingest.rules.Rules;
import org.stemma.ingest.rules.RulesInForce;
import org.stemma.ingest.stage.ClaimStage;
import org.stemma.ingest.stage.EntityStage;
import org.stemma.ingest.stage.RedescribeStage;
import org.stemma.ingest.stage.Transactions;
import org.stemma.ingest.stage.WorkStage;
import org.stemma.store.Stage;
import org.stemma.store.Store;

/** Works through the queue, stage by stage, until only the index is left to bring up to date. */
final class QueueWorker {

  static final int BATCH = 2_000;

  private final Store store;
  private final Rules rules;
  private final Transactions transactions;
  private final Progress progress;

  QueueWorker(Store store, Rules rules, Transactions transactions, Progress progress) {
    this.store = store;
    this.rules = rules;
    this.transactions = transactions;
    this.progress = progress;
  }

  void run() {
    if (store.queue().isEmpty()) {
      return;
    }
    if (store.queue().size(Stage.DESCRIBE) > 0) {
      drain("Describing again", Stage.DESCRIBE, new RedescribeStage(store, rules)::run);
    }
    EntityStage entities = new EntityStage(store, rules);
    drain("Matching names", Stage.NAME, entities::resolve);
    drain("Linking names", Stage.ENTITY_LINKS, entities::link);
    drain("Weighing evidence", Stage.CLAIMS, new ClaimStage(store, rules)::run);
    drain("Finding works", Stage.CLAIM, new WorkStage(store)::run);
    transactions.once(
        () -> {
          store.queue().spreadToWorks();
          RulesInForce.finishRedoing(store);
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
}
