package org.stemma.ingest;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stemma.model.StemmaException;
import org.stemma.source.RecordKind;
import org.stemma.store.Store;

/** Finds what {@code --replace} is to remove, and refuses if the export looks incomplete. */
final class FullExport {
  private static final int REPLACEABLE_SHARE = 5;

  private FullExport() {}

  /** The source's records that the export lacks. An export of editions leaves authorities alone. */
  static List<Long> absent(
      Store store, Staging staging, ImportOptions options, ImportTally account) {
    Set<RecordKind> kinds = staging.size() == 0 ? EnumSet.allOf(RecordKind.class) : staging.kinds();
    List<Long> absent = new ArrayList<>();
    long[] held = {0};
    store
        .records()
        .each(
            record -> {
              if (record.key().source().equals(options.source()) && kinds.contains(record.kind())) {
                held[0]++;
                if (staging.has(record)) {
                  return;
                }
                if (staging.damage().affects(record.key().id())) {
                  account.note("Rejected, so kept as it was", 1);
                } else {
                  absent.add(record.id());
                }
              }
            });
    if (!options.force() && absent.size() * (long) REPLACEABLE_SHARE > held[0]) {
      throw new StemmaException(
          "Nothing was changed: --replace would remove "
              + absent.size()
              + " of the "
              + held[0]
              + " records of the source \""
              + options.source()
              + "\", which is more than a fifth. If the export is complete, add --force.");
    }
    Optional<String> gap = staging.damage().gap();
    if (!options.force() && !absent.isEmpty() && gap.isPresent()) {
      throw new StemmaException(
          "Nothing was changed: --replace needs a complete export, and part of this one cannot be read ("
              + gap.get()
              + "). Add --force to go on anyway.");
    }
    return absent;
  }
}
