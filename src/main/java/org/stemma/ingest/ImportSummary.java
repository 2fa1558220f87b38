package org.stemma.ingest;

import java.util.List;
import java.util.Map;
import org.stemma.model.Coded;
import org.stemma.source.RecordKind;

/**
 * What an import did. Every record read has exactly one outcome.
 *
 * @param started in epoch seconds
 * @param kinds how many of the records taken were of each kind
 * @param notes repairs and other remarks, each with how often it applied
 * @param rejectedFile where the rejected records and the reasons are kept, or empty
 * @param firstRejections the first few, each with its file, position and cause
 */
public record ImportSummary(
    String source,
    long started,
    boolean dryRun,
    Map<Outcome, Long> outcomes,
    Map<RecordKind, Long> kinds,
    long removed,
    Map<String, Long> notes,
    List<String> warnings,
    String rejectedFile,
    List<String> firstRejections) {
  /** What became of a record that was read. */
  public enum Outcome implements Coded {
    ADDED,
    CHANGED,
    UNCHANGED,
    /**
     * It has the number of an earlier record in this import, and is a duplicate, a continuation
     * with more copies, or an older state of it.
     */
    REPEATED,
    DELETED,
    /** It orders the deletion of a record that the catalogue does not have. */
    ALREADY_GONE,
    REJECTED
  }

  public long count(Outcome outcome) {
    return outcomes.getOrDefault(outcome, 0L);
  }

  public long read() {
    return outcomes.values().stream().mapToLong(Long::longValue).sum();
  }
}
