package org.stemma.store;

import java.util.List;
import java.util.Optional;
import org.stemma.annotation.Internal;
import org.stemma.model.Codec;
import org.stemma.model.Item;
import org.stemma.model.StatusReport;

/** Which record has which copies, and the statuses reported since the records came. */
public final class CopyTable {
  /** A status, and when it was reported, in epoch seconds. */
  public record Reported(StatusReport report, long asOf) {}

  private final Sql sql;

  CopyTable(Sql sql) {
    this.sql = sql;
  }

  public void add(long record, List<Item> items) {
    for (int i = 0; i < items.size(); i++) {
      sql.update("INSERT OR IGNORE INTO barcodes VALUES (?, ?)", key(record, items, i), record);
    }
  }

  public void remove(long record, List<Item> items) {
    for (int i = 0; i < items.size(); i++) {
      sql.update(
          "DELETE FROM barcodes WHERE barcode = ? AND record = ?", key(record, items, i), record);
    }
  }

  /** A copy without a barcode still has a row, so that copies can be counted. */
  private static String key(long record, List<Item> items, int index) {
    return items.get(index).barcode().isEmpty()
        ? "\u001f" + record + "/" + index
        : items.get(index).barcode();
  }

  /** The copies of editions that readers see. */
  public long count() {
    return sql.number(
        "SELECT count(*) FROM barcodes b JOIN records r ON r.id = b.record WHERE r.holdings_of IS NULL OR EXISTS "
            + "(SELECT 1 FROM records e WHERE e.source = r.source AND e.own_id = r.holdings_of AND e.kind = 'BIBLIOGRAPHIC' AND e.state = 'SHOWN')");
  }

  public List<Long> recordsWith(String barcode) {
    return sql.numbers("SELECT record FROM barcodes WHERE barcode = ?", barcode);
  }

  public Optional<Reported> status(String barcode) {
    return sql.one(
        "SELECT packed, as_of FROM statuses WHERE barcode = ?",
        row -> new Reported(Values.unpack(row.getBytes(1), StatusReport.class), row.getLong(2)),
        barcode);
  }

  public void report(StatusReport report, long now) {
    sql.update(
        "INSERT OR REPLACE INTO statuses VALUES (?, ?, ?)",
        report.barcode(),
        Codec.pack(report),
        now);
  }

  /**
   * The records that have a copy whose status was reported no later than this, in epoch seconds.
   */
  @Internal
  public List<Long> recordsReportedBy(long time) {
    return sql.numbers(
        "SELECT DISTINCT b.record FROM statuses s JOIN barcodes b USING (barcode) WHERE s.as_of <= ?",
        time);
  }

  /** A record that is imported after a status was reported overrides that status. */
  public void forgetReports(List<Item> items) {
    items.stream()
        .filter(item -> !item.barcode().isEmpty())
        .forEach(item -> sql.update("DELETE FROM statuses WHERE barcode = ?", item.barcode()));
  }
}
