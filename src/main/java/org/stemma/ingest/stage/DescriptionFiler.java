package org.stemma.ingest.stage;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Name;
import org.stemma.cluster.Names;
import org.stemma.ingest.rules.Rules;
import org.stemma.model.AuthorityDescription;
import org.stemma.model.Description;
import org.stemma.model.EditionDescription;
import org.stemma.model.Heading;
import org.stemma.model.HoldingsDescription;
import org.stemma.model.Item;
import org.stemma.model.RecordKey;
import org.stemma.source.RecordKind;
import org.stemma.store.NameTable;
import org.stemma.store.Stage;
import org.stemma.store.Store;
import org.stemma.store.StoredRecord;
import org.stemma.text.Digest;

/** Puts descriptions into the store and takes them out, queueing whatever that affects. */
@Internal
public final class DescriptionFiler {
  private static final int REMEMBERED_NAMES = 500_000;

  private final Store store;
  private final NameTable names;
  private final Rules rules;
  private final long now;

  /** Names known to be stored and queued, which spares the commonest ones a query each. */
  private final Set<Long> queued = new HashSet<>();

  private final Set<Long> rekeyed = new HashSet<>();

  /** What this caches is only valid until another stage runs. */
  public DescriptionFiler(Store store, Rules rules, long now) {
    this.store = store;
    this.names = store.names();
    this.rules = rules;
    this.now = now;
  }

  public void file(
      long id, RecordKey key, @Nullable Description before, PreparedDescription after) {
    Description description = after.description();
    if (before != null) {
      withdraw(id, key, before, after.headings().keySet());
    }
    boolean hidden = PreparedDescription.isHidden(description);
    store
        .records()
        .describe(
            id,
            after.packed(),
            hidden ? StoredRecord.State.SUPPRESSED : StoredRecord.State.SHOWN,
            description instanceof HoldingsDescription holdings ? holdings.editionRecord() : null);
    Set<Long> kept = before == null ? Set.of() : PreparedDescription.headingsOf(before).keySet();
    after
        .headings()
        .forEach(
            (name, heading) -> {
              // Which series a heading means also depends on the author and publisher of its
              // editions.
              if (!kept.contains(name)
                  || (heading.kind() == Heading.Kind.SERIES && !description.equals(before))) {
                register(name, heading);
              }
            });
    names.use(after.headings().keySet(), id, description instanceof EditionDescription);
    store.copies().add(id, PreparedDescription.itemsOf(description));
    if (description instanceof AuthorityDescription authority) {
      fileAuthority(id, key, authority);
    } else if (description instanceof HoldingsDescription holdings) {
      touchEditions(key, holdings.editionRecord());
    } else {
      store.queue().add(Stage.CLAIMS, id);
    }
    if (before == null) {
      reassignHoldings(key);
    }
    if (hidden && description instanceof EditionDescription) {
      store.queue().add(Stage.INDEX_REMOVED_EDITION, id);
    }
  }

  public void delete(StoredRecord record) {
    store
        .records()
        .description(record.id())
        .ifPresent(packed -> withdraw(record.id(), record.key(), packed.unpack(), Set.of()));
    reassignHoldings(record.key());
    store.records().delete(record.id(), now);
    if (record.kind() == RecordKind.BIBLIOGRAPHIC) {
      store.queue().add(Stage.INDEX_REMOVED_EDITION, record.id());
    }
  }

  /**
   * A record that is imported again, even unchanged, overrides any status that was reported for its
   * copies earlier.
   */
  public void restoreStatuses(StoredRecord record) {
    Description description = store.records().description(record.id()).orElseThrow().unpack();
    List<Item> outdated =
        PreparedDescription.itemsOf(description).stream()
            .filter(
                item ->
                    item.status() != Item.Status.UNKNOWN
                        && store
                            .copies()
                            .status(item.barcode())
                            .filter(report -> report.asOf() <= now)
                            .isPresent())
            .toList();
    if (!outdated.isEmpty()) {
      store.copies().forgetReports(outdated);
      touchEditions(
          record.key(),
          description instanceof HoldingsDescription holdings
              ? holdings.editionRecord()
              : record.key().id());
    }
  }

  /** Stores a record's names again, since how they are read and keyed depends on the rules. */
  void rekey(PreparedDescription described) {
    if (rekeyed.size() >= REMEMBERED_NAMES) {
      rekeyed.clear();
    }
    for (NameTable.Row row :
        names.rows(described.headings().keySet().stream().filter(rekeyed::add).toList())) {
      store
          .queue()
          .addAll(
              Stage.NAME,
              names.replace(
                  row, rules.names.of(Objects.requireNonNull(described.headings().get(row.id())))));
    }
  }

  private void withdraw(long id, RecordKey key, Description description, Set<Long> stillUsed) {
    Set<Long> dropped = new HashSet<>(PreparedDescription.headingsOf(description).keySet());
    dropped.removeAll(stillUsed);
    if (description instanceof AuthorityDescription) {
      long own = Digest.of(Names.authorityAnchor(key));
      store.queue().addAll(Stage.ENTITY_LINKS, store.entities().linkedWith(List.of(own)));
      store.entities().forgetSeeAlso(own);
      dropped.add(own);
    } else if (description instanceof HoldingsDescription holdings) {
      touchEditions(key, holdings.editionRecord());
    } else {
      store.queue().add(Stage.CLAIMS, id);
    }
    store.setAside().remove(id);
    names.disuse(dropped, id);
    store.queue().addAll(Stage.NAME, dropped);
    store.copies().remove(id, PreparedDescription.itemsOf(description));
  }

  private void fileAuthority(long id, RecordKey key, AuthorityDescription authority) {
    Name name = rules.names.of(key, authority);
    long own = Digest.of(name.anchor());
    names.anchored(name.anchor()).stream()
        .findFirst()
        .ifPresentOrElse(
            row -> store.queue().addAll(Stage.NAME, names.replace(row, name)),
            () -> names.add(own, name));
    names.use(List.of(own), id, false);
    store.queue().add(Stage.NAME, own);
    authority
        .related()
        .forEach(
            related ->
                store
                    .entities()
                    .seeAlso(own, related.relation(), NameTable.idOf(related.target())));
  }

  private void register(long id, Heading heading) {
    if (queued.size() >= REMEMBERED_NAMES) {
      queued.clear();
    }
    if (queued.add(id)) {
      if (!names.has(id)) {
        names.add(id, rules.names.of(heading));
      }
      store.queue().add(Stage.NAME, id);
    }
  }

  /** An edition that comes or goes may take holdings from another agency's with the same number. */
  private void reassignHoldings(RecordKey key) {
    if (!key.agency().isEmpty() && !store.records().allHoldingsOf(key).isEmpty()) {
      touchEditions(key, key.id());
    }
  }

  private void touchEditions(RecordKey key, String number) {
    for (StoredRecord edition : store.records().numbered(key.source(), number)) {
      if (edition.kind() == RecordKind.BIBLIOGRAPHIC
          && edition.state() == StoredRecord.State.SHOWN) {
        store.records().touch(edition.id(), now);
        store.queue().addCopiesOf(edition.id());
      }
    }
  }
}
