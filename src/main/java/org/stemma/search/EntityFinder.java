package org.stemma.search;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.solr.common.SolrDocument;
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

  // Far enough apart that a score tells which of them it holds.
  private static final int ASKED_FOR = 100_000;
  private static final int NAMED = 10_000;
  private static final int EXACT_NAME = 2000;
  private static final int WHOLE_WORD = 50;
  private static final int CANDIDATES = 12;
  private static final int MOST_NAMESAKES = 20;

  /** An entity with a name that was searched for, and whether that is all of the name. */
  record Named(EntityRef entity, boolean exact) {}

  record Found(Map<String, EntityRef> byId, List<Named> byName) {}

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
   * Finds entities by id and by name in one request. Of those with the name, the ones among the ids
   * are preferred, since a common name has more bearers than are returned.
   *
   * @param words all must be in the names; none asks for the ids only
   * @param typing whether the last word may be unfinished
   */
  Found find(Collection<String> ids, List<String> words, boolean typing) {
    if (words.isEmpty() || words.size() > MOST_WORDS) {
      return new Found(refs(ids), List.of());
    }
    List<String> valid = ids.stream().filter(Lucene::isId).distinct().toList();
    List<String> bonuses =
        List.of(
            Lucene.worth(NAMED, Lucene.EVERYTHING),
            Lucene.worth(EXACT_NAME, Lucene.term(Fields.KEY, Keys.exact(words))),
            Lucene.valueOf(Fields.RANK));
    Request request = new Request(solr);
    String byName = Lucene.preferring(having(words, typing), bonuses);
    String byId = Lucene.worth(ASKED_FOR, request.anyOf(Fields.ID, valid));
    request.query(Lucene.any(List.of(byName, byId))).filter(DocumentType.ENTITY).sort("score desc");
    Found found = new Found(new HashMap<>(), new ArrayList<>());
    for (SolrDocument each :
        request.rows(0, valid.size() + CANDIDATES, Fields.REF, "score").documents()) {
      EntityRef entity = Stored.ref(each);
      float score = (Float) each.getFieldValue("score") % ASKED_FOR;
      found.byId().put(entity.id(), entity);
      if (score >= NAMED) {
        found.byName().add(new Named(entity, score >= NAMED + EXACT_NAME));
      }
    }
    List<Named> wholeNamesFirst =
        found.byName().stream().sorted(comparing(each -> !each.exact())).limit(CANDIDATES).toList();
    return new Found(found.byId(), wholeNamesFirst);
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
