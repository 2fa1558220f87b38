package org.stemma.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Decision;
import org.stemma.cluster.Decisions;

/** Every staff decision, with who made it and when. An undone one stays in the log. */
public final class DecisionLog {
  /**
   * A logged decision.
   *
   * @param summary what it was about, in the titles and names of the time
   * @param madeAt in epoch seconds
   * @param undoneBy empty while it is in force
   */
  public record Entry(
      long id,
      Decision decision,
      String summary,
      String madeBy,
      long madeAt,
      String undoneBy,
      long undoneAt) {}

  private static final String SELECT =
      "SELECT id, decision, summary, made_by, made_at, coalesce(undone_by, ''), undone_at FROM decisions ";

  private final Sql sql;

  DecisionLog(Sql sql) {
    this.sql = sql;
  }

  public long add(Decision decision, String summary, String who, long when) {
    return sql.number(
        "INSERT INTO decisions (decision, summary, made_by, made_at) VALUES (?, ?, ?, ?) RETURNING id",
        Json.write(decision),
        summary,
        who,
        when);
  }

  public void undo(long id, String who, long when) {
    sql.update(
        "UPDATE decisions SET undone_by = ?, undone_at = ? WHERE id = ? AND undone_by IS NULL",
        who,
        when,
        id);
  }

  public Optional<Entry> get(long id) {
    return sql.one(SELECT + "WHERE id = ?", DecisionLog::read, id);
  }

  /** Oldest first. */
  public List<Entry> all() {
    return sql.list(SELECT + "ORDER BY id", DecisionLog::read);
  }

  /** The latest first. */
  public List<Entry> latest(int offset, int most) {
    return sql.list(SELECT + "ORDER BY id DESC LIMIT ? OFFSET ?", DecisionLog::read, most, offset);
  }

  public long count() {
    return sql.number("SELECT count(*) FROM decisions");
  }

  public Decisions inForce() {
    return new Decisions(List.copyOf(standing().values()));
  }

  /** The decisions in force by their numbers, each as the others have left it. */
  @Internal
  public SortedMap<Long, Decision> standing() {
    return StandingDecisions.of(all());
  }

  private static Entry read(ResultSet row) throws SQLException {
    return new Entry(
        row.getLong(1),
        Json.read(row.getString(2), Decision.class),
        row.getString(3),
        row.getString(4),
        row.getLong(5),
        row.getString(6),
        row.getLong(7));
  }
}
