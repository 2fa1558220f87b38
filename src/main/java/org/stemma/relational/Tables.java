package org.stemma.relational;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Coded;
import org.stemma.model.Relation;
import org.stemma.model.StemmaException;
import org.stemma.model.Title;
import org.stemma.text.Resources;

/** A new database that is being filled. */
final class Tables implements AutoCloseable {
  private static final int BATCH = 20_000;

  private final Connection db;

  /** In the order of first use, so that a title is written before the links to it. */
  private final Map<String, PreparedStatement> batches = new LinkedHashMap<>();

  private int waiting;

  Tables(Path file) {
    try {
      db = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
    } catch (SQLException e) {
      throw failure(e);
    }
    execute(
        "PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -64000; BEGIN");
  }

  void run(String script) {
    execute(Resources.text("org/stemma/relational/" + script));
  }

  void execute(String sql) {
    try (java.sql.Statement statement = db.createStatement()) {
      flush();
      statement.executeUpdate(sql);
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** Adds a row unless its key is there. A value is text, a number, a code or null. */
  void add(String table, @Nullable Object... values) {
    batch(
        "INSERT INTO "
            + table
            + " VALUES (?"
            + ", ?".repeat(values.length - 1)
            + ") ON CONFLICT DO NOTHING",
        values);
  }

  void addTitle(String entityId, Title.Kind kind, String title, String subtitle) {
    if (!title.isEmpty()) {
      add("title", null, title, subtitle);
      batch(
          "INSERT OR IGNORE INTO title_link SELECT ?, ?, id FROM title WHERE title = ? AND subtitle = ?",
          entityId,
          kind,
          title,
          subtitle);
    }
  }

  /** A link comes from both its ends, of which only one may have the record's words for it. */
  void addLink(String from, Relation relation, String to, @Nullable String label) {
    batch(
        "INSERT INTO entity_link VALUES (?, ?, ?, NULL, ?) ON CONFLICT DO UPDATE SET label = coalesce(label, excluded.label)",
        from,
        relation,
        to,
        label);
  }

  /** Commits, and packs the file so that its size is that of its rows. */
  void finish() {
    execute("COMMIT; ANALYZE; VACUUM");
  }

  @Override
  public void close() {
    try {
      db.close();
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  private void batch(String sql, @Nullable Object... values) {
    try {
      PreparedStatement statement = batches.get(sql);
      if (statement == null) {
        statement = db.prepareStatement(sql);
        batches.put(sql, statement);
      }
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i] instanceof Coded coded ? coded.code() : values[i]);
      }
      statement.addBatch();
      if (++waiting >= BATCH) {
        flush();
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  private void flush() throws SQLException {
    for (PreparedStatement statement : batches.values()) {
      statement.executeBatch();
    }
    waiting = 0;
  }

  private static StemmaException failure(SQLException e) {
    return new StemmaException("Cannot write the SQLite file: " + e.getMessage(), e);
  }
}
