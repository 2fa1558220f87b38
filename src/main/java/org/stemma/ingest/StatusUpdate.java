package org.stemma.ingest;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.stemma.ingest.stage.PreparedDescription;
import org.stemma.ingest.stage.Transactions;
import org.stemma.model.HoldingsDescription;
import org.stemma.model.StatusReport;
import org.stemma.store.Store;

/**
 * The outcome of a list of copies' statuses.
 *
 * @param unknown barcodes that no copy has
 */
public record StatusUpdate(long changed, long unchanged, List<String> unknown) {
  /** Stores the reports, and indexes the works whose copies' statuses they change. */
  public static StatusUpdate apply(Library library, List<StatusReport> reports, Progress progress) {
    long now = Instant.now().getEpochSecond();
    List<String> unknown = new ArrayList<>();
    long[] changed = {0};
    library.exclusively(
        () -> {
          try (Store store = library.store()) {
            Iterator<StatusReport> rest = reports.iterator();
            Transactions.of(store)
                .repeat(
                    () -> {
                      if (rest.hasNext()) {
                        StatusReport report = rest.next();
                        List<Long> records = store.copies().recordsWith(report.barcode());
                        if (records.isEmpty()) {
                          unknown.add(report.barcode());
                        } else if (isNews(store, report, records.get(0))) {
                          store.copies().report(report, now);
                          records.forEach(record -> queueEditions(store, record));
                          changed[0]++;
                        }
                      }
                      return rest.hasNext();
                    });
          }
          library.settleNow(progress);
        });
    return new StatusUpdate(changed[0], reports.size() - changed[0] - unknown.size(), unknown);
  }

  private static boolean isNews(Store store, StatusReport report, long record) {
    return store
        .copies()
        .status(report.barcode())
        .map(known -> !known.report().equals(report))
        .orElseGet(
            () ->
                PreparedDescription.itemsOf(
                        store.records().description(record).orElseThrow().unpack())
                    .stream()
                    .noneMatch(
                        item ->
                            item.barcode().equals(report.barcode())
                                && item.equals(
                                    item.withStatus(
                                        report.status(),
                                        report.note(),
                                        report.due(),
                                        item.statusAsOf()))));
  }

  private static void queueEditions(Store store, long id) {
    if (store.records().description(id).orElseThrow().unpack()
        instanceof HoldingsDescription holdings) {
      store
          .records()
          .numbered(store.records().get(id).orElseThrow().key().source(), holdings.editionRecord())
          .forEach(edition -> store.queue().addCopiesOf(edition.id()));
    } else {
      store.queue().addCopiesOf(id);
    }
  }
}
