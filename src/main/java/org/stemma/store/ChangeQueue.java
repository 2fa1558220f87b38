package org.stemma.store;

import java.util.Collection;
import java.util.List;
import org.stemma.annotation.Internal;

/** Work left to do. It is queued in the transaction that causes it, so a crash loses none. */
public final class ChangeQueue {
  /** Added to a stage's number while its items are on their way to the index. */
  private static final int SENDING = 100;

  private final Sql sql;

  ChangeQueue(Sql sql) {
    this.sql = sql;
  }

  public void add(Stage stage, long item) {
    sql.addPair("queue", stage.number, item);
  }

  public void addAll(Stage stage, Collection<Long> items) {
    items.forEach(item -> add(stage, item));
  }

  /** Queues an edition whose copies have changed, and the pieces in it that show those copies. */
  @Internal
  public void addCopiesOf(long edition) {
    add(Stage.COPIES, edition);
    sql.update(
        "INSERT OR IGNORE INTO queue SELECT ?1, id >> 16 FROM claims WHERE target <> 0 AND target BETWEEN ?2 AND ?2 + 65535",
        Stage.COPIES.number,
        edition * ClaimTable.MOST_PER_RECORD);
  }

  /** The next items after the given one, in order. They stay queued. */
  public List<Long> after(Stage stage, long item, int most) {
    return after(stage.number, item, most);
  }

  private List<Long> after(int stage, long item, int most) {
    return sql.numbers(
        "SELECT item FROM queue WHERE stage = ? AND item > ? ORDER BY item LIMIT ?",
        stage,
        item,
        most);
  }

  /** Takes the first items off the queue, within the transaction that will deal with them. */
  public List<Long> take(Stage stage, int most) {
    List<Long> items = after(stage, Long.MIN_VALUE, most);
    if (!items.isEmpty()) {
      sql.update(
          "DELETE FROM queue WHERE stage = ? AND item <= ?",
          stage.number,
          items.get(items.size() - 1));
    }
    return items;
  }

  /** Takes these items off the queue, and gives those that were on it. */
  public List<Long> remove(Stage stage, Collection<Long> items) {
    return sql.numbers(
        "DELETE FROM queue WHERE stage = ? AND item IN (SELECT value FROM json_each(?)) RETURNING item",
        stage.number,
        Sql.array(items));
  }

  public void clear(Stage stage) {
    sql.update("DELETE FROM queue WHERE stage = ?", stage.number);
  }

  /**
   * Marks a stage's items as being sent, so that {@link #finishSending} spares whatever is queued
   * from now on, even the same item again. Those of an attempt that failed are still marked.
   */
  @Internal
  public void beginSending(Stage stage) {
    sql.update(
        "UPDATE OR REPLACE queue SET stage = ? WHERE stage = ?",
        stage.number + SENDING,
        stage.number);
  }

  /** As {@link #after}, among the items being sent. */
  @Internal
  public List<Long> sendingAfter(Stage stage, long item, int most) {
    return after(stage.number + SENDING, item, most);
  }

  @Internal
  public long sendingSize(Stage stage) {
    return size(stage.number + SENDING);
  }

  @Internal
  public void finishSending(Stage stage) {
    sql.update("DELETE FROM queue WHERE stage = ?", stage.number + SENDING);
  }

  public long size(Stage stage) {
    return size(stage.number);
  }

  private long size(int stage) {
    return sql.number("SELECT count(*) FROM queue WHERE stage = ?", stage);
  }

  public boolean isEmpty() {
    return sql.number("SELECT 1 FROM queue LIMIT 1") == 0;
  }

  /** Whether works and entities are up to date, though the index may not be. */
  public boolean isClustered() {
    return sql.number("SELECT 1 FROM queue WHERE stage <= ? LIMIT 1", Stage.WORK.number) == 0;
  }

  /** Turns changed records into the works that show them. */
  public void spreadToWorks() {
    String claimsOfRecord =
        " FROM queue q JOIN claims c ON c.id BETWEEN q.item << 16 AND (q.item << 16) + 65535 WHERE q.stage = ?";
    String queue = "INSERT OR IGNORE INTO queue SELECT ?, ";
    sql.update(
        queue + "c.target >> 16" + claimsOfRecord + " AND c.target <> 0",
        Stage.COPIES.number,
        Stage.SHOWN.number);
    sql.update(
        queue
            + "c.id >> 16 FROM queue q JOIN claims c ON c.target <> 0 AND c.target BETWEEN q.item << 16 AND (q.item << 16) + 65535 WHERE q.stage = ?",
        Stage.COPIES.number,
        Stage.SHOWN.number);
    sql.update(
        queue + "c.work" + claimsOfRecord + " AND c.work > 0",
        Stage.INDEX_WORK.number,
        Stage.SHOWN.number);
    sql.update(
        queue + "c.work" + claimsOfRecord + " AND c.work > 0 AND c.embodies",
        Stage.INDEX_WORK.number,
        Stage.COPIES.number);
    clear(Stage.SHOWN);
    clear(Stage.COPIES);
  }

  /** Queues all that the index must hold. */
  public void addEverythingToIndex() {
    sql.update("INSERT OR IGNORE INTO queue SELECT ?, id FROM entities", Stage.INDEX_ENTITY.number);
    sql.update("INSERT OR IGNORE INTO queue SELECT ?, id FROM works", Stage.INDEX_WORK.number);
    sql.update(
        "INSERT OR IGNORE INTO queue SELECT ?, number FROM redirects", Stage.INDEX_REDIRECT.number);
    sql.update(
        "INSERT OR IGNORE INTO queue SELECT ?, id FROM records WHERE state <> 'SHOWN' AND kind = 'BIBLIOGRAPHIC'",
        Stage.INDEX_REMOVED_EDITION.number);
  }

  /** Queues all that is derived from the records. */
  public void addEverythingToDescribe() {
    sql.update("INSERT OR IGNORE INTO queue SELECT ?, record FROM contents", Stage.DESCRIBE.number);
  }
}
