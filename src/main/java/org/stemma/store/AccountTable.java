package org.stemma.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** The people who may sign in to the workbench. */
public final class AccountTable {
  /**
   * An account.
   *
   * @param changed when its password was set, in epoch seconds
   */
  public record Row(String name, String passwordHash, long changed) {}

  private static final String SELECT = "SELECT name, password_hash, changed FROM accounts ";

  private final Sql sql;

  AccountTable(Sql sql) {
    this.sql = sql;
  }

  public void put(Row account) {
    sql.update(
        "INSERT OR REPLACE INTO accounts VALUES (?, ?, ?)",
        account.name(),
        account.passwordHash(),
        account.changed());
  }

  public void remove(String name) {
    sql.update("DELETE FROM accounts WHERE name = ?", name);
  }

  public Optional<Row> get(String name) {
    return sql.one(SELECT + "WHERE name = ?", AccountTable::read, name);
  }

  public List<Row> all() {
    return sql.list(SELECT + "ORDER BY name", AccountTable::read);
  }

  private static Row read(ResultSet row) throws SQLException {
    return new Row(row.getString(1), row.getString(2), row.getLong(3));
  }
}
