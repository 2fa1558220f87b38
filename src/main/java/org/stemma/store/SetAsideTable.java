package org.stemma.store;

import java.util.List;
import org.stemma.annotation.Internal;

/** The records that Stemma failed on, and hides so that the rest can be published. */
@Internal
public final class SetAsideTable {
  /** A record, and what went wrong. */
  public record Row(long record, String cause) {}

  private final Sql sql;

  SetAsideTable(Sql sql) {
    this.sql = sql;
  }

  public void add(long record, String cause) {
    sql.update("INSERT OR REPLACE INTO set_aside VALUES (?, ?)", record, cause);
    sql.update("UPDATE records SET state = 'SUPPRESSED' WHERE id = ? AND state = 'SHOWN'", record);
  }

  public void remove(long record) {
    sql.update("DELETE FROM set_aside WHERE record = ?", record);
  }

  public List<Row> all() {
    return sql.list(
        "SELECT record, cause FROM set_aside ORDER BY record",
        row -> new Row(row.getLong(1), row.getString(2)));
  }
}
