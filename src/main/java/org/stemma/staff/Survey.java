package org.stemma.staff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.stemma.model.Coded;
import org.stemma.model.ContentType;
import org.stemma.model.Description;
import org.stemma.model.EditionDescription;
import org.stemma.model.HoldingsDescription;
import org.stemma.model.Item;
import org.stemma.model.Trait;
import org.stemma.store.DecisionLog;
import org.stemma.store.Ids;
import org.stemma.store.Store;
import org.stemma.store.StoredRecord;

/** What is amiss in the records that readers see. It reads every one of them. */
public final class Survey {
  private static final int EXAMPLES = 20;

  /** Something that a cataloguer can mend at the source. */
  public enum Flaw implements Coded {
    NO_TITLE,
    NO_LANGUAGE,
    NO_DATE,
    NOTHING_TO_GET,
    UNKNOWN_STATUS
  }

  /** An edition with a flaw. */
  public record Example(String id, String title, String record) {}

  /** How many editions have a flaw, and the first of them. */
  public record Finding(Flaw flaw, long editions, List<Example> examples) {}

  private final Store store;
  private final Map<Flaw, Long> counts = new EnumMap<>(Flaw.class);
  private final Map<Flaw, List<Example>> examples = new EnumMap<>(Flaw.class);

  private Survey(Store store) {
    this.store = store;
  }

  /** Stops if its thread is interrupted. */
  public static List<Finding> of(Store store) {
    Survey survey = new Survey(store);
    store.records().each(survey::visit);
    return survey.counts.entrySet().stream()
        .map(
            count ->
                new Finding(
                    count.getKey(),
                    count.getValue(),
                    survey.examples.getOrDefault(count.getKey(), List.of())))
        .toList();
  }

  /**
   * The decisions in force that have no effect, because every record or heading on one of their
   * sides has been deleted.
   */
  public static List<DecisionLog.Entry> idleDecisions(Store store) {
    return store.decisions().all().stream()
        .filter(entry -> entry.undoneBy().isEmpty())
        .filter(
            entry ->
                Stream.of(entry.decision().subjects(), entry.decision().targets())
                    .anyMatch(
                        side ->
                            !side.isEmpty()
                                && side.stream()
                                    .noneMatch(anchor -> AffectedMembers.isKnown(store, anchor))))
        .toList();
  }

  private void visit(StoredRecord record) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    if (record.state() == StoredRecord.State.SHOWN
        && description(record) instanceof EditionDescription edition) {
      for (Flaw flaw : flaws(record, edition)) {
        if (counts.merge(flaw, 1L, Long::sum) <= EXAMPLES) {
          examples
              .computeIfAbsent(flaw, first -> new ArrayList<>())
              .add(
                  new Example(
                      Ids.edition(record.id()), edition.title().name(), record.key().toString()));
        }
      }
    }
  }

  private List<Flaw> flaws(StoredRecord record, EditionDescription edition) {
    List<Item> items = new ArrayList<>(edition.items());
    boolean held = !edition.holdings().isEmpty() || !edition.links().isEmpty();
    for (StoredRecord separate : store.records().holdingsOf(record.key())) {
      held = true;
      if (description(separate) instanceof HoldingsDescription holdings) {
        items.addAll(holdings.items());
      }
    }
    boolean obtainable = held || !items.isEmpty();
    return Arrays.stream(Flaw.values())
        .filter(
            flaw ->
                switch (flaw) {
                  case NO_TITLE -> edition.title().main().equals("[Untitled]");
                  case NO_LANGUAGE ->
                      edition.languages().isEmpty() && edition.contentType() == ContentType.TEXT;
                  case NO_DATE -> edition.published() == null && !edition.has(Trait.UNIQUE_OBJECT);
                  case NOTHING_TO_GET -> !obtainable;
                  case UNKNOWN_STATUS ->
                      items.stream()
                          .anyMatch(
                              item ->
                                  item.status() == Item.Status.UNKNOWN
                                      && !item.statusNote().isEmpty());
                })
        .toList();
  }

  private Description description(StoredRecord record) {
    return store.records().description(record.id()).orElseThrow().unpack();
  }
}
