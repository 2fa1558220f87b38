package org.stemma.search.request;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrDocumentList;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.stemma.annotation.Internal;
import org.stemma.index.DocumentType;
import org.stemma.index.Fields;
import org.stemma.search.SearchLimitException;
import org.stemma.solr.SolrConnection;

/** One request to Solr, built in steps. */
@Internal
public final class SolrRequest {
  private static final int USUAL_BLOCK = 4096;
  private static final int LONGEST_CACHED = 400;
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String BLOCKS = "'" + DocumentType.ROOT.query() + "'";

  private final SolrConnection solr;
  private final ModifiableSolrParams parameters = new ModifiableSolrParams();
  private final Map<String, String> references = new HashMap<>();
  private final Map<String, Integer> lengths = new HashMap<>();

  public SolrRequest(SolrConnection solr) {
    this.solr = solr;
    parameters.set("q", SolrSyntax.EVERYTHING).set("rows", 0);
    parameters.set("timeAllowed", SearchLimitException.Limit.SECONDS.most() * 1000);
  }

  /** A new request to the same Solr. */
  public SolrRequest another() {
    return new SolrRequest(solr);
  }

  public SolrRequest query(String query) {
    return set("q", "(" + query + ")");
  }

  /** Narrows by a query that other requests are likely to repeat. */
  public SolrRequest filter(String query) {
    parameters.add("fq", asFilter(query));
    return this;
  }

  /** A query as a filter or a facet's domain, which Solr caches only if it is short. */
  public String asFilter(String query) {
    return (isShort(query) ? "(" : "{!cache=false}(") + query + ")";
  }

  /** A part of a query whose matches Solr caches if it is short. */
  public String reused(String query) {
    return isShort(query) ? "filter((" + query + "))" : "(" + query + ")";
  }

  public SolrRequest filter(DocumentType type) {
    return filter(type.query());
  }

  /** Narrows to documents with one of any number of terms. */
  public SolrRequest among(String field, Collection<String> terms) {
    parameters.add("fq", "{!terms cache=false f=" + field + "}" + String.join(",", terms));
    return this;
  }

  /** Keeps one of each run of documents that are alike in a field. */
  public SolrRequest firstOfEach(String field, String sort) {
    parameters.add("fq", "{!collapse hint=block field=" + field + " sort='" + sort + "'}");
    return this;
  }

  public SolrRequest rows(int offset, int count, String... fields) {
    parameters.set("start", offset).set("rows", count).set("fl", String.join(",", fields));
    return this;
  }

  /** Ends in the id, so that every shard and every page agree on the order. */
  public SolrRequest sort(String... clauses) {
    StringJoiner sort = new StringJoiner(",");
    Arrays.stream(clauses).forEach(sort::add);
    return set("sort", sort.add(Fields.ID + " asc").toString());
  }

  public SolrRequest facets(Map<String, ?> facets) {
    return facets.isEmpty() ? this : set("json.facet", JSON.valueToTree(facets).toString());
  }

  public SolrRequest set(String name, String... values) {
    parameters.set(name, values);
    return this;
  }

  /** Matches any of the queries, and scores as the best of them with a little for the rest. */
  public String best(List<String> queries) {
    return queries.size() <= 1
        ? SolrSyntax.any(queries)
        : "({!maxscore tie=0.05 v=" + refer(SolrSyntax.any(queries)) + "})";
  }

  /** Scores each of the queries that matches by a number that the document holds. */
  public String eachWorth(String field, List<String> queries) {
    String matches =
        SolrSyntax.any(queries.stream().map(query -> SolrSyntax.worth(1, query)).toList());
    return scaled(field, matches);
  }

  /**
   * Gives every document its score for a query. Lucene counts this as one clause, so the same words
   * can be in a filter too without passing its limit.
   */
  public String scoreOf(String query) {
    return "({!func v=" + refer("query(" + refer(query) + ")") + "})";
  }

  /** Scores by how often some words stand in a field: half the points for once, and never all. */
  public String byFrequency(String field, Collection<String> words, int points) {
    String times =
        words.stream()
            .map(word -> "termfreq(" + field + "," + refer(word) + ")")
            .collect(joining(",", "sum(0,", ")"));
    return "({!func v="
        + refer("sub(" + points + ",div(" + points + ",sum(1," + times + ")))")
        + "})";
  }

