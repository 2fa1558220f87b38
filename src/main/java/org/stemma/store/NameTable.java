package org.stemma.store;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stemma.cluster.Name;
import org.stemma.model.Codec;
import org.stemma.model.Heading;
import org.stemma.text.Digest;

/** Every distinct heading and authority record, with its entity and the records that use it. */
public final class NameTable implements Blocked<NameTable.Row> {
  /** A stored name. */
  public record Row(long id, Name candidate, Minted entity) implements Blocked.Row {
    @Override
    public long group() {
      return entity.now();
    }
  }

  private final Sql sql;
  private final KeyTable keys;

  NameTable(Sql sql) {
    this.sql = sql;
    this.keys = new KeyTable(sql, "name_keys");
  }

  public static long idOf(Heading heading) {
    return Digest.of(Name.anchorOf(heading));
  }

  public boolean has(long id) {
    return sql.number("SELECT 1 FROM names WHERE id = ?", id) == 1;
  }

  public void add(long id, Name name) {
    sql.update("INSERT INTO names (id, packed) VALUES (?, ?)", id, Codec.pack(name));
    keys.add(id, Blocked.keysOf(name));
  }

  /** Replaces a name, and gives those that shared a block key with it before. */
  public List<Long> replace(Row row, Name name) {
    List<Long> old = Blocked.keysOf(row.candidate());
    List<Long> neighbours = keys.members(old);
    keys.remove(row.id(), old);
    keys.add(row.id(), Blocked.keysOf(name));
    sql.update("UPDATE names SET packed = ? WHERE id = ?", Codec.pack(name), row.id());
    return neighbours;
  }

  public void delete(Row row) {
    keys.remove(row.id(), Blocked.keysOf(row.candidate()));
    sql.update("DELETE FROM names WHERE id = ?", row.id());
  }

  public void place(long id, Minted entity) {
    sql.update(
        "UPDATE names SET entity = ?, former = ? WHERE id = ?", entity.now(), entity.former(), id);
  }

  public void use(Collection<Long> names, long record, boolean edition) {
    names.forEach(name -> sql.addPair("name_uses", name, edition ? record : -record));
  }

  public void disuse(Collection<Long> names, long record) {
    sql.update(
        "DELETE FROM name_uses WHERE record IN (?1, -?1) AND name IN (SELECT value FROM json_each(?2))",
        record,
        Sql.array(names));
  }

  /** How many editions use each name. Those that no record of any kind uses are left out. */
  public Map<Long, Integer> uses(Collection<Long> names) {
    Map<Long, Integer> uses = new HashMap<>();
    sql.each(
        "SELECT name, sum(record > 0) FROM name_uses WHERE name IN (SELECT value FROM json_each(?)) GROUP BY name",
        row -> uses.put(row.getLong(1), row.getInt(2)),
        Sql.array(names));
    return uses;
  }

  public List<Long> recordsUsing(Collection<Long> names) {
    return sql.numbers(
        "SELECT abs(record) FROM name_uses WHERE name IN (SELECT value FROM json_each(?))",
        Sql.array(names));
  }

  @Override
  public List<Row> rows(Collection<Long> ids) {
    return sql.list(
        "SELECT id, entity, former, packed FROM names WHERE id IN (SELECT value FROM json_each(?))",
        row ->
            new Row(
                row.getLong(1),
                Values.unpack(row.getBytes(4), Name.class),
                new Minted(row.getLong(2), row.getLong(3))),
        Sql.array(ids));
  }

  @Override
  public List<Long> withKeys(Collection<Long> blockKeys) {
    return keys.members(blockKeys);
  }

  @Override
  public List<Long> inGroups(Collection<Long> entities) {
    return sql.numbers(
        "SELECT id FROM names WHERE entity > 0 AND entity IN (SELECT value FROM json_each(?))",
        Sql.array(entities));
  }

  @Override
  public List<Row> anchored(String anchor) {
    return rows(List.of(Digest.of(anchor)));
  }
}
