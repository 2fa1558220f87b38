package org.stemma.store;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.stemma.annotation.Internal;
import org.stemma.model.StemmaException;

/** A connection to a catalogue's store, for one thread at a time. Any number may be open. */
public final class Store implements AutoCloseable {
  private static final int CACHE_KILOBYTES = 262_144;

  private final Sql sql;

  private Store(Sql sql) {
    this.sql = sql;
  }

  /** Opens the store in this file, creating or migrating it as needed. */
  public static Store open(Path file) {
    Sql sql = new Sql(file);
    try {
      Schema.migrate(sql, file);
      sql.execute(
          "PRAGMA synchronous = NORMAL; PRAGMA cache_size = -"
              + CACHE_KILOBYTES
              + "; PRAGMA temp_store = MEMORY; PRAGMA journal_size_limit = 67108864");
      return new Store(sql);
    } catch (RuntimeException e) {
      sql.close();
      throw e;
    }
  }

  /** Does all of the work or none of it. */
  public void write(Runnable work) {
    sql.execute("BEGIN IMMEDIATE");
    try {
      work.run();
      sql.execute("COMMIT");
    } catch (RuntimeException | Error e) {
      rollBack(e);
      throw e;
    }
  }

  /** Does the work, and then takes back all that it wrote. */
  public <T> T rehearse(Supplier<T> work) {
    return undone("BEGIN IMMEDIATE", work);
  }

  /** Reads the store as it stands at the first query, whatever is written meanwhile. */
  public <T> T read(Supplier<T> work) {
    return undone("BEGIN", work);
  }

  private <T> T undone(String begin, Supplier<T> work) {
    sql.execute(begin);
    T result;
    try {
      result = work.get();
    } catch (RuntimeException | Error e) {
      rollBack(e);
      throw e;
    }
    sql.rollBack();
    return result;
  }

  private void rollBack(Throwable cause) {
    try {
      sql.rollBack();
    } catch (StemmaException e) {
      // SQLite has already rolled back when the disk was full.
      cause.addSuppressed(e);
    }
  }

  public RecordTable records() {
    return new RecordTable(sql);
  }

  public CopyTable copies() {
    return new CopyTable(sql);
  }

  public NameTable names() {
    return new NameTable(sql);
  }

  public EntityTable entities() {
    return new EntityTable(sql);
  }

  public ClaimTable claims() {
    return new ClaimTable(sql);
  }

  public WorkTable works() {
    return new WorkTable(sql);
  }

  public RedirectTable redirects() {
    return new RedirectTable(sql);
  }

  public SuggestionTable suggestions() {
    return new SuggestionTable(sql);
  }

  public DecisionLog decisions() {
    return new DecisionLog(sql);
  }

  public AccountTable accounts() {
    return new AccountTable(sql);
  }

  @Internal
  public SetAsideTable setAside() {
    return new SetAsideTable(sql);
  }

  public Facts facts() {
    return new Facts(sql);
  }

  public ChangeQueue queue() {
    return new ChangeQueue(sql);
  }

  /** Writes a compact, consistent copy, while others go on reading and writing. */
  public void copyTo(Path file) {
    sql.update("VACUUM INTO ?", file.toAbsolutePath().toString());
    try (Sql copy = new Sql(file)) {
      copy.execute("PRAGMA journal_mode = WAL");
    }
  }

  /** What SQLite finds wrong with the file. */
  public List<String> faults() {
    return sql.list("PRAGMA quick_check", row -> row.getString(1)).stream()
        .filter(line -> !line.equals("ok"))
        .toList();
  }

  @Override
  public void close() {
    sql.close();
  }
}
