package org.stemma.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.Subfield;

/** Files of changed records, as a library's daily export brings them. */
final class Changes {
  static final int USUAL = 1000;

  private final BenchFolder bench;
  private final SyntheticCatalogue catalogue;
  private final SplittableRandom random;

  Changes(BenchFolder bench) {
    this.bench = bench;
    catalogue = bench.catalogue(bench.plan().largest());
    random = new SplittableRandom(bench.plan().seed());
  }

  /** Editions drawn at random get a subject and a note that they have not had before. */
  Path next(int count) throws IOException {
    Field subject =
        Field.data("650", ' ', '4', List.of(new Subfield('a', "Revised " + random.nextInt(100))));
    Field note =
        Field.data("500", ' ', ' ', List.of(new Subfield('a', "Checked " + Instant.now())));
    return bench.write(
        "changes.mrc",
        random
            .ints(0, catalogue.size())
            .distinct()
            .limit(Math.min(count, catalogue.size()))
            .mapToObj(catalogue::record)
            .map(
                record ->
                    new MarcRecord(
                        record.leader(),
                        Stream.concat(record.fields().stream(), Stream.of(note, subject))
                            .toList())));
  }
}
