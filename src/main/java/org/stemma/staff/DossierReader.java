package org.stemma.staff;

import static java.util.Comparator.comparingInt;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stemma.id.PublicId;
import org.stemma.ingest.Assembler;
import org.stemma.store.ClaimTable;
import org.stemma.store.Ids;
import org.stemma.store.Store;

/** Reads dossiers from the store. It caches what it reads, so make a new one after any change. */
final class DossierReader {
  private static final int TITLES_SHOWN = 3;
  private static final int RECORDS_SAMPLED = 40;

  private final Store store;
  private final Assembler assembler;

  DossierReader(Store store) {
    this.store = store;
    this.assembler = new Assembler(store);
  }

  /** Follows merges. The id of an edition leads to its first work. */
  Optional<Dossier> find(String id) {
    long number = Ids.number(id);
    if (PublicId.is(PublicId.EDITION, id)) {
      return store.claims().ofRecord(number).stream()
          .filter(ClaimTable.Row::embodies)
          .findFirst()
          .flatMap(row -> work(row.group()));
    }
    return current(id)
        .or(
            () ->
                store
                    .redirects()
                    .get(number)
                    .filter(redirect -> redirect.from().equals(id))
                    .flatMap(redirect -> current(redirect.to())));
  }

  private Optional<Dossier> current(String id) {
    long number = Ids.number(id);
    return (PublicId.is(PublicId.WORK, id) ? work(number) : entity(number))
        .filter(found -> found.id().equals(id));
  }

  Optional<Dossier> work(long number) {
    return assembler
        .work(number)
        .map(
            block ->
                new Dossier.OfWork(
                    block, store.works().get(number).orElseThrow().outline().creator()));
  }

  Optional<Dossier> entity(long number) {
    return store.entities().get(number).map(entity -> new Dossier.OfEntity(entity, forms(number)));
  }

  private List<Dossier.Form> forms(long entity) {
    List<Long> ids = store.names().inGroups(List.of(entity));
    Map<Long, Integer> uses = store.names().uses(ids);
    return store.names().rows(ids).stream()
        .map(
            row ->
                new Dossier.Form(
                    Long.toString(row.id()),
                    row.candidate().heading(),
                    row.candidate().authority() != null,
                    uses.getOrDefault(row.id(), 0),
                    titles(row.id())))
        .sorted(comparingInt(Dossier.Form::editions).reversed().thenComparing(Dossier.Form::pick))
        .toList();
  }

  private List<String> titles(long name) {
    return store.names().recordsUsing(List.of(name)).stream()
        .limit(RECORDS_SAMPLED)
        .flatMap(
            record ->
                store.claims().ofRecord(record).stream().filter(ClaimTable.Row::embodies).limit(1))
        .map(row -> row.candidate().naming().shown().name())
        .distinct()
        .limit(TITLES_SHOWN)
        .toList();
  }
}
