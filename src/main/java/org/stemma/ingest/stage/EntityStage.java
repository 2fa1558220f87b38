package org.stemma.ingest.stage;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Decisions;
import org.stemma.cluster.Entities;
import org.stemma.cluster.Name;
import org.stemma.cluster.Names;
import org.stemma.cluster.Suggestion;
import org.stemma.cluster.series.SeriesOrigin;
import org.stemma.ingest.ids.Minting;
import org.stemma.ingest.ids.Redirecting;
import org.stemma.ingest.rules.Rules;
import org.stemma.model.Description;
import org.stemma.model.EditionDescription;
import org.stemma.model.Entity;
import org.stemma.store.Ids;
import org.stemma.store.Minted;
import org.stemma.store.NameTable;
import org.stemma.store.Stage;
import org.stemma.store.Store;
import org.stemma.store.SuggestionTable;

/** Ties queued names to entities, and keeps the entities and their links up to date. */
@Internal
public final class EntityStage {
  /** A series with more editions is judged by its heading alone, to keep small imports quick. */
  private static final int MOST_EDITIONS_READ = 500;

  private final Store store;
  private final NameTable names;
  private final Rules rules;

  public EntityStage(Store store, Rules rules) {
    this.store = store;
    this.names = store.names();
    this.rules = rules;
  }

  /** Does the blocks of the next queued names, and says how many names it took off the queue. */
  public int resolve(int most) {
    List<Long> seeds = store.queue().take(Stage.NAME, most);
    if (seeds.isEmpty()) {
      return 0;
    }
    Decisions decisions = store.decisions().inForce();
    List<NameTable.Row> rows = BlockClosure.of(seeds, names, decisions);
    List<Long> ids = rows.stream().map(NameTable.Row::id).toList();
    Map<Long, Integer> uses = names.uses(ids);
    Map<Long, Entity> before = new HashMap<>();
    rows.stream()
        .map(NameTable.Row::group)
        .filter(number -> number > 0)
        .distinct()
        .forEach(
            number -> store.entities().get(number).ifPresent(entity -> before.put(number, entity)));
    store.queue().addAll(Stage.ENTITY_LINKS, store.entities().linkedWith(ids));
    Map<String, NameTable.Row> inUse = new HashMap<>();
    rows.forEach(
        row -> {
          if (uses.containsKey(row.id())) {
            inUse.put(row.candidate().anchor(), row);
          } else {
            names.delete(row);
          }
        });
    Function<Name, NameTable.Row> rowOf = name -> requireNonNull(inUse.get(name.anchor()));
    ToIntFunction<Name> usesOf = name -> uses.getOrDefault(rowOf.apply(name).id(), 0);
    Names.Result result =
        rules.names.cluster(
            inUse.values().stream().map(NameTable.Row::candidate).toList(),
            usesOf,
            name -> originOf(rowOf.apply(name).id(), usesOf.applyAsInt(name)),
            decisions);
    Minting minting =
        new Minting(
            result.entities().stream()
                .map(group -> group.stream().map(name -> rowOf.apply(name).entity()).toList())
                .toList(),
            number -> store.entities().get(number).isPresent(),
            store.facts());
    Set<Long> kept = new HashSet<>();
    Redirecting redirects = new Redirecting(store);
    Set<Name> withNamesakes = Entities.withNamesakes(result.entities(), usesOf);
    for (int i = 0; i < result.entities().size(); i++) {
      List<Name> group = result.entities().get(i);
      long number = minting.numberOf(i);
      Name preferred = Entities.preferred(group, usesOf);
      Entity old = before.get(number);
      Entity entity =
          Entities.of(
              old == null ? Ids.entity(preferred.heading().kind(), number) : old.ref().id(),
              group,
              preferred,
              group.stream().anyMatch(name -> usesOf.applyAsInt(name) > 0));
      if (withNamesakes.contains(preferred)) {
        entity = Entities.toldApart(entity, group);
      }
      kept.add(number);

      if (!decisions.about(group).isEmpty()) {
        store.queue().add(Stage.ENTITY_LINKS, number);
      }
      for (Name name : group) {
        NameTable.Row row = rowOf.apply(name);
        Entity was = before.get(row.group());
        redirects.moved(row.id(), was == null ? "" : was.ref().id(), entity.ref().id());
        place(row, minting.place(row.entity(), i));
      }
      save(number, old, old == null ? entity : withLinks(entity, old.related()));
    }
    before.keySet().stream().filter(number -> !kept.contains(number)).forEach(this::retire);
    redirects.save(minting);
    store.queue().addAll(Stage.ENTITY_LINKS, store.entities().linkedWith(ids));
    store.suggestions().forget(SuggestionTable.About.ENTITIES, ids);
    result
        .suggestions()
        .forEach(
            s ->
                store
                    .suggestions()
                    .add(
                        SuggestionTable.About.ENTITIES,
                        new Suggestion<>(
                            s.kind(),
                            rowOf.apply(s.one()).id(),
                            rowOf.apply(s.other()).id(),
                            s.reason(),
                            usesOf.applyAsInt(s.one()) + usesOf.applyAsInt(s.other()))));
    return seeds.size() + store.queue().remove(Stage.NAME, ids).size();
  }

  /** Gives the next queued entities their links, now that every name has its entity. */
  public int link(int most) {
    List<Long> numbers = store.queue().take(Stage.ENTITY_LINKS, most);
    EntityLinks links = new EntityLinks(store);
    for (long number : numbers) {
      store
          .entities()
          .get(number)
          .ifPresent(entity -> save(number, entity, withLinks(entity, links.of(number))));
    }
    return numbers.size();
  }

  private SeriesOrigin originOf(long name, int editions) {
    return editions > MOST_EDITIONS_READ
        ? SeriesOrigin.UNKNOWN
        : SeriesOrigin.of(
            names.recordsUsing(List.of(name)).stream()
                .flatMap(record -> store.records().description(record).stream())
                .map(packed -> (Description) packed.unpack())
                .filter(EditionDescription.class::isInstance)
                .map(EditionDescription.class::cast)
                .toList());
  }

  private void place(NameTable.Row row, Minted entity) {
    if (!entity.equals(row.entity())) {
      names.place(row.id(), entity);
      if (row.group() > 0) {
        store.queue().addAll(Stage.CLAIMS, names.recordsUsing(List.of(row.id())));
      }
    }
  }

  private void save(long number, @Nullable Entity old, Entity entity) {
    if (!entity.equals(old)) {
      store.entities().put(number, entity);
      store.queue().add(Stage.INDEX_ENTITY, number);
      if (old != null) {
        store.queue().addAll(Stage.CLAIMS, names.recordsUsing(names.inGroups(List.of(number))));
      }
    }
  }

  private void retire(long number) {
    store.entities().delete(number);
    store.queue().add(Stage.INDEX_ENTITY, number);
  }

  private static Entity withLinks(Entity entity, List<Entity.Related> related) {
    return new Entity(
        entity.ref(),
        entity.nomens(),
        entity.identifiers(),
        entity.statements(),
        entity.classifications(),
        related,
        entity.used());
  }
}
