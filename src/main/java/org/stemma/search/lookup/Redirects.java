package org.stemma.search.lookup;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.stemma.annotation.Internal;
import org.stemma.index.DocumentType;
import org.stemma.index.Fields;
import org.stemma.search.SearchLimitException;
import org.stemma.search.SearchState;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;
import org.stemma.search.request.StoredValues;
import org.stemma.solr.SolrConnection;

/** Follows merged ids to their successors. */
@Internal
public final class Redirects {
  private static final int LONGEST_CHAIN = 20;

  private final SolrConnection solr;

  public Redirects(SolrConnection solr) {
    this.solr = solr;
  }

  public Optional<String> successor(String id) {
    return Optional.ofNullable(successors(List.of(id)).get(id));
  }

  /** The same search, with the successor of each merged id that it names. */
  public SearchState current(SearchState state) {
    SearchLimitException.Limit.FILTERS.check(state.filters().size());
    return state.replacingIds(successors(state.ids()));
  }

  /** The last successor of each id that has one. */
  Map<String, String> successors(Collection<String> ids) {
    Map<String, String> successors = new HashMap<>();
    Map<String, String> steps = step(ids);
    successors.putAll(steps);
    for (int i = 0; i < LONGEST_CHAIN && !steps.isEmpty(); i++) {
      Map<String, String> next = step(steps.values());
      successors.replaceAll((id, successor) -> next.getOrDefault(successor, successor));
      steps = next;
    }
    return successors;
  }

  /** Looks ids up, and then the successors of those not found. The order asked for is kept. */
  public <T> Map<String, T> following(
      Collection<String> ids, Function<Collection<String>, Map<String, T>> lookUp) {
    SearchLimitException.Limit.IDS.check(ids.size());
    Map<String, T> found = new HashMap<>(lookUp.apply(ids));
    Map<String, String> successors =
        successors(ids.stream().filter(id -> !found.containsKey(id)).toList());
    found.putAll(lookUp.apply(successors.values()));
    Map<String, T> inOrder = new LinkedHashMap<>();
    for (String id : ids) {
      T value = found.get(successors.getOrDefault(id, id));
      if (value != null) {
        inOrder.put(id, value);
      }
    }
    return inOrder;
  }

  private Map<String, String> step(Collection<String> ids) {
    Map<String, String> byDocument = new HashMap<>();
    ids.stream()
        .filter(SolrSyntax::isId)
        .forEach(id -> byDocument.put(DocumentType.REDIRECT.idFor(id), id));
    Map<String, String> steps = new HashMap<>();
    if (!byDocument.isEmpty()) {
      new SolrRequest(solr)
          .among(Fields.ID, byDocument.keySet())
          .rows(0, byDocument.size(), Fields.ID, Fields.BODY)
          .documents()
          .forEach(
              found ->
                  steps.put(
                      byDocument.get(StoredValues.id(found)),
                      StoredValues.value(found, Fields.BODY, String.class)));
    }
    return steps;
  }
}
