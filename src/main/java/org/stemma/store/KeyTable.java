package org.stemma.store;

import java.util.Collection;
import java.util.List;

/** The block keys of names or of claims. */
final class KeyTable {
  private final Sql sql;
  private final String table;
  private final String delete;
  private final String select;

  KeyTable(Sql sql, String table) {
    this.sql = sql;
    this.table = table;
    this.delete =
        "DELETE FROM " + table + " WHERE member = ? AND key IN (SELECT value FROM json_each(?))";
    this.select = "SELECT member FROM " + table + " WHERE key IN (SELECT value FROM json_each(?))";
  }

  void add(long member, List<Long> keys) {
    keys.forEach(key -> sql.addPair(table, key, member));
  }

  void remove(long member, List<Long> keys) {
    sql.update(delete, member, Sql.array(keys));
  }

  List<Long> members(Collection<Long> keys) {
    return sql.numbers(select, Sql.array(keys));
  }
}
