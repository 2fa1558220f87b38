package org.stemma.store;

import java.util.Optional;
import java.util.function.LongConsumer;
import org.stemma.model.Codec;

/** The works that the library holds. */
public final class WorkTable {
  private final Sql sql;

  WorkTable(Sql sql) {
    this.sql = sql;
  }

  public Optional<StoredWork> get(long id) {
    return sql.one(
        "SELECT packed FROM works WHERE id = ?",
        row -> Values.unpack(row.getBytes(1), StoredWork.class),
        id);
  }

  public void put(long id, StoredWork work) {
    sql.update(
        "INSERT OR REPLACE INTO works VALUES (?, ?, ?)",
        id,
        work.versions().size(),
        Codec.pack(work));
  }

  public void delete(long id) {
    sql.update("DELETE FROM works WHERE id = ?", id);
  }

  public void eachId(LongConsumer visitor) {
    sql.each("SELECT id FROM works ORDER BY id", row -> visitor.accept(row.getLong(1)));
  }

  public long count() {
    return sql.number("SELECT count(*) FROM works");
  }

  public long versions() {
    return sql.number("SELECT sum(versions) FROM works");
  }
}
