package org.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintWriter;
import org.stemma.cluster.Claim;
import org.stemma.model.StemmaException;
import org.stemma.store.ClaimTable;
import org.stemma.store.Ids;
import org.stemma.store.Store;

/** The works and versions of every record, as tab-separated text. */
final class ClusterTable {
  private ClusterTable() {}

  static void write(Store store, OutputStream stream) {
    PrintWriter out = new PrintWriter(stream, false, UTF_8);
    out.print("source\trecord\twork\texpression\trole\n");
    store
        .records()
        .each(
            record ->
                store.claims().ofRecord(record.id()).stream()
                    .filter(ClaimTable.Row::embodies)
                    .forEach(
                        row ->
                            out.print(
                                String.join(
                                        "\t",
                                        record.key().source(),
                                        record.key().id().replaceAll("[\\t\\r\\n]", " "),
                                        Ids.work(row.group()),
                                        Ids.version(row.placement().version().now()),
                                        row.candidate().kind() == Claim.Kind.MAIN
                                            ? "main"
                                            : "contained")
                                    + "\n")));
    if (out.checkError()) {
      throw new StemmaException(
          "Cannot write the export: the output was closed, or its disk is full.");
    }
  }
}
