package org.stemma.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Coded;
import org.stemma.model.StemmaException;

/** One connection to one SQLite file, for one thread at a time. Failures become plain messages. */
public final class Sql implements AutoCloseable {
  /** Reads one row. */
  public interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** Looks at one row. */
  public interface Visit {
    void accept(ResultSet row) throws SQLException;
  }

  private static final int WAIT_FOR_WRITER_MILLIS = 120_000;

  private final Path file;
  private final Connection connection;
  private final Map<String, PreparedStatement> statements = new HashMap<>();
  private final Map<String, WaitingPairs> waiting = new HashMap<>();

  public Sql(Path file) {
    this.file = file;
    org.sqlite.SQLiteConfig config = new org.sqlite.SQLiteConfig();
    config.setBusyTimeout(WAIT_FOR_WRITER_MILLIS);
    config.setGetGeneratedKeys(false);
    config.setOpenMode(org.sqlite.SQLiteOpenMode.NOMUTEX);
    try {
      connection = config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
      // In auto-commit mode the driver tries to begin a transaction after every statement.
      connection.setAutoCommit(false);
    } catch (SQLException e) {
      throw failure(file, e);
    }
    execute("COMMIT");
  }

  /** Runs statements that are not worth preparing, parted by semicolons. */
  public void execute(String script) {
    waiting.values().forEach(pairs -> pairs.insertWith(this));
    try (java.sql.Statement statement = connection.createStatement()) {
      statement.executeUpdate(script);
    } catch (SQLException e) {
      throw failure(file, e);
    }
  }

  public int update(String sql, @Nullable Object... arguments) {
    try {
      return prepare(sql, arguments).executeUpdate();
    } catch (SQLException e) {
      statements.remove(sql);
      throw failure(file, e);
    }
  }

  /** Adds a row to a table of two numbers, before any statement that names it, or the commit. */
  void addPair(String table, long key, long member) {
    waiting.computeIfAbsent(table, WaitingPairs::new).add(key, member);
  }

  void rollBack() {
    waiting.clear();
    execute("ROLLBACK");
  }

  /** The visitor may use this connection, but not for the same query. */
  public void each(String sql, Visit visit, @Nullable Object... arguments) {
    try (ResultSet rows = prepare(sql, arguments).executeQuery()) {
      while (rows.next()) {
        visit.accept(rows);
      }
    } catch (SQLException e) {
      statements.remove(sql);
      throw failure(file, e);
    }
  }

  public <T> List<T> list(String sql, Row<T> reader, @Nullable Object... arguments) {
    List<T> values = new ArrayList<>();
    each(sql, row -> values.add(reader.read(row)), arguments);
    return values;
  }

  public <T> Optional<T> one(String sql, Row<T> reader, @Nullable Object... arguments) {
    try (ResultSet rows = prepare(sql, arguments).executeQuery()) {
      return rows.next() ? Optional.of(reader.read(rows)) : Optional.empty();
    } catch (SQLException e) {
      statements.remove(sql);
      throw failure(file, e);
    }
  }

  List<Long> numbers(String sql, @Nullable Object... arguments) {
    return list(sql, row -> row.getLong(1), arguments);
  }

  /** The one number that a query gives, or 0 if it gives none. */
  public long number(String sql, @Nullable Object... arguments) {
    return one(sql, row -> row.getLong(1), arguments).orElse(0L);
  }

  /** A text column, at half the cost of the driver's own way. */
  public static String text(ResultSet row, int column) throws SQLException {
    byte[] bytes = row.getBytes(column);
    return bytes == null ? "" : new String(bytes, UTF_8);
  }

  /** Many numbers as one argument, for {@code IN (SELECT value FROM json_each(?))}. */
  static String array(Collection<Long> numbers) {
    return numbers.toString();
  }

  private PreparedStatement prepare(String sql, @Nullable Object[] arguments) throws SQLException {
    for (WaitingPairs pairs : waiting.values()) {
      if (pairs.areNeededBy(sql)) {
        pairs.insertWith(this);
      }
    }
    PreparedStatement statement = statements.get(sql);
    if (statement == null) {
      statement = connection.prepareStatement(sql);
      statements.put(sql, statement);
    }
    for (int i = 0; i < arguments.length; i++) {
      Object argument = arguments[i];
      statement.setObject(i + 1, argument instanceof Coded coded ? coded.name() : argument);
    }
    return statement;
  }

  private static StemmaException failure(Path file, SQLException e) {
    String cause =
        switch (org.sqlite.SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xff)) {
          case SQLITE_FULL ->
              "the disk is full. Nothing is lost: make room and run the command again";
          case SQLITE_IOERR -> "the disk is full or failing. Make room and run the command again";
          case SQLITE_BUSY, SQLITE_LOCKED -> "another program has it locked";
          case SQLITE_NOTADB, SQLITE_CORRUPT ->
              "it is damaged, or no Stemma catalogue. Restore a backup";
          case SQLITE_CANTOPEN, SQLITE_READONLY, SQLITE_PERM ->
              "it cannot be opened for writing. Check its permissions";
          default -> e.getMessage();
        };
    return new StemmaException("Cannot use " + file + ": " + cause + ".", e);
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw failure(file, e);
    }
  }
}
