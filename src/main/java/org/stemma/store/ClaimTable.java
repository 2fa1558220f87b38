package org.stemma.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import org.stemma.cluster.Claim;
import org.stemma.model.Codec;

/** The claims of every record, and where each has been placed. */
public final class ClaimTable implements Blocked<ClaimTable.Row> {
  /** The limit on one record's claims, which is more than any real record makes. */
  public static final int MOST_PER_RECORD = 1 << 16;

  private static final String SELECT =
      "SELECT id, work, former_work, version, former_version, target, reason, packed FROM claims ";

  /** A stored claim. */
  public record Row(long id, Claim candidate, Placement placement) implements Blocked.Row {
    @Override
    public long group() {
      return placement.work().now();
    }

    public long record() {
      return recordOf(id);
    }

    /** Whether it puts its edition under a version of the work. */
    public boolean embodies() {
      return placement.version().now() > 0;
    }
  }

  /** A claim ready to be stored. */
  @SuppressWarnings("ArrayRecordComponent") // The bytes are passed on, never compared or changed.
  public record Prepared(Claim claim, byte[] packed, List<Long> keys) {
    public static Prepared of(Claim claim) {
      return new Prepared(claim, Codec.pack(claim), Blocked.keysOf(claim));
    }
  }

  private final Sql sql;
  private final KeyTable keys;

  ClaimTable(Sql sql) {
    this.sql = sql;
    this.keys = new KeyTable(sql, "claim_keys");
  }

  public static long recordOf(long claim) {
    return claim / MOST_PER_RECORD;
  }

  public List<Row> ofRecord(long record) {
    return sql.list(
        SELECT + "WHERE id BETWEEN ?1 AND ?1 + 65535", ClaimTable::read, record * MOST_PER_RECORD);
  }

  /** Stores a record's claim at a place among its others, and gives the claim's id. */
  public long add(long record, int place, Prepared claim, Placement at) {
    long id = record * MOST_PER_RECORD + place;
    sql.update(
        "INSERT INTO claims VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        id,
        claim.claim().kind().embodies(),
        at.work().now(),
        at.work().former(),
        at.version().now(),
        at.version().former(),
        at.target(),
        at.reason(),
        claim.packed());
    keys.add(id, claim.keys());
    return id;
  }

  public void delete(Row row) {
    keys.remove(row.id(), Blocked.keysOf(row.candidate()));
    sql.update("DELETE FROM claims WHERE id = ?", row.id());
  }

  public void place(long id, Placement at) {
    sql.update(
        "UPDATE claims SET work = ?, former_work = ?, version = ?, former_version = ?, target = ?, reason = ? WHERE id = ?",
        at.work().now(),
        at.work().former(),
        at.version().now(),
        at.version().former(),
        at.target(),
        at.reason(),
        id);
  }

  public List<Long> ofWork(long work) {
    return sql.numbers("SELECT id FROM claims WHERE work > 0 AND work = ?", work);
  }

  /** The references that name this record's edition. */
  public List<Long> naming(long record) {
    return sql.numbers(
        "SELECT id FROM claims WHERE target <> 0 AND target BETWEEN ?1 AND ?1 + 65535",
        record * MOST_PER_RECORD);
  }

  @Override
  public List<Row> rows(Collection<Long> ids) {
    return sql.list(
        SELECT + "WHERE id IN (SELECT value FROM json_each(?))", ClaimTable::read, Sql.array(ids));
  }

  @Override
  public List<Long> withKeys(Collection<Long> blockKeys) {
    return keys.members(blockKeys);
  }

  @Override
  public List<Long> inGroups(Collection<Long> works) {
    return sql.numbers(
        "SELECT id FROM claims WHERE work > 0 AND work IN (SELECT value FROM json_each(?))",
        Sql.array(works));
  }

  @Override
  public List<Row> anchored(String anchor) {
    int slash = anchor.indexOf('/');
    int hash = anchor.lastIndexOf('#');
    if (slash < 0 || hash < slash) {
      return List.of();
    }
    // An identifier may itself begin with brackets, so both readings of "(a)b" are tried.
    String number = anchor.substring(slash + 1, hash);
    return sql
        .numbers(
            "SELECT id FROM records WHERE source = ? AND own_id IN (?, ?)",
            anchor.substring(0, slash),
            number,
            number.substring(number.indexOf(')') + 1))
        .stream()
        .flatMap(record -> ofRecord(record).stream())
        .filter(row -> row.candidate().anchor().equals(anchor))
        .toList();
  }

  private static Row read(ResultSet row) throws SQLException {
    return new Row(
        row.getLong(1),
        Values.unpack(row.getBytes(8), Claim.class),
        new Placement(
            new Minted(row.getLong(2), row.getLong(3)),
            new Minted(row.getLong(4), row.getLong(5)),
            row.getLong(6),
            Sql.text(row, 7)));
  }
}
