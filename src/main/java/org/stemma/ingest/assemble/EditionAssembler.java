package org.stemma.ingest.assemble;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Nature;
import org.stemma.collect.LruCache;
import org.stemma.model.Credit;
import org.stemma.model.EditionDescription;
import org.stemma.model.Embodiment;
import org.stemma.model.HoldingsDescription;
import org.stemma.model.Item;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.Relation;
import org.stemma.model.Relationship;
import org.stemma.model.SerialHolding;
import org.stemma.model.SeriesPlace;
import org.stemma.store.ClaimTable;
import org.stemma.store.CopyTable;
import org.stemma.store.Ids;
import org.stemma.store.Store;
import org.stemma.store.StoredRecord;

/** Puts an edition together: its description, entities, contents, copies and linked editions. */
@Internal
public final class EditionAssembler {
  private static final int MOST = 2_000;

  private final Store store;
  private final CachedRows reader;
  private final LruCache<Long, Optional<Manifestation>> recent = new LruCache<>(MOST);
  private final LruCache<Long, Optional<Manifestation>> hosts = new LruCache<>(MOST);

  public EditionAssembler(Store store, CachedRows reader) {
    this.store = store;
    this.reader = reader;
  }

  public Optional<Manifestation> of(long id) {
    return recent.get(
        id,
        unused ->
            alone(id)
                .map(
                    edition ->
                        hostOf(id).map(host -> Pieces.inHost(edition, host)).orElse(edition)));
  }

  private Optional<Manifestation> alone(long id) {
    return store
        .records()
        .get(id)
        .filter(record -> record.state() == StoredRecord.State.SHOWN)
        .flatMap(this::assemble);
  }

  /** Of several hosts that the record names by number, the first with copies or online access. */
  private Optional<Manifestation> hostOf(long record) {
    return reader.claimsOf(record).stream()
        .filter(
            row ->
                row.placement().target() > 0
                    && row.candidate().tie().relation() == Relation.PART_OF
                    && row.candidate().nature() != Nature.DECLARED
                    && WorkLinks.isBetweenEditions(row))
        .map(row -> ClaimTable.recordOf(row.placement().target()))
        .flatMap(id -> hosts.get(id, this::alone).stream())
        .min(comparing(host -> !Pieces.hasCopies(host) && !host.hasOnlineAccess()));
  }

  private Optional<Manifestation> assemble(StoredRecord record) {
    List<Embodiment> embodiments = embodiments(record.id());
    if (embodiments.isEmpty()
        || !(store.records().description(record.id()).orElseThrow().unpack()
            instanceof EditionDescription description)) {
      return Optional.empty();
    }
    List<Item> items = new ArrayList<>(current(description.items(), record));
    List<SerialHolding> holdings = new ArrayList<>(description.holdings());
    List<Link> links = new ArrayList<>(description.links());
    boolean hidesCopies = description.hidesCopies();
    for (StoredRecord separate : store.records().allHoldingsOf(record.key())) {
      if (separate.state() != StoredRecord.State.SHOWN) {
        hidesCopies = true;
      } else if (store.records().description(separate.id()).orElseThrow().unpack()
          instanceof HoldingsDescription more) {
        hidesCopies |= more.hidesCopies();
        // A system may export a copy both in the bibliographic record and in a holdings record. The
        // holdings record says more.
        Set<String> barcodes =
            more.items().stream()
                .map(Item::barcode)
                .filter(barcode -> !barcode.isEmpty())
                .collect(toSet());
        items.removeIf(item -> barcodes.contains(item.barcode()));
        items.addAll(current(more.items(), separate));
        holdings.addAll(more.holdings());
        links.addAll(more.links());
      }
    }
    return Optional.of(
        new Manifestation(
            Ids.edition(record.id()),
            record.key(),
            withoutCopies(description, hidesCopies),
            description.contributions().stream()
                .flatMap(
                    c -> reader.ref(c.agent()).map(agent -> new Credit(agent, c.role())).stream())
                .distinct()
                .toList(),
            description.subjects().stream()
                .flatMap(subject -> reader.ref(subject).stream())
                .distinct()
                .toList(),
            description.series().stream()
                .flatMap(
                    entry ->
                        reader
                            .ref(entry.series())
                            .map(series -> new SeriesPlace(series, entry.number()))
                            .stream())
                .distinct()
                .toList(),
            embodiments,
            relationships(record.id()),
            items,
            holdings,
            links.stream().distinct().toList(),
            record.added(),
            record.touched()));
  }

