package org.stemma.search.lookup;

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
import org.stemma.annotation.Internal;
import org.stemma.index.DocumentType;
import org.stemma.index.Fields;
import org.stemma.index.Keys;
import org.stemma.index.Tokens;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.search.EntityCount;
import org.stemma.search.Slice;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;
import org.stemma.search.request.StoredValues;
import org.stemma.search.request.WordForms;
import org.stemma.solr.SolrConnection;

/** Looks people, subjects, places and series up by id and by name. */
@Internal
public final class EntityFinder {
  public static final int MOST_WORDS = 8;

  // Far enough apart that a score tells which of them it holds.
  private static final int ASKED_FOR = 100_000;
  private static final int NAMED = 10_000;
  private static final int EXACT_NAME = 2000;
  private static final int WHOLE_WORD = 50;
  private static final int CANDIDATES = 12;
  private static final int MOST_NAMESAKES = 20;
  private static final int COUNTED_AT_ONCE = 500;

  /** An entity with a name that was searched for, and whether that is all of the name. */
  record Named(EntityRef entity, boolean exact) {}

  public record Found(Map<String, EntityRef> byId, List<Named> byName) {}

  private final SolrConnection solr;

  public EntityFinder(SolrConnection solr) {
    this.solr = solr;
  }

  public Map<String, EntityRef> refs(Collection<String> ids) {
    Map<String, EntityRef> refs = new HashMap<>();
    SolrRequest.byKey(solr, DocumentType.ENTITY, Fields.ID, ids, Fields.REF).stream()
        .map(StoredValues::ref)
        .forEach(ref -> refs.put(ref.id(), ref));
    return refs;
  }

