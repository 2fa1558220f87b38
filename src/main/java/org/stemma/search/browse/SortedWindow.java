package org.stemma.search.browse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.solr.common.SolrDocument;
import org.stemma.search.SearchLimitException;
import org.stemma.search.request.Paging;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;

/**
 * A stretch of documents in the order of a field in which no two are alike.
 *
 * @param anchor how many of them are before the place asked for
 * @param previous the position of the stretch before, or empty
 * @param next the position of the stretch after, or empty
 */
record SortedWindow(List<SolrDocument> documents, int anchor, String previous, String next) {
  private static final String FROM = "from.";
  private static final String BEFORE = "before.";
  private static final int LONGEST_POSITION = 1000;
  private static final List<Integer> SHARED_LENGTHS = List.of(8, 5, 3, 1);

  /** The key in a position that a window gave. */
  static String key(String position) {
    if (position.length() > LONGEST_POSITION
        || !(position.startsWith(FROM) || position.startsWith(BEFORE))) {
      throw SearchLimitException.badValue("position", "one that this list gave");
    }
    return position.substring(position.indexOf('.') + 1);
  }

  /** How many of a window's documents come before the key that its position names. */
  static int lead(String position, int size) {
    return position.startsWith(BEFORE) ? size : 0;
  }

  /**
   * @param list gives a request for all the documents, with no rows
   * @param lead how many are wanted before the key; where there are fewer, more follow it
   */
  static SortedWindow around(
      Supplier<SolrRequest> list, String field, String key, int lead, int size, String stored) {
    if (size < 1 || size > SearchLimitException.Limit.PAGE_SIZE.most()) {
      throw SearchLimitException.Limit.PAGE_SIZE.passed();
    }
    List<SolrDocument> before =
        nearest(
            key,
            lead + 1,
            stem ->
                list.get()
                    .query(SolrSyntax.before(field, stem, key))
                    .sort(SolrSyntax.down(field))
                    .rows(0, lead + 1, field, stored));
    List<SolrDocument> documents = new ArrayList<>(new Paging(0, lead).of(before));
    Collections.reverse(documents);
    int anchor = documents.size();
    int rest = size - anchor;
    List<SolrDocument> after =
        nearest(
            key,
            rest + 1,
            stem ->
                list.get()
                    .query(SolrSyntax.from(field, stem, key))
                    .sort(field + " asc")
                    .rows(0, rest + 1, field, stored));
    documents.addAll(new Paging(0, rest).of(after));
    Object first = anchor > 0 ? documents.get(0).get(field) : key;
    return new SortedWindow(
        documents,
        anchor,
        before.size() > lead ? BEFORE + first : "",
        after.size() > rest ? FROM + after.get(rest).get(field) : "");
  }

  /**
   * Solr sorts all that a range holds, so the range is kept to keys that begin as this one does,
   * and is widened only while it holds too few.
   */
  private static List<SolrDocument> nearest(
      String key, int wanted, Function<String, SolrRequest> sharing) {
    for (int length : SHARED_LENGTHS) {
      if (length < key.length() && !Character.isHighSurrogate(key.charAt(length - 1))) {
        List<SolrDocument> found = sharing.apply(key.substring(0, length)).documents();
        if (found.size() == wanted) {
          return found;
        }
      }
    }
    return sharing.apply("").documents();
  }
}
