package org.stemma.ingest;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stemma.ingest.rules.Rules;
import org.stemma.marc.SystemNumber;
import org.stemma.model.RecordKey;
import org.stemma.model.StemmaException;
import org.stemma.settings.FileFailure;
import org.stemma.source.Position;
import org.stemma.source.Reading;
import org.stemma.source.RecordKind;
import org.stemma.source.SourceRecord;
import org.stemma.source.Syntax;
import org.stemma.store.Sql;
import org.stemma.store.StoredRecord;
import org.stemma.text.Digest;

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
      String position,
      String file) {
    long digest() {
      return Digest.of(record.content()) + Digest.of(record.syntax().name());
    }
  }

  /**
   * An order to delete.
   *
   * @param byNumber whether the id may be the 001 of a harvested record
   * @param cancelled whether it took away a record that came earlier in this import
   */
  record Deletion(
      String id,
      @Nullable RecordKind kind,
      @Nullable String agency,
      boolean byNumber,
      boolean cancelled,
      String systemNumber) {}

  private static final String SELECT =
      "SELECT rowid, kind, agency, own_id, alias, syntax, content, original, position, file FROM staged ";

  private static final int BYTES_AT_ONCE = 1 << 20;

  private final Path file;
  private final Sql sql;
  private final RepeatResolver repeats;
  private final ImportTally account;
  private final ExportDamage damage = new ExportDamage();
  private final Set<String> sharedNumbers = new HashSet<>();

  Staging(Path file, Rules rules, ImportTally account) {
    this.file = file;
    this.repeats = new RepeatResolver(rules, account);
    this.account = account;
    delete();
    sql = new Sql(file);
    sql.execute(
        """
        PRAGMA page_size = 16384; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -65536;
        CREATE TABLE staged (own_id TEXT, kind TEXT, agency TEXT, assigner TEXT, alias TEXT, syntax TEXT, file TEXT, position TEXT, content BLOB, original BLOB, UNIQUE (own_id, kind, agency));
        CREATE INDEX by_alias ON staged (alias) WHERE alias <> '';
        CREATE TABLE deletions (own_id TEXT, kind TEXT, agency TEXT, by_number INTEGER, cancelled INTEGER, system_number TEXT);
        BEGIN""");
  }

  /** A listed deletion comes from a list of ids, not from among records. */
  void add(Reading reading, boolean listed) {
    damage.see(reading);
    if (reading instanceof Reading.Taken taken) {
      taken.repairs().forEach(repair -> account.note("Repaired: " + repair, 1));
      if (!insert(taken, taken.agency())) {
        repeats.resolve(taken, this);
      }
    } else if (reading instanceof Reading.Deleted deleted) {
      cancel(deleted, listed || deleted.kind() != null);
    } else if (reading instanceof Reading.Rejected rejected) {
      account.reject(rejected.position().toString(), rejected.cause(), rejected.raw());
    } else if (reading instanceof Reading.Remark remark) {
      account.note(remark.file() + ": " + remark.text(), remark.count());
    }
  }

  private void cancel(Reading.Deleted deleted, boolean byNumber) {
    List<Staged> cancelled =
        sql
            .list(
                SELECT
                    + "WHERE (own_id = ?1 AND (alias = '' OR ?4) OR alias = ?1 AND alias <> '') AND kind = coalesce(?2, kind) AND assigner = coalesce(?3, assigner)",
                Staging::read,
                deleted.id(),
                deleted.kind(),
                deleted.agency(),
                byNumber)
            .stream()
            .filter(
                staged ->
                    !SystemNumber.differ(
                        deleted.systemNumber(), RecordLikeness.systemNumber(staged.record())))
            .toList();
    for (Staged staged : cancelled) {
      sql.update("DELETE FROM staged WHERE rowid = ?", staged.order());
      account.count(ImportSummary.Outcome.REPEATED);
    }
    sql.update(
        "INSERT INTO deletions VALUES (?, ?, ?, ?, ?, ?)",
        deleted.id(),
        deleted.kind(),
        deleted.agency(),
        byNumber,
        cancelled.size(),
        deleted.systemNumber());
  }

  private boolean insert(Reading.Taken taken, String agency) {
    return sql.update(
            "INSERT OR IGNORE INTO staged VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            taken.id(),
            taken.kind(),
            agency,
            taken.agency(),
            taken.alias(),
            taken.record().syntax(),
            taken.position().file(),
            taken.position().toString(),
            taken.record().content(),
            taken.original())
        > 0;
  }

  /** The records already staged with this one's kind, agency and number. */
  List<Staged> namesakesOf(Reading.Taken taken) {
    return sql.list(
        SELECT + "WHERE own_id = ? AND kind = ? AND assigner = ? ORDER BY rowid",
        Staging::read,
        taken.id(),
        taken.kind(),
        taken.agency());
  }

  void replace(Staged first, Position position, SourceRecord kept, byte[] original) {
    account.count(ImportSummary.Outcome.REPEATED);
    sql.update(
        "UPDATE staged SET syntax = ?, content = ?, original = ?, file = ?, position = ? WHERE rowid = ?",
        kept.syntax(),
        kept.content(),
        original,
        position.file(),
        position.toString(),
        first.order());
  }

  void addBeside(List<Staged> namesakes, Reading.Taken taken) {
    sharedNumbers.add(taken.id());
    insert(
        taken,
        RecordKey.agencies(taken.agency())
            .filter(agency -> namesakes.stream().noneMatch(first -> first.agency().equals(agency)))
            .findFirst()
            .orElseThrow());
  }

  ExportDamage damage() {
    return damage;
  }

  /** The numbers that unrelated records of this import have in common. */
  Set<String> sharedNumbers() {
    return sharedNumbers;
  }

  void eachEdition(Consumer<Staged> visitor) {
    sql.each(SELECT + "WHERE kind = ?", row -> visitor.accept(read(row)), RecordKind.BIBLIOGRAPHIC);
  }

  List<Staged> editionsNumbered(String number) {
    return sql.list(
        SELECT + "WHERE own_id = ? AND kind = ?", Staging::read, number, RecordKind.BIBLIOGRAPHIC);
  }

  /** Changes the agencies of records, by their order. They may trade places. */
  void setAgencies(Map<Long, String> agencies) {
    String update = "UPDATE staged SET agency = ? WHERE rowid = ?";
    agencies.keySet().forEach(order -> sql.update(update, null, order));
    agencies.forEach((order, agency) -> sql.update(update, agency, order));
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

  /** The next records: fewer where they are long, as those of linked data are. */
  List<Staged> after(long order, int most) {
    List<Integer> lengths =
        sql.list(
            "SELECT length(content) FROM staged WHERE rowid > ? ORDER BY rowid LIMIT ?",
            row -> row.getInt(1),
            order,
            most);
    int count = 0;
    for (long bytes = 0; count < lengths.size() && bytes < BYTES_AT_ONCE; count++) {
      bytes += lengths.get(count);
    }
    return sql.list(SELECT + "WHERE rowid > ? ORDER BY rowid LIMIT ?", Staging::read, order, count);
  }

  void eachDeletion(Consumer<Deletion> visitor) {
    sql.each(
        "SELECT own_id, kind, agency, by_number, cancelled, system_number FROM deletions",
        row -> {
          String kind = row.getString(2);
          visitor.accept(
              new Deletion(
                  row.getString(1),
                  kind == null ? null : RecordKind.valueOf(kind),
                  row.getString(3),
                  row.getBoolean(4),
                  row.getInt(5) > 0,
                  Sql.text(row, 6)));
        });
  }

  private static Staged read(ResultSet row) throws SQLException {
    return new Staged(
        row.getLong(1),
        RecordKind.valueOf(Sql.text(row, 2)),
        Sql.text(row, 3),
        Sql.text(row, 4),
        Sql.text(row, 5),
        new SourceRecord(Syntax.valueOf(Sql.text(row, 6)), row.getBytes(7)),
        requireNonNullElse(row.getBytes(8), new byte[0]),
        Sql.text(row, 9),
        Sql.text(row, 10));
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