  public Map<String, Entity> whole(Collection<String> ids) {
    Map<String, Entity> entities = new HashMap<>();
    SolrRequest.byKey(solr, DocumentType.ENTITY, Fields.ID, ids, Fields.BODY).stream()
        .map(document -> StoredValues.value(document, Fields.BODY, Entity.class))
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
  public Found find(Collection<String> ids, List<String> words, boolean typing) {
    if (words.isEmpty() || words.size() > MOST_WORDS) {
      return new Found(refs(ids), List.of());
    }
    List<String> valid = ids.stream().filter(SolrSyntax::isId).distinct().toList();
    List<String> bonuses =
        List.of(
            SolrSyntax.worth(NAMED, SolrSyntax.EVERYTHING),
            SolrSyntax.worth(EXACT_NAME, SolrSyntax.term(Fields.KEY, Keys.exact(words))),
            SolrSyntax.valueOf(Fields.RANK));
    SolrRequest request = new SolrRequest(solr);
    String byName = SolrSyntax.preferring(having(words, typing), bonuses);
    String byId = SolrSyntax.worth(ASKED_FOR, request.anyOf(Fields.ID, valid));
    request
        .query(SolrSyntax.any(List.of(byName, byId)))
        .filter(DocumentType.ENTITY)
        .sort("score desc");
    Found found = new Found(new HashMap<>(), new ArrayList<>());
    for (SolrDocument each :
        request.rows(0, valid.size() + CANDIDATES, Fields.REF, "score").documents()) {
      EntityRef entity = StoredValues.ref(each);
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

  public List<String> agentIds(String name, int most) {
    List<String> words = Tokens.of(name).stream().limit(MOST_WORDS).toList();
    return new SolrRequest(solr)
            .query(having(words, name.endsWith("*")))
            .filter(DocumentType.AGENT)
            .sort(SolrSyntax.down(Fields.RANK))
            .rows(0, most, Fields.ID)
            .documents()
            .stream()
            .map(StoredValues::id)
            .toList();
  }

  /** Those of some entities whose names have words with these beginnings. */
  public Set<String> beginning(List<String> starts, Collection<String> ids) {
    List<String> valid = ids.stream().filter(SolrSyntax::isId).toList();
    return new SolrRequest(solr)
            .query(
                SolrSyntax.all(
                    starts.stream().map(s -> SolrSyntax.prefix(Fields.LABEL, s)).toList()))
            .among(Fields.ID, valid)
            .rows(0, valid.size(), Fields.ID)
            .documents()
            .stream()
            .map(StoredValues::id)
            .collect(toSet());
  }

  public static boolean begins(String text, List<String> starts) {
    List<String> words = Tokens.of(text);
    return starts.stream().allMatch(start -> words.stream().anyMatch(w -> w.startsWith(start)));
  }

  public List<EntityCount> namesakes(EntityRef entity) {
    return withWorks(
        new SolrRequest(solr)
                .query(
                    SolrSyntax.term(Fields.KEY, Keys.namesake(Heading.unqualified(entity.name()))))
                .filter(DocumentType.ENTITY)
                .sort(SolrSyntax.down(Fields.RANK))
                .rows(0, MOST_NAMESAKES, Fields.REF)
                .documents()
                .stream()
                .map(StoredValues::ref)
                .filter(other -> !other.id().equals(entity.id()))
                .toList());
  }

  /**
   * Those of the entities that have works. A name may have none if it is only in an authority
   * record, or in a reference to something that the library lacks.
   */
  public List<EntityCount> withWorks(List<EntityRef> entities) {
    List<EntityCount> found = new ArrayList<>();
    for (int from = 0; from < entities.size(); from += COUNTED_AT_ONCE) {
      found.addAll(
          counted(entities.subList(from, Math.min(entities.size(), from + COUNTED_AT_ONCE))));
    }
    return found.stream().filter(each -> each.works() > 0).toList();
  }

  /** The same entities, each with its number of works. */
  public List<EntityCount> counted(List<EntityRef> entities) {
    List<Long> counts =
        new SolrRequest(solr)
            .filter(DocumentType.WORK)
            .count(entities.stream().map(e -> SolrSyntax.term(Fields.KEY, e.id())).toList());
    return IntStream.range(0, entities.size())
        .mapToObj(i -> new EntityCount(entities.get(i), counts.get(i)))
        .toList();
  }

  /**
   * Whole names that have works first, then by the number of works. A name without works is left
   * out, unless an authority record describes it.
   */
  public List<EntityCount> foremostFirst(List<Named> named) {
    Set<EntityRef> exact = named.stream().filter(Named::exact).map(Named::entity).collect(toSet());
    List<EntityCount> all = counted(named.stream().map(Named::entity).toList());
    List<String> empty =
        all.stream().filter(each -> each.works() == 0).map(each -> each.entity().id()).toList();
    Set<String> described =
        empty.isEmpty()
            ? Set.of()
            : whole(empty).values().stream()
                .filter(
                    entity ->
                        !entity.used()
                            || !entity.statements().isEmpty()
                            || !entity.related().isEmpty())
                .map(entity -> entity.ref().id())
                .collect(toSet());
    return all.stream()
        .filter(each -> each.works() > 0 || described.contains(each.entity().id()))
        .sorted(
            comparingLong(
                (EntityCount each) -> -each.works() * (exact.contains(each.entity()) ? 5 : 1)))
        .toList();
  }

  public Slice<EntityRef> used(int offset, int limit) {
    SolrDocumentList found =
        new SolrRequest(solr)
            .filter(DocumentType.USED)
            .sort()
            .rows(offset, limit, Fields.REF)
            .documents();
    return new Slice<>(found.getNumFound(), found.stream().map(StoredValues::ref).toList());
  }

  private static String having(List<String> words, boolean typing) {
    List<String> each = new ArrayList<>();
    int whole = typing && !words.isEmpty() ? words.size() - 1 : words.size();
    for (String word : words.subList(0, whole)) {
      if (typing ? !WordForms.isOptional(word) : WordForms.required(words).contains(word)) {
        List<String> forms = new ArrayList<>(WordForms.of(word));
        forms.add(word);
        each.add(SolrSyntax.worth(0, SolrSyntax.terms(Fields.LABEL, forms)));
      }
    }
    if (whole < words.size()) {
      String last = words.get(whole);
      each.add(
          SolrSyntax.preferring(
              SolrSyntax.worth(0, SolrSyntax.prefix(Fields.LABEL, last)),
              List.of(SolrSyntax.worth(WHOLE_WORD, SolrSyntax.term(Fields.LABEL, last)))));
    }
    return SolrSyntax.all(each);
  }
}
