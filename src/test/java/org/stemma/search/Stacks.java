package org.stemma.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stemma.index.IndexWriter;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.Manifestation;
import org.stemma.model.Nomen;
import org.stemma.model.Relation;
import org.stemma.model.WorkBlock;
import org.stemma.settings.Settings;
import org.stemma.solr.SolrConnection;
import org.stemma.source.SourceRecord;
import org.stemma.source.Syntax;
import org.stemma.testing.TestSolr;

/** Builds a catalogue directly in the model, so that tests of searching need no clustering. */
final class Stacks {
  final List<WorkDraft> works = new ArrayList<>();
  final List<EditionDraft> editions = new ArrayList<>();
  private final Map<String, Entity> entities = new LinkedHashMap<>();

  WorkDraft work(String title) {
    WorkDraft work = new WorkDraft(this, "w" + (works.size() + 1), title);
    works.add(work);
    return work;
  }

  EntityRef person(String name, String... variants) {
    return entity(Heading.Kind.PERSON, name, variants);
  }

  EntityRef entity(Heading.Kind kind, String name, String... variants) {
    return entities
        .computeIfAbsent(
            kind + name,
            unused -> {
              Heading heading = Heading.of(kind, name);
              String id = (kind.isAgent() ? "a" : "s") + (entities.size() + 1);
              List<Nomen> nomens =
                  Stream.concat(Stream.of(name), Arrays.stream(variants))
                      .map(each -> Nomen.variant(Heading.of(kind, each)))
                      .toList();
              EntityRef ref = new EntityRef(id, kind, heading.display(), name, "");
              return new Entity(ref, nomens, List.of(), List.of(), List.of(), List.of(), true);
            })
        .ref();
  }

  void relate(EntityRef from, Relation relation, EntityRef to) {
    entities.computeIfPresent(
        from.kind() + from.filingName(),
        (key, e) ->
            new Entity(
                from,
                e.nomens(),
                List.of(),
                List.of(),
                List.of(),
                List.of(new Entity.Related(relation, to)),
                true));
  }

  /** An entity that only an authority record names. */
  void unused(EntityRef ref) {
    entities.computeIfPresent(
        ref.kind() + ref.filingName(),
        (key, e) -> new Entity(ref, e.nomens(), List.of(), List.of(), List.of(), List.of(), false));
  }

  WorkBlock block(WorkDraft work) {
    List<Manifestation> embodying =
        editions.stream().filter(e -> e.works.contains(work)).map(EditionDraft::build).toList();
    return new WorkBlock(
        work.build(),
        embodying,
        entities.values().stream().collect(toMap(e -> e.ref().id(), e -> e)));
  }

  Catalogue index() {
    return index(TestSolr.fresh(), Settings.defaults());
  }

  /** Commits now and then, so that the index has several segments. */
  Catalogue index(SolrConnection solr, Settings settings) {
    try (IndexWriter writer = IndexWriter.fresh(solr, settings)) {
      entities.values().forEach(writer::put);
      for (int i = 0; i < works.size(); i++) {
        put(writer, works.get(i));
        if (i % 25 == 24) {
          writer.commit();
        }
      }
      writer.commit();
    }
    return new Catalogue(solr, settings);
  }

  void put(IndexWriter writer, WorkDraft work) {
    WorkBlock block = block(work);
    writer.put(
        block,
        block.homeManifestations().stream()
            .collect(
                toMap(m -> m.id(), m -> new SourceRecord(Syntax.MARC21, m.id().getBytes(UTF_8)))));
  }
}
