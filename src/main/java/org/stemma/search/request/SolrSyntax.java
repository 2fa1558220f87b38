package org.stemma.search.request;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.apache.solr.client.solrj.util.ClientUtils;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.id.PublicId;

/** Writes Solr's query syntax. Every value is quoted or escaped here, and nowhere else. */
@Internal
public final class SolrSyntax {
  public static final String EVERYTHING = "*:*";
  public static final String NOTHING = "(*:* -*:*)";
  private static final String LAST_CHARACTER = Character.toString(Character.MAX_CODE_POINT);

  private SolrSyntax() {}

  /** Whether a text can be an id, and so is one token. */
  public static boolean isId(String text) {
    return PublicId.parse(text).isPresent();
  }

  /** A term, or in a field of words a phrase. */
  public static String term(String field, String value) {
    return field + ":" + quoted(value);
  }

  public static String terms(String field, Collection<String> values) {
    return any(values.stream().map(value -> term(field, value)).toList());
  }

  public static String prefix(String field, String start) {
    return field + ":" + ClientUtils.escapeQueryChars(start) + "*";
  }

  public static String fuzzy(String field, String word, int edits) {
    return field + ":" + ClientUtils.escapeQueryChars(word) + "~" + edits;
  }

  public static String between(String field, @Nullable Number from, @Nullable Number to) {
    return field + ":[" + Objects.toString(from, "*") + " TO " + Objects.toString(to, "*") + "]";
  }

  public static String between(String field, String from, String to) {
    return field + ":[" + quoted(from) + " TO " + quoted(to) + "]";
  }

  /** Matches the keys from this one onwards, among those that share a prefix with it. */
  public static String from(String field, String beginning, String key) {
    return field
        + ":["
        + bound(key)
        + " TO "
        + (beginning.isEmpty() ? "*" : quoted(beginning + LAST_CHARACTER))
        + "]";
  }

  /** Matches the keys before this one, among those that share a prefix with it. */
  public static String before(String field, String beginning, String key) {
    return key.isEmpty() ? NOTHING : field + ":[" + bound(beginning) + " TO " + quoted(key) + "}";
  }

  public static String any(List<String> queries) {
    return queries.isEmpty() ? NOTHING : "(" + String.join(" ", queries) + ")";
  }

  public static String all(List<String> queries) {
    return queries.isEmpty() ? EVERYTHING : "(+" + String.join(" +", queries) + ")";
  }

  public static String all(String... queries) {
    return all(List.of(queries));
  }

  public static String not(String query) {
    return except(worth(0, EVERYTHING), query);
  }

  public static String except(String query, String unwanted) {
    return "(+" + query + " -" + unwanted + ")";
  }

  /** Matches as the first does, and adds the scores of the others. */
  public static String preferring(String query, List<String> bonuses) {
    return "(+" + query + " " + String.join(" ", bonuses) + ")";
  }

  public static String worth(int points, String query) {
    return query + "^=" + points;
  }

  /** Scores each document by a number that it holds. */
  public static String valueOf(String field) {
    return "{!func v=" + field + "}";
  }

  private static String bound(String key) {
    return key.isEmpty() ? "*" : quoted(key);
  }

  /** In a range, Solr reads two backslashes before the closing quote as escaping it. */
  private static String quoted(String value) {
    return '"' + value.replace("\\", "\\u005c").replace("\"", "\\\"") + '"';
  }

  /** A sort by a field, the greatest first. */
  public static String down(String field) {
    return field + " desc";
  }
}
