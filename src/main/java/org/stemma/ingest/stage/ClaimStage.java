package org.stemma.ingest.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Claims;
import org.stemma.concurrent.OrderedParallelMap;
import org.stemma.ingest.assemble.EntityCache;
import org.stemma.ingest.rules.Rules;
import org.stemma.model.Description;
import org.stemma.model.EditionDescription;
import org.stemma.model.Entity;
import org.stemma.model.Heading;
import org.stemma.store.ClaimTable;
import org.stemma.store.Packed;
import org.stemma.store.Stage;
import org.stemma.store.Store;
import org.stemma.store.StoredRecord;

/** Makes the claims of queued records, and queues those that differ from before for clustering. */
@Internal
public final class ClaimStage {
  private static final int RECORDS_IN_A_JOB = 100;

  private record Pending(
      StoredRecord record, Optional<Description> description, @Nullable Throwable failure) {}

  private record Made(
      StoredRecord record, List<ClaimTable.Prepared> claims, @Nullable Throwable failure) {}

  private final Store store;
  private final ClaimReplacer replacer;
  private final Rules rules;
  private final EntityCache entities;

  /**
   * Most of what jobs look up is read for them beforehand, so that they seldom wait for the store.
   */
  private final Map<Heading, Entity> readAhead = new ConcurrentHashMap<>();

  public ClaimStage(Store store, Rules rules) {
    this.store = store;
    this.replacer = new ClaimReplacer(store);
    this.rules = rules;
    this.entities = new EntityCache(store);
  }

  public int run(int most) {
    List<Long> ids = store.queue().take(Stage.CLAIMS, most);
    readAhead.clear();
    Claims claims = new Claims(rules.vocabulary, this::entityOf);
    List<Long> added = new ArrayList<>();
    try (OrderedParallelMap<List<Made>> relay =
        new OrderedParallelMap<>(made -> made.forEach(one -> save(one, added)))) {
      for (List<Long> part : OrderedParallelMap.inParts(ids, RECORDS_IN_A_JOB)) {
        List<Pending> pending = part.stream().flatMap(id -> read(id).stream()).toList();
        relay.add(() -> pending.stream().map(one -> make(claims, one)).toList());
      }
      relay.finish();
    }
    store.queue().addAll(Stage.CLAIM, added);
    store.queue().addAll(Stage.SHOWN, ids);
    return ids.size();
  }

  private synchronized Optional<Pending> read(long id) {
    return store.records().get(id).map(this::read);
  }

  private Pending read(StoredRecord record) {
    try {
      Optional<Description> description =
          record.state() == StoredRecord.State.SHOWN
              ? store.records().description(record.id()).map(Packed::unpack)
              : Optional.empty();
      if (description.orElse(null) instanceof EditionDescription edition) {
        edition
            .contributions()
            .forEach(
                one ->
                    readAhead.computeIfAbsent(
                        one.agent(), agent -> entities.of(agent).orElse(null)));
      }
      return new Pending(record, description, null);
    } catch (RuntimeException e) {
      SetAside.throwIfGeneral(e);
      return new Pending(record, Optional.empty(), e);
    }
  }

  private static Made make(Claims claims, Pending one) {
    try {
      return new Made(
          one.record(),
          one
              .description()
              .map(description -> claims.of(one.record().key(), description))
              .orElse(List.of())
              .stream()
              .limit(ClaimTable.MOST_PER_RECORD)
              .map(ClaimTable.Prepared::of)
              .toList(),
          one.failure());
    } catch (RuntimeException | StackOverflowError e) {
      SetAside.throwIfGeneral(e);
      return new Made(one.record(), List.of(), e);
    }
  }

  private Entity entityOf(Heading heading) {
    Entity entity = readAhead.get(heading);
    return entity == null ? storedEntity(heading) : entity;
  }

  /** Jobs call this on other threads, which is why every use of the store takes the lock. */
  private synchronized Entity storedEntity(Heading heading) {
    return entities
        .of(heading)
        .orElseThrow(() -> new IllegalStateException("No entity for " + heading));
  }

  private synchronized void save(Made made, List<Long> added) {
    if (made.failure() == null) {
      added.addAll(replacer.replace(made.record(), made.claims()));
    } else {
      SetAside.record(store, made.record().id(), "weighing its evidence", made.failure());
    }
  }
}
