package org.stemma.ingest;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stemma.settings.DataFolder;
import org.stemma.source.RecordKind;

/** Counts what becomes of the records of one import, and keeps the rejected ones in files. */
final class ImportTally implements AutoCloseable {
  private static final int MOST_LISTED = 20;
  private static final String ADVICE =
      ". If the files come from different libraries or systems, give each its own --source.";

  private final DataFolder folder;
  private final ImportOptions options;
  private final long started;
  private final Consumer<String> rejections;
  private final Map<ImportSummary.Outcome, Long> outcomes =
      new EnumMap<>(ImportSummary.Outcome.class);
  private final Map<RecordKind, Long> kinds = new EnumMap<>(RecordKind.class);
  private final Map<String, Long> notes = new TreeMap<>();
  private final List<String> firstRejections = new ArrayList<>();
  private @Nullable RejectedRecords rejected;
  private final List<String> laterWarnings = new ArrayList<>();
  private long removed;
  private long unrelated;
  private String firstUnrelated = "";
  private long apart;
  private String firstApart = "";

  ImportTally(DataFolder folder, ImportOptions options, long started, Consumer<String> rejections) {
    this.folder = folder;
    this.options = options;
    this.started = started;
    this.rejections = rejections;
  }

  void count(ImportSummary.Outcome outcome) {
    outcomes.merge(outcome, 1L, Long::sum);
  }

  void count(RecordKind kind) {
    kinds.merge(kind, 1L, Long::sum);
  }

  void note(String text, long count) {
    notes.merge(text, count, Long::sum);
  }

  void warn(String warning) {
    laterWarnings.add(warning);
  }

  void countRemoved() {
    removed++;
  }

  void replacedByUnrelated(String id, String before, String after) {
    if (unrelated++ == 0) {
      firstUnrelated = id + ", “" + before + "”, by “" + after + "”";
    }
  }

  void keptApart(String id, String one, String other) {
    if (apart++ == 0) {
      firstApart = id + ", “" + one + "” and “" + other + "”";
    }
  }

  void reject(String position, String cause, byte[] raw) {
    String line = position + ": " + cause;
    count(ImportSummary.Outcome.REJECTED);
    rejections.accept(line);
    if (firstRejections.size() < MOST_LISTED) {
      firstRejections.add(line);
    }

    if (!options.dryRun()) {
      rejected = rejected == null ? new RejectedRecords(folder, started) : rejected;
      rejected.add(line, raw);
    }
  }

  ImportSummary summary() {
    List<String> warnings = new ArrayList<>();
    if (unrelated > 0) {
      warnings.add(
          unrelated
              + (unrelated == 1 ? " record was" : " records were")
              + " replaced by one with an unrelated title, such as "
              + firstUnrelated
              + ADVICE);
    }
    if (apart > 0) {
      warnings.add(
          apart
              + (apart == 1 ? " record has" : " records have")
              + " the number of one with an unrelated title in another file, such as "
              + firstApart
              + ". Both are kept, but holdings and deletions cannot tell them apart"
              + ADVICE);
    }
    warnings.addAll(laterWarnings);
    return new ImportSummary(
        options.source(),
        started,
        options.dryRun(),
        new EnumMap<>(outcomes),
        new EnumMap<>(kinds),
        removed,
        new TreeMap<>(notes),
        warnings,
        rejected == null ? "" : rejected.reasons().toString(),
        List.copyOf(firstRejections));
  }

  @Override
  public void close() {
    if (rejected != null) {
      rejected.close();
    }
  }
}
