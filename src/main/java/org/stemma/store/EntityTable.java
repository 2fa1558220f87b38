package org.stemma.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.stemma.model.Codec;
import org.stemma.model.Entity;
import org.stemma.model.Relation;

/** Agents, subjects, places and series, and the see-also references between their names. */
public final class EntityTable {
  /** A link from an entity to the entity with this number. */
  public record Link(Relation relation, long target) {}

  private final Sql sql;

  EntityTable(Sql sql) {
    this.sql = sql;
  }

  public Optional<Entity> get(long id) {
    return sql.one("SELECT packed FROM entities WHERE id = ?", EntityTable::read, id);
  }

  public Optional<Entity> named(long name) {
    return sql.one(
        "SELECT e.packed FROM names n JOIN entities e ON e.id = n.entity WHERE n.id = ?",
        EntityTable::read,
        name);
  }

  public void each(Consumer<Entity> visitor) {
    sql.each("SELECT packed FROM entities ORDER BY id", row -> visitor.accept(read(row)));
  }

  public void put(long id, Entity entity) {
    sql.update("INSERT OR REPLACE INTO entities VALUES (?, ?)", id, Codec.pack(entity));
  }

  public void delete(long id) {
    sql.update("DELETE FROM entities WHERE id = ?", id);
  }

  public void seeAlso(long source, Relation relation, long target) {
    sql.update("INSERT OR IGNORE INTO see_also VALUES (?, ?, ?)", source, relation, target);
  }

  public void forgetSeeAlso(long source) {
    sql.update("DELETE FROM see_also WHERE source = ?", source);
  }

  /** The entities at either end of the see-also references that touch any of these names. */
  public List<Long> linkedWith(Collection<Long> names) {
    return sql.numbers(
        "SELECT n.entity FROM see_also s JOIN names n ON n.id IN (s.source, s.target) WHERE n.entity > 0 AND "
            + "(s.source IN (SELECT value FROM json_each(?1)) OR s.target IN (SELECT value FROM json_each(?1)))",
        Sql.array(names));
  }

  /** An entity's links, whichever side's authority record states them. */
  public List<Link> links(long entity) {
    String from =
        " FROM names n JOIN see_also s ON s.%s = n.id JOIN names o ON o.id = s.%s WHERE n.entity > 0 AND n.entity = ?1 AND o.entity NOT IN (0, ?1)";
    return sql.list(
        "SELECT s.relation, o.entity, 0"
            + from.formatted("source", "target")
            + " UNION SELECT s.relation, o.entity, 1"
            + from.formatted("target", "source"),
        row -> {
          Relation relation = Relation.valueOf(row.getString(1));
          return new Link(row.getBoolean(3) ? relation.inverse() : relation, row.getLong(2));
        },
        entity);
  }

  private static Entity read(ResultSet row) throws SQLException {
    return Values.unpack(row.getBytes(1), Entity.class);
  }
}
