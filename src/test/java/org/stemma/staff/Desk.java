package org.stemma.staff;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.stemma.cluster.Decision;
import org.stemma.ingest.Decider;
import org.stemma.ingest.ImportOptions;
import org.stemma.ingest.Importer;
import org.stemma.ingest.Library;
import org.stemma.ingest.Progress;
import org.stemma.model.Manifestation;
import org.stemma.model.Relation;
import org.stemma.model.Relationship;
import org.stemma.read.Inputs;
import org.stemma.read.ReadOptions;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.source.Reading;
import org.stemma.store.ClaimTable;
import org.stemma.store.Ids;
import org.stemma.store.RedirectTable;
import org.stemma.store.Store;

/** A catalogue with no index, and a librarian who goes through previews as the workbench does. */
final class Desk {
  final Library library;
  final Workbench workbench;

  Desk(Path folder) {
    library = new Library(new DataFolder(folder).create(), Settings.defaults());
    workbench = new Workbench(library);
  }

  Desk take(List<Reading> readings) {
    return take(readings::forEach);
  }

  Desk take(Path file) {
    return take(sink -> new Inputs(ReadOptions.DEFAULTS, List.of()).read(file, sink));
  }

  private Desk take(Consumer<Consumer<Reading>> input) {
    try (Importer importer =
        new Importer(library, ImportOptions.DEFAULTS, Progress.NONE, rejection -> {})) {
      importer.take(input);
    }
    return library.snapshot(store -> this);
  }

  /** Makes a decision, checks that it turned out as previewed, and gives its number. */
  long decide(Decision.Action action, String id, List<String> picks, String other) {
    Proposal proposal =
        new Proposal(
            action,
            id,
            picks,
            other,
            action == Decision.Action.RELATE ? Relation.FOLLOWS : null,
            "");
    Preview preview = workbench.preview(proposal);
    DraftDecision draft = library.snapshot(store -> new DecisionDrafter(store, proposal).draft());
    write(
        store ->
            Decider.decide(
                store, draft.decision(), draft.summary(), "desk", Instant.now().getEpochSecond()));
    assertAsPreviewed(preview);
    return library.snapshot(store -> store.decisions().count());
  }

  void undo(long number) {
    Preview preview = workbench.previewUndo(number);
    write(store -> Decider.undo(store, number, "desk", Instant.now().getEpochSecond()));
    assertAsPreviewed(preview);
  }

  private void assertAsPreviewed(Preview preview) {
    preview
        .after()
        .forEach(dossier -> assertThat(workbench.dossier(dossier.id())).contains(dossier));
  }

  private void write(Consumer<Store> change) {
    try (Store store = library.store()) {
      store.write(() -> change.accept(store));
    }
    library.snapshot(store -> store);
  }

  /** The work of every claim that embodies one, by anchor. */
  Map<String, String> works() {
    return places(row -> Ids.work(row.group()));
  }

  Map<String, String> versions() {
    return places(row -> Ids.version(row.placement().version().now()));
  }

  private Map<String, String> places(Function<ClaimTable.Row, String> id) {
    return library.snapshot(
        store -> {
          Map<String, String> places = new TreeMap<>();
          store
              .records()
              .each(
                  record ->
                      store.claims().ofRecord(record.id()).stream()
                          .filter(ClaimTable.Row::embodies)
                          .forEach(row -> places.put(row.candidate().anchor(), id.apply(row))));
          return places;
        });
  }

  /** The entity of every heading, by anchor. */
  Map<String, String> people() {
    return library.snapshot(
        store -> {
          Map<String, String> places = new TreeMap<>();
          store
              .entities()
              .each(
                  entity ->
                      store
                          .names()
                          .rows(store.names().inGroups(List.of(Ids.number(entity.ref().id()))))
                          .forEach(row -> places.put(row.candidate().anchor(), entity.ref().id())));
          return places;
        });
  }

  /** What a split or a move can pick in a work or person. */
  List<String> picks(String id) {
    Dossier dossier = workbench.dossier(id).orElseThrow();
    return dossier instanceof Dossier.OfWork work
        ? work.block().manifestations().stream().map(Manifestation::id).toList()
        : ((Dossier.OfEntity) dossier).forms().stream().map(Dossier.Form::pick).toList();
  }

  Set<String> related(String id) {
    Dossier dossier = workbench.dossier(id).orElseThrow();
    return dossier instanceof Dossier.OfWork work
        ? work.block().work().relationships().stream()
            .filter(
                link -> link.relation() == Relation.FOLLOWS || link.relation() == Relation.PRECEDES)
            .map(Relationship::targetId)
            .collect(toSet())
        : ((Dossier.OfEntity) dossier)
            .entity().related().stream().map(link -> link.target().id()).collect(toSet());
  }

  /** The id itself, or the one that it leads to. */
  String opened(String id) {
    return library.snapshot(
        store -> store.redirects().get(Ids.number(id)).map(RedirectTable.Redirect::to).orElse(id));
  }
}
