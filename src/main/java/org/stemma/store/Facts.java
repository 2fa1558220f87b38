package org.stemma.store;

import java.util.List;
import java.util.Optional;

/** Single values that the catalogue keeps, and the summaries of its imports. */
public final class Facts {
  private static final String LAST_MINTED = "last-minted";

  private final Sql sql;

  Facts(Sql sql) {
    this.sql = sql;
  }

  public String get(String name) {
    return sql.one("SELECT value FROM facts WHERE name = ?", row -> row.getString(1), name)
        .orElse("");
  }

  public void set(String name, String value) {
    sql.update("INSERT OR REPLACE INTO facts VALUES (?, ?)", name, value);
  }

  /**
   * Reserves numbers for ids, and gives the first. Works, versions and entities share one count.
   */
  public long mint(int count) {
    String last = get(LAST_MINTED);
    long first = last.isEmpty() ? 1 : Long.parseLong(last) + 1;
    set(LAST_MINTED, Long.toString(first + count - 1));
    return first;
  }

  public void logImport(Object summary) {
    sql.update("INSERT INTO imports (summary) VALUES (?)", Json.write(summary));
  }

  /** The latest first. */
  public <T> List<T> imports(Class<T> type, int most) {
    return sql.list(
        "SELECT summary FROM imports ORDER BY id DESC LIMIT ?",
        row -> Json.read(row.getString(1), type),
        most);
  }

  public <T> Optional<T> get(String name, Class<T> type) {
    return Optional.of(get(name))
        .filter(value -> !value.isEmpty())
        .map(value -> Json.read(value, type));
  }

  public void keep(String name, Object value) {
    set(name, Json.write(value));
  }
}
