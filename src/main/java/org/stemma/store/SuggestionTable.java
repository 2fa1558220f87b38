package org.stemma.store;

import java.util.Collection;
import java.util.List;
import org.stemma.cluster.Suggestion;
import org.stemma.model.Coded;

/** Near misses and doubtful merges, for staff. */
public final class SuggestionTable {
  /** Whether a suggestion's numbers are those of claims or of names. */
  public enum About implements Coded {
    WORKS,
    ENTITIES
  }

  private final Sql sql;

  SuggestionTable(Sql sql) {
    this.sql = sql;
  }

  public void add(About about, Suggestion<Long> suggestion) {
    sql.update(
        "INSERT OR REPLACE INTO suggestions VALUES (?, ?, ?, ?, ?, ?)",
        about,
        suggestion.one(),
        suggestion.other(),
        suggestion.kind(),
        suggestion.reason(),
        suggestion.weight());
  }

  public void forget(About about, Collection<Long> ids) {
    sql.update(
        "DELETE FROM suggestions WHERE about = ? AND one IN (SELECT value FROM json_each(?))",
        about,
        Sql.array(ids));
  }

  /** The most useful first. */
  public List<Suggestion<Long>> page(About about, Suggestion.Kind kind, int offset, int most) {
    return sql.list(
        "SELECT one, other, reason, weight FROM suggestions WHERE about = ? AND kind = ? ORDER BY weight DESC, one, other LIMIT ? OFFSET ?",
        row ->
            new Suggestion<>(kind, row.getLong(1), row.getLong(2), row.getString(3), row.getInt(4)),
        about,
        kind,
        most,
        offset);
  }

  public long count(About about, Suggestion.Kind kind) {
    return sql.number("SELECT count(*) FROM suggestions WHERE about = ? AND kind = ?", about, kind);
  }
}
