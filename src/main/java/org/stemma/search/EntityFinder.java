package org.stemma.search;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.solr.common.SolrDocumentList;
import org.stemma.index.DocumentType;
import org.stemma.index.Fields;
import org.stemma.index.Keys;
import org.stemma.index.Tokens;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.solr.SolrConnection;

/** Looks people, subjects, places and series up by id and by name. */
final class EntityFinder {
  static final int MOST_WORDS = 8;
  private static final int EXACT_NAME = 1000;
  private static final int WHOLE_WORD = 50;
  private static final int CANDIDATES = 12;
  private static final int MOST_NAMESAKES = 20;

  /** An entity with a name that was searched for, and whether that is all of the name. */
  record Named(EntityRef entity, boolean exact) {}

  private final SolrConnection solr;

  EntityFinder(SolrConnection solr) {
    this.solr = solr;
  }

  Map<String, EntityRef> refs(Collection<String> ids) {
    Map<String, EntityRef> refs = new HashMap<>();
    Works.byKey(solr, DocumentType.ENTITY, Fields.ID, ids, Fields.REF).stream()
        .map(Stored::ref)
        .forEach(ref -> refs.put(ref.id(), ref));
    return refs;
  }

  Map<String, Entity> whole(Collection<String> ids) {
    Map<String, Entity> entities = new HashMap<>();
    Works.byKey(solr, DocumentType.ENTITY, Fields.ID, ids, Fields.BODY).stream()
        .map(document -> Stored.value(document, Fields.BODY, Entity.class))
        .forEach(entity -> entities.put(entity.ref().id(), entity));
    return entities;
  }

  /**
   * Entities with all the words in their names.
   *
   * @param typing whether the last word may be unfinished
   * @param likely ids to prefer, since a common name has more bearers than are returned
   */
  List<Named> named(List<String> words, boolean typing, Collection<String> likely) {
    if (words.isEmpty() || words.size() > MOST_WORDS) {
      return List.of();
    }
    List<String> bonuses = new ArrayList<>(List.of(Lucene.valueOf(Fields.RANK)));
    bonuses.add(Lucene.worth(2 * EXACT_NAME, Lucene.term(Fields.KEY, Keys.exact(words))));
    List<String> ids = likely.stream().filter(Lucene::isId).toList();
    bonuses.add(Lucene.worth(EXACT_NAME / 2, Lucene.terms(Fields.ID, ids)));
    return new Request(solr)
            .query(Lucene.preferring(having(words, typing), bonuses))
            .sort("score desc")
            .rows(0, CANDIDATES, Fields.REF, "score")
            .documents()
            .stream()
            .map(
                found ->
                    new Named(
                        Stored.ref(found), (Float) found.getFieldValue("score") > 2 * EXACT_NAME))
            .toList();
  }

  List<String> agentIds(String name, int most) {
    List<String> words = Tokens.of(name).stream().limit(MOST_WORDS).toList();
    return new Request(solr)
            .query(having(words, name.endsWith("*")))
            .filter(DocumentType.AGENT)
            .sort(Search.down(Fields.RANK))
            .rows(0, most, Fields.ID)
            .documents()
            .stream()
            .map(Stored::id)
            .toList();
  }

  /** Those of some entities whose names have words with these beginnings. */
  Set<String> beginning(List<String> starts, Collection<String> ids) {
    List<String> valid = ids.stream().filter(Lucene::isId).toList();
    return new Request(solr)
            .query(Lucene.all(starts.stream().map(s -> Lucene.prefix(Fields.LABEL, s)).toList()))
            .among(Fields.ID, valid)
            .rows(0, valid.size(), Fields.ID)
            .documents()
            .stream()
            .map(Stored::id)
            .collect(toSet());
  }

  static boolean begins(String text, List<String> starts) {
    List<String> words = Tokens.of(text);
    return starts.stream().allMatch(start -> words.stream().anyMatch(w -> w.startsWith(start)));
  }

  List<EntityCount> namesakes(EntityRef entity) {
    return counted(
        new Request(solr)
                .query(Lucene.term(Fields.KEY, Keys.namesake(entity.name())))
                .filter(DocumentType.ENTITY)
                .sort(Search.down(Fields.RANK))
                .rows(0, MOST_NAMESAKES, Fields.REF)
                .documents()
                .stream()
                .map(Stored::ref)
                .filter(other -> !other.id().equals(entity.id()))
                .toList());
  }

  /** The same entities, each with its number of works. */
  List<EntityCount> counted(List<EntityRef> entities) {
    List<Long> counts =
        new Request(solr)
            .filter(DocumentType.WORK)
            .count(entities.stream().map(e -> Lucene.term(Fields.KEY, e.id())).toList());
    return IntStream.range(0, entities.size())
        .mapToObj(i -> new EntityCount(entities.get(i), counts.get(i)))
        .toList();
  }

  /** Whole names that have works first, then by the number of works. */
  List<EntityCount> foremostFirst(List<Named> named) {
    Set<EntityRef> exact = named.stream().filter(Named::exact).map(Named::entity).collect(toSet());
    return counted(named.stream().map(Named::entity).toList()).stream()
        .sorted(
            comparingLong(
                (EntityCount each) -> -each.works() * (exact.contains(each.entity()) ? 5 : 1)))
        .toList();
  }

  Slice<EntityRef> used(int offset, int limit) {
    SolrDocumentList found =
        new Request(solr)
            .filter(DocumentType.USED)
            .sort()
            .rows(offset, limit, Fields.REF)
            .documents();
    return new Slice<>(found.getNumFound(), found.stream().map(Stored::ref).toList());
  }

  private static String having(List<String> words, boolean typing) {
    List<String> each = new ArrayList<>();
    int whole = typing && !words.isEmpty() ? words.size() - 1 : words.size();
    for (String word : words.subList(0, whole)) {
      if (typing ? !WordForms.isOptional(word) : WordForms.required(words).contains(word)) {
        List<String> forms = new ArrayList<>(WordForms.of(word));
        forms.add(word);
        each.add(Lucene.worth(0, Lucene.terms(Fields.LABEL, forms)));
      }
    }
    if (whole < words.size()) {
      String last = words.get(whole);
      each.add(
          Lucene.preferring(
              Lucene.worth(0, Lucene.prefix(Fields.LABEL, last)),
              List.of(Lucene.worth(WHOLE_WORD, Lucene.term(Fields.LABEL, last)))));
    }
    return Lucene.all(each);
  }
}
