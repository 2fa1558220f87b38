package org.stemma.search;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.solr.client.solrj.util.ClientUtils;
import org.jspecify.annotations.Nullable;

/** Writes Solr's query syntax. Every value is quoted or escaped here, and nowhere else. */
final class Lucene {
  static final String EVERYTHING = "*:*";
  static final String NOTHING = "(*:* -*:*)";
  private static final String LAST_CHARACTER = Character.toString(Character.MAX_CODE_POINT);
  private static final Pattern ID = Pattern.compile("[a-z][0-9]{1,10}");

  private Lucene() {}

  /** Whether a text can be an id, and so is one token. */
  static boolean isId(String text) {
    return ID.matcher(text).matches();
  }

  /** A term, or in a field of words a phrase. */
  static String term(String field, String value) {
    return field + ":" + quoted(value);
  }

  static String terms(String field, Collection<String> values) {
    return any(values.stream().map(value -> term(field, value)).toList());
  }

  static String prefix(String field, String start) {
    return field + ":" + ClientUtils.escapeQueryChars(start) + "*";
  }

  static String fuzzy(String field, String word, int edits) {
    return field + ":" + ClientUtils.escapeQueryChars(word) + "~" + edits;
  }

  static String between(String field, @Nullable Number from, @Nullable Number to) {
    return field + ":[" + Objects.toString(from, "*") + " TO " + Objects.toString(to, "*") + "]";
  }

  static String between(String field, String from, String to) {
    return field + ":[" + quoted(from) + " TO " + quoted(to) + "]";
  }

  /** The keys from this one on, among those with a beginning that it has. */
  static String from(String field, String beginning, String key) {
    return field
        + ":["
        + bound(key)
        + " TO "
        + (beginning.isEmpty() ? "*" : quoted(beginning + LAST_CHARACTER))
        + "]";
  }

  /** The keys before this one, among those with a beginning that it has. */
  static String before(String field, String beginning, String key) {
    return key.isEmpty() ? NOTHING : field + ":[" + bound(beginning) + " TO " + quoted(key) + "}";
  }

  static String any(List<String> queries) {
    return queries.isEmpty() ? NOTHING : "(" + String.join(" ", queries) + ")";
  }

  static String all(List<String> queries) {
    return queries.isEmpty() ? EVERYTHING : "(+" + String.join(" +", queries) + ")";
  }

  static String all(String... queries) {
    return all(List.of(queries));
  }

  static String not(String query) {
    return except(worth(0, EVERYTHING), query);
  }

  static String except(String query, String unwanted) {
    return "(+" + query + " -" + unwanted + ")";
  }

  /** Matches as the first does, and adds the scores of the others. */
  static String preferring(String query, List<String> bonuses) {
    return "(+" + query + " " + String.join(" ", bonuses) + ")";
  }

  static String worth(int points, String query) {
    return query + "^=" + points;
  }

  /** Scores each document by a number that it holds. */
  static String valueOf(String field) {
    return "{!func v=" + field + "}";
  }

  private static String bound(String key) {
    return key.isEmpty() ? "*" : quoted(key);
  }

  /** In a range, Solr reads two backslashes before the closing quote as escaping it. */
  private static String quoted(String value) {
    return '"' + value.replace("\\", "\\u005c").replace("\"", "\\\"") + '"';
  }
}
