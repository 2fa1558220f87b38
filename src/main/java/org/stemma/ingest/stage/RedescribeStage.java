package org.stemma.ingest.stage;

import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.stemma.annotation.Internal;
import org.stemma.ingest.rules.Rules;
import org.stemma.ingest.rules.RulesInForce;
import org.stemma.model.Description;
import org.stemma.model.HoldingsDescription;
import org.stemma.model.StemmaException;
import org.stemma.source.SourceRecord;
import org.stemma.store.Stage;
import org.stemma.store.Store;
import org.stemma.store.StoredRecord;

/**
 * Describes stored records again after a change of rules, and dates those that readers see
 * differently.
 */
@Internal
public final class RedescribeStage {
  private final Store store;
  private final Rules rules;
  private final DescriptionFiler filing;
  private final Predicate<SourceRecord> publicCopyChanges;

  public RedescribeStage(Store store, Rules rules) {
    this.store = store;
    this.rules = rules;
    this.filing = new DescriptionFiler(store, rules, Instant.now().getEpochSecond());
    this.publicCopyChanges = RulesInForce.publicCopyChanges(store, rules);
  }

  public int run(int most) {
    long now = Instant.now().getEpochSecond();

    List<Long> ids = store.queue().take(Stage.DESCRIBE, most);
    for (long id : ids) {
      store.records().content(id).ifPresent(content -> redescribe(id, content, now));
    }
    return ids.size();
  }

  private void redescribe(long id, SourceRecord content, long now) {
    StoredRecord record = store.records().get(id).orElseThrow();
    Description before = store.records().description(id).orElseThrow().unpack();
    PreparedDescription after;
    boolean differs;
    try {
      after = PreparedDescription.of(describeOrKeep(content, before));
      boolean shown = !PreparedDescription.isHidden(after.description());
      differs =
          shown != (record.state() == StoredRecord.State.SHOWN)
              || (shown
                  && (!before.equals(after.description()) || publicCopyChanges.test(content)));
    } catch (RuntimeException | StackOverflowError e) {
      SetAside.record(store, id, "describing it", e);
      return;
    }
    // Storing a holdings record marks its editions as changed, and harvesters would then fetch them
    // for nothing.
    if (differs || !(before instanceof HoldingsDescription)) {
      filing.file(id, record.key(), before, after);
      filing.rekey(after);
    }
    if (differs) {
      store.records().touch(id, now);
    }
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
