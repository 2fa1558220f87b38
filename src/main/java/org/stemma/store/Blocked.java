package org.stemma.store;

import java.util.Collection;
import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Candidate;
import org.stemma.cluster.Tally;
import org.stemma.text.Digest;

/**
 * Candidates that are found by their block keys and by the group that they were last put in.
 *
 * @param <R> a row: a candidate with its id and its place
 */
public interface Blocked<R extends Blocked.Row> {
  /** A stored candidate. */
  interface Row {
    long id();

    Candidate candidate();

    /** The entity or work that it is in, or 0. */
    long group();
  }

  List<R> rows(Collection<Long> ids);

  List<Long> withKeys(Collection<Long> keys);

  List<Long> inGroups(Collection<Long> groups);

  /** The rows that a staff decision's anchor names. */
  List<R> anchored(String anchor);

  /** The entity or work that has most of what the anchors name, or 0. */
  @Internal
  default long groupNamed(List<String> anchors) {
    return Tally.commonest(
            anchors.stream()
                .flatMap(anchor -> anchored(anchor).stream())
                .map(Row::group)
                .filter(group -> group > 0))
        .orElse(0L);
  }

  static List<Long> keysOf(Candidate candidate) {
    return candidate.blockKeys().stream().map(Digest::of).toList();
  }
}
