package org.stemma.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Rows for a table of two numbers, held back until the table is next used. Inserting many in the
 * order of their keys costs a fraction of inserting them as they come.
 */
final class WaitingPairs {
  private static final int ROWS_AT_ONCE = 20_000;

  private record Pair(long key, long member) implements Comparable<Pair> {
    @Override
    public int compareTo(Pair other) {
      return key == other.key ? Long.compare(member, other.member) : Long.compare(key, other.key);
    }
  }

  private final String table;
  private List<Pair> pairs = new ArrayList<>();

  WaitingPairs(String table) {
    this.table = table;
  }

  void add(long key, long member) {
    pairs.add(new Pair(key, member));
  }

  boolean areNeededBy(String statement) {
    return !pairs.isEmpty() && statement.contains(table);
  }

  void insertWith(Sql sql) {
    List<Pair> all = pairs;
    pairs = new ArrayList<>();
    Collections.sort(all);
    for (int from = 0; from < all.size(); from += ROWS_AT_ONCE) {
      StringBuilder object = new StringBuilder("{");
      for (Pair pair : all.subList(from, Math.min(all.size(), from + ROWS_AT_ONCE))) {
        object.append('"').append(pair.key()).append("\":").append(pair.member()).append(',');
      }
      object.setCharAt(object.length() - 1, '}');
      sql.update(
          "INSERT OR IGNORE INTO " + table + " SELECT key, value FROM json_each(?)",
          object.toString());
    }
  }
}
