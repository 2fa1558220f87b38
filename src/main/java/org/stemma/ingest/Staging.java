package org.stemma.ingest;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.stemma.model.StemmaException;
import org.stemma.settings.FileFailure;
import org.stemma.source.Position;
import org.stemma.source.Reading;
import org.stemma.source.RecordKind;
import org.stemma.source.SourceRecord;
import org.stemma.source.Syntax;
import org.stemma.store.Sql;
import org.stemma.store.StoredRecord;

/**
 * The records of one import, in a scratch file, with repeats already resolved. Seeing all of them
 * before any is stored is what makes a dry run, a guarded replacement and a repeated import exact.
 */
final class Staging implements AutoCloseable {
  /** A record that is to be stored. */
  @SuppressWarnings("ArrayRecordComponent") // The bytes are passed on, never compared or changed.
  record Staged(
      long order,
      RecordKind kind,
      String agency,
      String id,
      String alias,
      SourceRecord record,
      byte[] original,
      String position) {}

  private static final String SELECT =
      "SELECT rowid, kind, agency, own_id, alias, syntax, content, original, position FROM staged ";

  private final Path file;
  private final Sql sql;
  private final Rules rules;
  private final Account account;

  Staging(Path file, Rules rules, Account account) {
    this.file = file;
    this.rules = rules;
    this.account = account;
    delete();
    sql = new Sql(file);
    sql.execute(
        """
        PRAGMA page_size = 16384; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -65536;
        CREATE TABLE staged (own_id TEXT, kind TEXT, agency TEXT, alias TEXT, syntax TEXT, position TEXT, content BLOB, original BLOB, UNIQUE (own_id, kind, agency));
        CREATE INDEX by_alias ON staged (alias) WHERE alias <> '';
        CREATE TABLE deletions (own_id TEXT, kind TEXT, agency TEXT, cancelled INTEGER);
        BEGIN""");
  }

  void add(Reading reading) {
    if (reading instanceof Reading.Taken taken) {
      taken.repairs().forEach(repair -> account.note("Repaired: " + repair, 1));
      stage(taken);
    } else if (reading instanceof Reading.Deleted deleted) {
      int cancelled =
          sql.update(
              "DELETE FROM staged WHERE (own_id = ?1 AND alias = '' OR alias = ?1 AND alias <> '') AND kind = coalesce(?2, kind) AND agency = coalesce(?3, agency)",
              deleted.id(),
              deleted.kind(),
              deleted.agency());
      IntStream.range(0, cancelled).forEach(i -> account.count(ImportSummary.Outcome.REPEATED));
      sql.update(
          "INSERT INTO deletions VALUES (?, ?, ?, ?)",
          deleted.id(),
          deleted.kind(),
          deleted.agency(),
          cancelled);
    } else if (reading instanceof Reading.Rejected rejected) {
      account.reject(rejected.position().toString(), rejected.cause(), rejected.raw());
    } else if (reading instanceof Reading.Remark remark) {
      account.note(remark.file() + ": " + remark.text(), remark.count());
    }
  }

  private void stage(Reading.Taken taken) {
    if (sql.update(
            "INSERT OR IGNORE INTO staged VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
            taken.id(),
            taken.kind(),
            taken.agency(),
            taken.alias(),
            taken.record().syntax(),
            taken.position().toString(),
            taken.record().content(),
            taken.original())
        > 0) {
      return;
    }
    account.count(ImportSummary.Outcome.REPEATED);
    Staged first =
        sql.list(
                SELECT + "WHERE own_id = ? AND kind = ? AND agency = ?",
                Staging::read,
                taken.id(),
                taken.kind(),
                taken.agency())
            .get(0);
    if (Arrays.equals(first.record().content(), taken.record().content())) {
      return;
    }
    Optional<SourceRecord> both =
        first.record().syntax() == taken.record().syntax()
            ? rules.describer(first.record()).withCopiesOf(first.record(), taken.record())
            : Optional.empty();
    if (both.isEmpty()) {
      try {
        Replacement.check(
            taken.id(),
            rules.describer(first.record()).describe(first.record()),
            rules.describer(taken.record()).describe(taken.record()),
            account);
      } catch (StemmaException e) {
        account.note("Repeats of a record that cannot be described", 1);
      }
    }
    SourceRecord kept = both.orElse(taken.record());
    sql.update(
        "UPDATE staged SET syntax = ?, content = ?, original = ?, position = ? WHERE rowid = ?",
        kept.syntax(),
        kept.content(),
        both.isPresent() ? new byte[0] : taken.original(),
        taken.position().toString(),
        first.order());
  }

  long size() {
    return sql.number("SELECT count(*) FROM staged");
  }

  boolean has(StoredRecord record) {
    return sql.number(
            "SELECT 1 FROM staged WHERE own_id = ? AND kind = ? AND agency = ?",
            record.key().id(),
            record.kind(),
            record.key().agency())
        == 1;
  }

  Set<RecordKind> kinds() {
    return Set.copyOf(
        sql.list("SELECT DISTINCT kind FROM staged", row -> RecordKind.valueOf(row.getString(1))));
  }

  List<Staged> after(long order, int most) {
    return sql.list(SELECT + "WHERE rowid > ? ORDER BY rowid LIMIT ?", Staging::read, order, most);
  }

  /** Visits each order to delete, saying whether it cancelled a record earlier in this import. */
  void eachDeletion(BiConsumer<Reading.Deleted, Boolean> visitor) {
    sql.each(
        "SELECT own_id, kind, agency, cancelled FROM deletions",
        row -> {
          String kind = row.getString(2);
          visitor.accept(
              new Reading.Deleted(
                  new Position("", 0, ""),
                  kind == null ? null : RecordKind.valueOf(kind),
                  row.getString(3),
                  row.getString(1)),
              row.getInt(4) > 0);
        });
  }

  private static Staged read(ResultSet row) throws SQLException {
    return new Staged(
        row.getLong(1),
        RecordKind.valueOf(row.getString(2)),
        row.getString(3),
        row.getString(4),
        row.getString(5),
        new SourceRecord(Syntax.valueOf(row.getString(6)), row.getBytes(7)),
        requireNonNullElse(row.getBytes(8), new byte[0]),
        row.getString(9));
  }

  private void delete() {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new StemmaException("Cannot delete " + file + ": " + FileFailure.cause(e), e);
    }
  }

  @Override
  public void close() {
    sql.close();
    delete();
  }
}
