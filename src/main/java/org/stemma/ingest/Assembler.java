package org.stemma.ingest;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Nature;
import org.stemma.cluster.Outline;
import org.stemma.cluster.Tally;
import org.stemma.ingest.assemble.CachedRows;
import org.stemma.ingest.assemble.CommonFacts;
import org.stemma.ingest.assemble.EditionAssembler;
import org.stemma.ingest.assemble.VersionLinks;
import org.stemma.ingest.assemble.WorkLinks;
import org.stemma.model.Attribute;
import org.stemma.model.Credit;
import org.stemma.model.Entity;
import org.stemma.model.Expression;
import org.stemma.model.Manifestation;
import org.stemma.model.Relationship;
import org.stemma.model.Work;
import org.stemma.model.WorkAuthorityDescription;
import org.stemma.model.WorkBlock;
import org.stemma.store.ClaimTable;
import org.stemma.store.Ids;
import org.stemma.store.Store;
import org.stemma.store.StoredWork;

/**
 * Puts works and editions together from the store. It remembers what it reads, so use it briefly.
 */
public final class Assembler {
  private final Store store;
  private final CachedRows reader;
  private final EditionAssembler editions;
  private final WorkLinks workLinks;
  private final VersionLinks versionLinks;

  public Assembler(Store store) {
    this.store = store;
    this.reader = new CachedRows(store);
    this.editions = new EditionAssembler(store, reader);
    this.workLinks = new WorkLinks(store, reader);
    this.versionLinks = new VersionLinks(reader);
  }

  public Optional<Manifestation> edition(long record) {
    return editions.of(record);
  }

  public Optional<WorkBlock> work(long number) {
    return reader.work(number).flatMap(work -> block(number, work));
  }

  private Optional<WorkBlock> block(long number, StoredWork stored) {
    List<ClaimTable.Row> rows =
        store.claims().ofWork(number).stream()
            .flatMap(id -> reader.claim(id).stream())
            .sorted(comparing(row -> row.candidate().anchor()))
            .toList();
    Map<Long, Manifestation> byRecord = new LinkedHashMap<>();
    List<ClaimTable.Row> embodying =
        rows.stream()
            .filter(ClaimTable.Row::embodies)
            .sorted(
                comparing(
                    row -> row.candidate().publication().year(),
                    Comparator.nullsLast(naturalOrder())))
            .toList();
    embodying.forEach(
        row -> editions.of(row.record()).ifPresent(edition -> byRecord.put(row.record(), edition)));
    if (byRecord.isEmpty()) {
      return Optional.empty();
    }
    Map<Long, List<ClaimTable.Row>> byVersion =
        Tally.by(
            embodying.stream().filter(row -> byRecord.containsKey(row.record())).toList(),
            row -> row.placement().version().now());
    List<WorkAuthorityDescription.Declared> declared = declared(rows);
    Map<Long, List<Relationship>> derivations = versionLinks.of(stored, rows, declared);
    List<Expression> versions =
        stored.versions().stream()
            .filter(version -> byVersion.containsKey(version.id()))
            .map(
                version ->
                    expression(
                        version,
                        requireNonNull(byVersion.get(version.id())),
                        byRecord,
                        derivations.getOrDefault(version.id(), List.of())))
            .toList();
    CommonFacts facts = new CommonFacts(stored, rows, byRecord);
    Outline outline = stored.outline();
    Work work =
        new Work(
            Ids.work(number),
            outline.kind(),
            outline.title(),
            facts.otherTitles(),
            credits(outline.credits()),
            outline.year(),
            outline.originalLanguage(),
            facts.statements(),
            Stream.concat(
                    facts.subjects().stream(),
                    declared.stream()
                        .flatMap(said -> said.subjects().stream())
                        .flatMap(subject -> reader.ref(subject).stream()))
                .distinct()
                .toList(),
            facts.origins().stream()
                .flatMap(place -> reader.ref(place).stream())
                .distinct()
                .toList(),
            facts.series(),
            facts.classifications(),
            facts.identifiers(),
            workLinks.ofWork(number, rows),
            versions,
            outline.localTitles());
    List<Manifestation> manifestations = List.copyOf(byRecord.values());
    return Optional.of(new WorkBlock(work, manifestations, entities(work, manifestations)));
  }

  /** What the sources that declare the work say of it in a record of its own. */
  private List<WorkAuthorityDescription.Declared> declared(List<ClaimTable.Row> rows) {
    return rows.stream()
        .filter(
            row ->
                row.candidate().kind() == Claim.Kind.AUTHORITY
                    && row.candidate().nature() == Nature.DECLARED)
        .flatMap(row -> store.records().description(row.record()).stream())
        .flatMap(
            packed ->
                packed.unpack() instanceof WorkAuthorityDescription work
                    ? Stream.ofNullable(work.declared())
                    : Stream.empty())
        .toList();
  }

  private Expression expression(
      StoredWork.Version version,
      List<ClaimTable.Row> rows,
      Map<Long, Manifestation> byRecord,
      List<Relationship> relationships) {
    Outline.Variant outline = version.outline();
    String responsibility =
        rows.stream()
            .filter(row -> row.candidate().kind() == Claim.Kind.MAIN)
            .map(
                row ->
                    requireNonNull(byRecord.get(row.record()))
                        .description()
                        .first(Attribute.RESPONSIBILITY))
            .filter(statement -> !statement.isEmpty())
            .findFirst()
            .orElse("");
    return new Expression(
        Ids.version(version.id()),
        outline.title(),
        outline.languages(),
        outline.content(),
        responsibility,
        outline.revision(),
        outline.abridged(),
        credits(outline.credits()),
        outline.year(),
        relationships,
        rows.stream().map(row -> Ids.edition(row.record())).distinct().toList());
  }

  private List<Credit> credits(List<Outline.Maker> makers) {
    return makers.stream()
        .flatMap(
            maker ->
                reader
                    .entities
                    .of(maker.entity())
                    .filter(Entity::isNamed)
                    .map(entity -> new Credit(entity.ref(), maker.role()))
                    .stream())
        .toList();
  }

  private Map<String, Entity> entities(Work work, List<Manifestation> manifestations) {
    Map<String, Entity> entities = new TreeMap<>();
    for (String id : WorkBlock.entityIds(work, manifestations)) {
      reader.entities.of(id).ifPresent(entity -> entities.put(id, entity));
    }
    return entities;
  }
}