  private List<Item> current(List<Item> items, StoredRecord record) {
    return items.stream()
        .map(
            item ->
                (item.barcode().isEmpty()
                        ? Optional.<CopyTable.Reported>empty()
                        : store.copies().status(item.barcode()))
                    .map(
                        later ->
                            item.withStatus(
                                later.report().status(),
                                later.report().note(),
                                later.report().due(),
                                later.asOf()))
                    .orElseGet(
                        () ->
                            item.withStatus(
                                item.status(), item.statusNote(), item.due(), record.changed())))
        .toList();
  }

  private List<Embodiment> embodiments(long record) {
    List<Embodiment> embodiments = new ArrayList<>();
    Set<Long> versions = new HashSet<>();
    for (ClaimTable.Row row : reader.claimsOf(record)) {
      // Two entries in one record may turn out to be the same version.
      if (row.embodies() && versions.add(row.placement().version().now())) {
        Claim claim = row.candidate();
        reader
            .work(row.group())
            .ifPresent(
                work ->
                    embodiments.add(
                        new Embodiment(
                            Ids.work(row.group()),
                            Ids.version(row.placement().version().now()),
                            Ids.edition(record),
                            claim.kind() == Claim.Kind.MAIN
                                ? Embodiment.Role.MAIN
                                : Embodiment.Role.CONTAINED,
                            claim.naming().shown().name(),
                            work.outline().title().full(),
                            work.outline().creator(),
                            reason(row))));
      }
    }
    return embodiments;
  }

  private static String reason(ClaimTable.Row row) {
    String reason = (row.candidate().tie().reason() + " " + row.placement().reason()).strip();
    return reason.isEmpty() ? "No other record is of this work." : reason;
  }

  private List<Relationship> relationships(long record) {
    List<Relationship> found = new ArrayList<>();
    for (ClaimTable.Row row : reader.claimsOf(record)) {
      Claim claim = row.candidate();
      if (WorkLinks.isBetweenEditions(row)) {
        Optional<Relationship> held =
            row.placement().target() == 0
                ? Optional.empty()
                : to(
                    ClaimTable.recordOf(row.placement().target()),
                    claim.tie().relation(),
                    claim.tie().label(),
                    claim);
        held.or(
                () ->
                    claim.kind() == Claim.Kind.REFERENCE
                        ? Optional.of(CachedRows.toWhatIsLacking(claim, claim.tie().relation()))
                        : Optional.empty())
            .ifPresent(found::add);
      }
    }
    store.claims().naming(record).stream()
        .flatMap(id -> reader.claim(id).stream())
        .filter(WorkLinks::isBetweenEditions)
        .sorted(comparing(row -> row.candidate().anchor()))
        .forEach(
            row ->
                to(row.record(), row.candidate().tie().relation().inverse(), "", row.candidate())
                    .ifPresent(found::add));
    return WorkLinks.distinct(found);
  }

  private Optional<Relationship> to(long record, Relation relation, String label, Claim because) {
    return reader.claimsOf(record).stream()
        .filter(ClaimTable.Row::embodies)
        .map(ClaimTable.Row::candidate)
        .findFirst()
        .map(
            claim ->
                new Relationship(
                    relation,
                    Ids.edition(record),
                    claim.naming().shown().name(),
                    claim.creator() == null ? "" : claim.creator().name(),
                    claim.publication().year(),
                    label,
                    because.tie().reason()));
  }

  private static EditionDescription withoutCopies(EditionDescription d, boolean hidesCopies) {
    return new EditionDescription(
        d.titles(),
        d.contributions(),
        d.statements(),
        d.identifiers(),
        d.languages(),
        d.originalLanguages(),
        d.formats(),
        d.contentType(),
        d.traits(),
        d.published(),
        d.firstAppeared(),
        d.subjects(),
        d.origins(),
        d.series(),
        d.classifications(),
        d.references(),
        List.of(),
        List.of(),
        List.of(),
        false,
        List.of(),
        hidesCopies,
        List.of());
  }
}
