package org.stemma.store;

import java.util.List;
import java.util.Optional;
import org.stemma.annotation.Internal;

/** Where merged-away ids lead. A redirect never leads to another. */
public final class RedirectTable {
  /** From an id that is gone to the one that took its place. */
  public record Redirect(String from, String to) {}

  private final Sql sql;

  RedirectTable(Sql sql) {
    this.sql = sql;
  }

  /** Adds a redirect, and gives the numbers of all those that have changed. */
  public List<Long> add(String from, String to) {
    List<Long> changed =
        sql.numbers("UPDATE redirects SET new_id = ? WHERE new_id = ? RETURNING number", to, from);
    sql.update("INSERT OR REPLACE INTO redirects VALUES (?, ?, ?)", Ids.number(from), from, to);
    changed.add(Ids.number(from));
    return changed;
  }

  public Optional<Redirect> get(long number) {
    return sql.one(
        "SELECT old_id, new_id FROM redirects WHERE number = ?",
        row -> new Redirect(row.getString(1), row.getString(2)),
        number);
  }

  public List<Redirect> leadingTo(String id) {
    return sql.list(
        "SELECT old_id FROM redirects WHERE new_id = ?",
        row -> new Redirect(row.getString(1), id),
        id);
  }

  public void remove(long number) {
    sql.update("DELETE FROM redirects WHERE number = ?", number);
    sql.update("DELETE FROM redirect_members WHERE number = ?", number);
  }

  /** Remembers the claims or names that a merged-away id stood for. */
  @Internal
  public void setMembers(long number, List<Long> members) {
    sql.update("DELETE FROM redirect_members WHERE number = ?", number);
    members.forEach(
        member ->
            sql.update("INSERT OR IGNORE INTO redirect_members VALUES (?, ?)", number, member));
  }

  /** None for an id that was merged away in format 2. */
  @Internal
  public List<Long> members(long number) {
    return sql.numbers("SELECT member FROM redirect_members WHERE number = ?", number);
  }
}