  /** Multiplies the score of a query by a function. */
  public String scaled(String function, String query) {
    return "({!boost b=" + function + " v=" + refer(query) + "})";
  }

  /** Matches any of many terms, none with a comma, as one clause. */
  public String anyOf(String field, Collection<String> terms) {
    return terms.isEmpty()
        ? SolrSyntax.NOTHING
        : "({!terms f=" + field + " v=" + refer(String.join(",", terms)) + "})";
  }

  /** The works with an edition that matches. */
  public String worksOf(String editions) {
    return SolrSyntax.any(
        List.of(parentsOf(editions), SolrSyntax.all(DocumentType.SOLO.query(), editions)));
  }

  /** The editions of the works that match, each with its work's score. */
  public String editionsOf(String works) {
    String solo = SolrSyntax.worth(0, DocumentType.SOLO.query());
    return SolrSyntax.any(List.of(childrenOf(works), SolrSyntax.all(solo, works)));
  }

  /** The editions inside a block in which some edition matches. */
  public String siblingsOf(String editions) {
    return childrenOf(parentsOf(editions));
  }

  public QueryResponse send() {
    QueryResponse response;
    try {
      response = solr.query(parameters);
    } catch (SolrException e) {
      if (String.valueOf(e.getMessage()).matches("(?is).*(too many .*clauses|maxClauseCount).*")) {
        throw SearchLimitException.Limit.CLAUSES.passed();
      }
      throw e;
    }
    if (response.getHeader().get("partialResults") != null) {
      throw SearchLimitException.Limit.SECONDS.passed();
    }
    return response;
  }

  public SolrDocumentList documents() {
    return send().getResults();
  }

  /** Solr makes room for every row asked for, so many are asked for only when there are many. */
  public SolrDocumentList all(String... fields) {
    SolrDocumentList found = rows(0, USUAL_BLOCK, fields).documents();
    if (found.getNumFound() > USUAL_BLOCK) {
      found = rows(0, Math.toIntExact(2 * found.getNumFound()), fields).documents();
    }
    return found;
  }

  /** How many documents each query leaves of those that match. */
  public List<Long> count(List<String> queries) {
    if (queries.isEmpty()) {
      return List.of();
    }
    Map<String, Object> facets = new HashMap<>();
    for (int i = 0; i < queries.size(); i++) {
      facets.put("q" + i, Map.of("type", "query", "q", "(" + queries.get(i) + ")"));
    }
    FacetAnswer counts = FacetAnswer.of(facets(facets).send());
    return IntStream.range(0, queries.size()).mapToObj(i -> counts.part("q" + i).count()).toList();
  }

  private String parentsOf(String editions) {
    String children = SolrSyntax.all(DocumentType.CHILD.query(), editions);
    return "({!parent which=" + BLOCKS + " v=" + refer(children) + "})";
  }

  /** The editions inside the blocks of the works that match. */
  public String childrenOf(String works) {
    String parents = SolrSyntax.all(SolrSyntax.worth(0, DocumentType.WORK.query()), works);
    return "({!child of=" + BLOCKS + " v=" + refer(parents) + "})";
  }

  /**
   * Solr's cache keeps the parsed query too, and counts only a fraction of its size. That of ten
   * words, each sought in every place, takes some hundreds of kilobytes.
   */
  private boolean isShort(String query) {
    return length(query) <= LONGEST_CACHED;
  }

  /** With the queries that it refers to. */
  private int length(String query) {
    int length = query.length();
    for (Map.Entry<String, Integer> reference : lengths.entrySet()) {
      length += query.contains("$" + reference.getKey() + "}") ? reference.getValue() : 0;
    }
    return Math.min(length, LONGEST_CACHED + 1);
  }

  private String refer(String query) {
    String name = references.computeIfAbsent(query, unused -> "p" + references.size());
    parameters.set(name, query);
    lengths.put(name, length(query));
    return "$" + name;
  }

  /** The documents of a type that have one of some ids in a field. */
  public static List<SolrDocument> byKey(
      SolrConnection solr,
      DocumentType type,
      String field,
      Collection<String> ids,
      String... stored) {
    Set<String> valid = ids.stream().filter(SolrSyntax::isId).collect(toSet());
    return valid.isEmpty()
        ? List.of()
        : new SolrRequest(solr)
            .among(field, valid)
            .filter(type)
            .rows(0, valid.size(), stored)
            .documents();
  }
}
