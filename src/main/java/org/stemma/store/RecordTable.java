package org.stemma.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.model.RecordKey;
import org.stemma.source.RecordKind;
import org.stemma.source.SourceRecord;
import org.stemma.source.Syntax;

/** Source records as they came, and their descriptions. */
public final class RecordTable {
  private static final String SELECT =
      "SELECT id, source, agency, own_id, kind, state, digest, added, changed, touched, last_work FROM records ";

  private final Sql sql;

  RecordTable(Sql sql) {
    this.sql = sql;
  }

  public Optional<StoredRecord> get(long id) {
    return sql.one(SELECT + "WHERE id = ?", RecordTable::read, id);
  }

  public Optional<StoredRecord> find(RecordKey key, RecordKind kind) {
    return sql.one(
        SELECT + "WHERE source = ? AND own_id = ? AND kind = ? AND agency = ?",
        RecordTable::read,
        key.source(),
        key.id(),
        kind,
        key.agency());
  }

  /** Records of any kind and agency with this identifier, deleted ones too. */
  public List<StoredRecord> numbered(String source, String ownId) {
    return sql.list(SELECT + "WHERE source = ? AND own_id = ?", RecordTable::read, source, ownId);
  }

  /** The records that a deletion applies to. A harvested record is found by its OAI identifier. */
  public List<StoredRecord> knownAs(String source, String id) {
    List<StoredRecord> aliased =
        sql.list(
            SELECT + "INDEXED BY records_by_alias WHERE source = ? AND alias = ?",
            RecordTable::read,
            source,
            id);
    return aliased.isEmpty()
        ? sql.list(
            SELECT + "WHERE source = ? AND own_id = ? AND alias IS NULL",
            RecordTable::read,
            source,
            id)
        : aliased;
  }

  /** Where two agencies use one number, holdings go with the edition of their own agency. */
  public List<StoredRecord> holdingsOf(RecordKey edition) {
    return allHoldingsOf(edition).stream()
        .filter(record -> record.state() == StoredRecord.State.SHOWN)
        .toList();
  }

  /** The holdings records of an edition, the suppressed ones too. */
  @Internal
  public List<StoredRecord> allHoldingsOf(RecordKey edition) {
    // Most editions have no holdings records, so check cheaply first: the driver spends time on
    // each column of a query even when it finds no rows.
    return sql
        .numbers(
            "SELECT id FROM records INDEXED BY records_by_edition WHERE source = ?1 AND holdings_of = ?2 AND state <> 'DELETED' AND (agency = ?3 OR NOT EXISTS "
                + "(SELECT 1 FROM records e WHERE e.source = ?1 AND e.own_id = ?2 AND e.kind = 'BIBLIOGRAPHIC' AND e.state <> 'DELETED' AND e.agency = records.agency)) ORDER BY own_id, agency",
            edition.source(),
            edition.id(),
            edition.assigner())
        .stream()
        .flatMap(id -> get(id).stream())
        .toList();
  }

  public List<String> sources() {
    return sql.list("SELECT DISTINCT source FROM records", row -> Sql.text(row, 1));
  }

  /** Visits the records that are not deleted, in the order in which they first came. */
  public void each(Consumer<StoredRecord> visitor) {
    sql.each(SELECT + "WHERE state <> 'DELETED' ORDER BY id", row -> visitor.accept(read(row)));
  }

  public long editions() {
    return sql.number(
        "SELECT count(*) FROM records WHERE kind = 'BIBLIOGRAPHIC' AND state = 'SHOWN'");
  }

  /** Holdings records whose bibliographic record has not come. */
  public long waitingHoldings() {
    return sql.number(
        "SELECT count(*) FROM records h WHERE holdings_of IS NOT NULL AND state = 'SHOWN' AND NOT EXISTS "
            + "(SELECT 1 FROM records e WHERE e.source = h.source AND e.own_id = h.holdings_of AND e.kind = 'BIBLIOGRAPHIC' AND e.state <> 'DELETED')");
  }

  /** Adds or replaces a record's content, and gives its id. */
  public long put(
      RecordKey key,
      RecordKind kind,
      String alias,
      SourceRecord record,
      long digest,
      byte[] original,
      long now) {
    @Nullable Object[] row = {
      key.source(), key.id(), kind, key.agency(), alias.isEmpty() ? null : alias, digest, now
    };
    // RETURNING makes a table of its own each time, which is too slow for the usual new record.
    long id =
        sql.update(
                    "INSERT OR IGNORE INTO records (source, own_id, kind, agency, alias, state, digest, added, changed, touched) VALUES (?1, ?2, ?3, ?4, ?5, 'SHOWN', ?6, ?7, ?7, ?7)",
                    row)
                > 0
            ? sql.number("SELECT last_insert_rowid()")
            : sql.number(
                "UPDATE records SET alias = coalesce(?5, alias), digest = ?6, changed = ?7, touched = ?7 WHERE source = ?1 AND own_id = ?2 AND kind = ?3 AND agency = ?4 RETURNING id",
                row);
    sql.update(
        "INSERT OR REPLACE INTO contents VALUES (?, ?, ?, ?)",
        id,
        record.syntax(),
        record.content(),
        original.length == 0 ? null : original);
    return id;
  }

  public void alias(long id, String alias) {
    sql.update("UPDATE records SET alias = ?1 WHERE id = ?2 AND alias IS NOT ?1", alias, id);
  }

  public void describe(
      long id, Packed description, StoredRecord.State state, @Nullable String holdingsOf) {
    sql.update(
        "INSERT OR REPLACE INTO descriptions VALUES (?, ?, ?)",
        id,
        description.type(),
        description.bytes());
    sql.update(
        "UPDATE records SET state = ?1, holdings_of = ?2 WHERE id = ?3 AND (state <> ?1 OR holdings_of IS NOT ?2)",
        state,
        holdingsOf,
        id);
  }

  public void delete(long id, long now) {
    sql.update(
        "UPDATE records SET state = 'DELETED', holdings_of = NULL, changed = ?1, touched = ?1 WHERE id = ?2",
        now,
        id);
    sql.update("DELETE FROM contents WHERE record = ?", id);
    sql.update("DELETE FROM descriptions WHERE record = ?", id);
  }

  public void touch(long id, long now) {
    sql.update("UPDATE records SET touched = max(touched, ?) WHERE id = ?", now, id);
  }

  public void rememberWork(long id, long work) {
    sql.update("UPDATE records SET last_work = ? WHERE id = ?", work, id);
  }

  public Optional<SourceRecord> content(long id) {
    return sql.one(
        "SELECT syntax, content FROM contents WHERE record = ?",
        row -> new SourceRecord(Syntax.valueOf(Sql.text(row, 1)), row.getBytes(2)),
        id);
  }

  public Optional<Packed> description(long id) {
    return sql.one(
        "SELECT type, packed FROM descriptions WHERE record = ?",
        row -> new Packed(Sql.text(row, 1), row.getBytes(2)),
        id);
  }

  private static StoredRecord read(ResultSet row) throws SQLException {
    return new StoredRecord(
        row.getLong(1),
        new RecordKey(Sql.text(row, 2), Sql.text(row, 3), Sql.text(row, 4)),
        RecordKind.valueOf(Sql.text(row, 5)),
        StoredRecord.State.valueOf(Sql.text(row, 6)),
        row.getLong(7),
        row.getLong(8),
        row.getLong(9),
        row.getLong(10),
        row.getLong(11));
  }
}
